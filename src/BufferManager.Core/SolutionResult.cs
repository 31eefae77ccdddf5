namespace BufferManager;

/// <summary>The result of testing one program. A text that does not apply is empty.</summary>
public sealed class SolutionResult
{
    internal SolutionResult()
    {
    }

    /// <summary>The full path of the file or folder that was given.</summary>
    public string Path { get; internal init; } = "";

    /// <summary>The verdict of the first failed test.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>The number of tests that the program passed.</summary>
    public int Passed { get; internal init; }

    /// <summary>The number of tests.</summary>
    public int Total { get; internal init; }

    /// <summary>The time of the slowest run of a test: the smaller of its processor time and its wall-clock time.</summary>
    public double MaxSeconds { get; internal init; }

    /// <summary>The name of the first failed test.</summary>
    public string FailedTest { get; internal init; } = "";

    /// <summary>The smallest input that was found on which the program fails, as a complete input file.</summary>
    public string Input { get; internal init; } = "";

    /// <summary>The right output for <see cref="Input"/>.</summary>
    public string Expected { get; internal init; } = "";

    /// <summary>The start of what the program printed for <see cref="Input"/>, or of the compiler's messages.</summary>
    /// <remarks>Control characters are escaped.</remarks>
    public string Output { get; internal init; } = "";

    /// <summary>What went wrong, in one or two sentences.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>The name of the file or folder. If a spreadsheet would take it for a formula, it has ./ before it.</summary>
    /// <remarks>Control characters are escaped.</remarks>
    public string Name { get; internal init; } = "";

    /// <summary>The program's language, such as C++.</summary>
    public string Language { get; internal init; } = "";

    /// <summary>Whether the program was tested with one case at a time, and no count line.</summary>
    public bool SingleCase { get; internal init; }

    /// <summary>The most resident memory that a run of a test was seen to use, or null if no run lasted long enough.</summary>
    public double? MaxMemoryMB { get; internal init; }

    /// <summary>Something that the author should know, but that does not change the verdict.</summary>
    public string Note { get; internal init; } = "";

    /// <summary>For a folder, the file in it that starts the tested program, such as src/Main.java. Otherwise it is empty.</summary>
    public string Program { get; internal init; } = "";

    /// <summary>Returns the verdict and the score.</summary>
    public override string ToString() => $"{Verdict}, {Passed} of {Total} tests passed";
}
