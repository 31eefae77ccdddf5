namespace BufferManager.Building;

/// <summary>The order in which the programs of a folder are tried. A later round is reached only if no earlier program counts.</summary>
internal enum Round
{
    MainScript,

    /// <summary>Other source that no file includes or imports.</summary>
    Unused,

    /// <summary>Imported scripts, and the .ps1 and .jar files that often only build or start the source beside them.</summary>
    Secondary,

    /// <summary>Source in which we see no start. A macro may hide it, and otherwise the compiler will say that it is missing.</summary>
    NoEntryPoint,
}

/// <summary>A program that may be the solution.</summary>
internal sealed record Candidate(SourceProgram Program, Round Round = Round.Unused)
{
    /// <summary>The file that starts it.</summary>
    public SourceFile File => Program.Inputs[0];
}
