using BufferManager.Running;
using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>Tells the author of an accepted program that the contest might not accept its time or its memory.</summary>
/// <param name="emptyProgram">What an empty program in the same language needs.</param>
internal sealed class UsageNotes(Footprint emptyProgram)
{
    /// <summary>Up to this many times an empty program's needs are put down to the language, and not to the author.</summary>
    private const double LanguageFactor = 2.5;

    /// <summary>If the user chose the limit, the contest's limit is of no interest.</summary>
    public bool IsTimeLimitChosen { get; init; }

    public bool IsMemoryLimitChosen { get; init; }

    /// <summary>Each note begins with its subject, since a table shows only the first words.</summary>
    public IEnumerable<string> For(Grade grade)
    {
        double allowedSeconds = Math.Max(Limits.ContestSeconds, LanguageFactor * emptyProgram.Seconds);
        if (!IsTimeLimitChosen && grade.MaxSeconds > allowedSeconds)
        {
            yield return Invariant($"Time reached {grade.MaxSeconds} s, but the contest allows {Limits.ContestSeconds} s.");
        }

        double allowedMegabytes = Math.Max(Limits.ContestMegabytes, LanguageFactor * emptyProgram.Megabytes);
        if (!IsMemoryLimitChosen && grade.MaxMemoryMB > allowedMegabytes)
        {
            yield return Invariant($"Memory reached {grade.MaxMemoryMB} MB, but the contest allows {Limits.ContestMegabytes} MB.");
        }

        if (TimeGrowth.NoteFor(grade.Measurements) is { } growth)
        {
            yield return growth;
        }
    }
}
