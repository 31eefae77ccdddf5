namespace BufferManager.Building;

/// <summary>When the messages of a failed try replace those of the earlier tries.</summary>
internal enum Report
{
    /// <summary>For another version of a language. The try with the fewest errors is the one that the author meant.</summary>
    IfFewerErrors,

    /// <summary>For another dialect. A missing header is only one error, but it hides all the real ones.</summary>
    IfItGetsFurther,
    Never,
}

/// <summary>Keeps the messages that best explain why no try has built a program.</summary>
internal sealed class FailedTries
{
    /// <summary>Null until a try has failed.</summary>
    public CompilerMessages? Closest { get; private set; }

    public void Add(CompilerMessages messages, Report report)
    {
        if (Closest is null || IsCloser(messages, Closest, report))
        {
            Closest = messages;
        }
    }

    private static bool IsCloser(CompilerMessages later, CompilerMessages earlier, Report report) => report switch
    {
        Report.IfFewerErrors => later.ErrorCount > 0 && later.ErrorCount < earlier.ErrorCount,
        Report.IfItGetsFurther => later.GetsFurtherThan(earlier),
        _ => false,
    };
}
