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
    private readonly List<CompilerMessages> _earlier = [];

    /// <summary>Null until a try has failed.</summary>
    public CompilerMessages? Closest { get; private set; }

    public void Add(CompilerMessages messages, Report report)
    {
        if (Closest is null || IsCloser(messages, Closest, report))
        {
            Closest = messages;
        }

        _earlier.Add(messages);
    }

    private bool IsCloser(CompilerMessages later, CompilerMessages closest, Report report) => report switch
    {
        Report.IfFewerErrors => later.ErrorCount > 0 && later.ErrorCount < closest.ErrorCount,
        Report.IfItGetsFurther => _earlier.TrueForAll(later.GetsFurtherThan),
        _ => false,
    };
}
