namespace BufferManager.Contest;

/// <summary>What an attempt was.</summary>
internal enum Part
{
    Case,

    /// <summary>More of the bad case above it.</summary>
    Rest,

    /// <summary>More of the bad case above it, whose fault is really a space among its states.</summary>
    SpacedStates,

    /// <summary>An error that takes no case's number.</summary>
    Stray,
}

/// <summary>What a verdict rests on, from the firmest to the weakest.</summary>
internal enum Ground
{
    Lines,

    /// <summary>That the file has a blank line between its cases and nowhere else.</summary>
    Blocks,

    Guess,
}

/// <summary>
/// The one rule for damaged input. Where blank lines part the cases, each block is one case. Elsewhere each
/// header is one, and that is a guess whenever a lost or added line would have left the same text.
/// </summary>
internal static class Recovery
{
    /// <param name="attempt">The lines to judge.</param>
    /// <param name="bad">The attempt above them, if that was bad and was a case.</param>
    /// <param name="inBlocks">Whether blank lines have parted the cases so far.</param>
    /// <param name="endsBlock">Whether another block follows it.</param>
    public static (Part Part, Ground Ground) Judge(Attempt attempt, Attempt? bad, bool inBlocks, bool endsBlock)
    {
        bool isWhole = attempt.Fault is null;
        bool beginsBlock = inBlocks && attempt.IsAfterBlank;
        if (!attempt.HasData)
        {
            return (Part.Stray, attempt.BeginsWithStates ? Ground.Guess : Ground.Lines);
        }

        bool mayBeSpaced = bad is not null && IsSpacedStates(attempt, bad);
        if (mayBeSpaced && (!isWhole || (inBlocks && !beginsBlock)))
        {
            return (Part.SpacedStates, isWhole ? Ground.Blocks : Ground.Lines);
        }

        if (beginsBlock)
        {
            return (Part.Case, isWhole && bad is null ? Ground.Lines : Ground.Blocks);
        }

        // A header that was put in above a case's states, or among them, finds just the states that the case still lacks.
        bool mayBeAdded = bad is not null && (bad.Lines == 0 || !bad.HasHeader || bad.Missing == attempt.BufferCount);
        if (inBlocks)
        {
            return bad is not null && (mayBeAdded || !isWhole) ? (Part.Rest, Ground.Blocks)
                : attempt is { HasHeader: true, Lines: 0 } && endsBlock ? (Part.Stray, Ground.Blocks)
                : (Part.Case, isWhole && bad is null ? Ground.Lines : Ground.Guess);
        }

        if (bad is { Lines: 0, HasHeader: true } && (bad.BufferCount, bad.BlockCount) == (attempt.BufferCount, attempt.BlockCount))
        {
            return (Part.Rest, Ground.Guess);
        }

        bool isOneCase = isWhole || ((attempt.HasHeader || attempt.Lines > 0) && !attempt.BeginsWithStates && !attempt.Overran);
        return (Part.Case, isOneCase && (bad is null || (isWhole && !mayBeSpaced && !(mayBeAdded && bad.HasHeader))) ? Ground.Lines : Ground.Guess);
    }

    /// <summary>Whether a line such as "1234 5678", and those below it, are the states that the case above lacks.</summary>
    private static bool IsSpacedStates(Attempt attempt, Attempt bad)
    {
        // A space may have been put between two states, or in the place of one.
        long missing = bad.MissingAfter(attempt);
        return attempt.AsStates is not null && missing >= 0 && (missing <= bad.Spaces + 1 || (attempt.Lines == 0 && !attempt.IsAfterBlank));
    }
}
