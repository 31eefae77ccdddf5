namespace BufferManager.Building;

/// <summary>A program that may be the solution.</summary>
internal sealed record Candidate(SourceProgram Program)
{
    /// <summary>The file that starts it.</summary>
    public SourceFile File => Program.Inputs[0];

    /// <summary>The other files that it uses, directly or not.</summary>
    public HashSet<SourceFile> Uses { get; init; } = [];

    /// <summary>Whether it counts only if no other program may be the solution.</summary>
    public bool IsSetAside { get; init; }
}
