using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>How to recognise, build and run the programs of one language.</summary>
/// <param name="Name">The name that results show.</param>
/// <param name="Extensions">The extensions of its files, in lower case. A renamed copy gets the first one.</param>
/// <param name="Tool">The compiler or interpreter.</param>
/// <param name="Recipes">The ways to build a program. They are tried in order, until one succeeds.</param>
internal sealed record Language(string Name, string[] Extensions, Tool Tool, Func<BuildPlan, Recipe[]> Recipes)
{
    /// <summary>Whether it is compiled to machine code. Such a program gets the contest's own limits.</summary>
    public bool IsNative { get; init; }

    /// <summary>Whether its files are programs that are already built. They are run from where they are.</summary>
    public bool IsBuilt { get; init; }

    /// <summary>What its runtime needs for a program that does nothing.</summary>
    public Footprint EmptyProgram { get; init; }

    public Syntax Syntax { get; init; } = new();

    /// <summary>Whether the compiler is given only the main file, and finds the others by itself.</summary>
    public bool TakesMainFileOnly { get; init; }

    /// <summary>Whether a file that is given alone may include files from its folder.</summary>
    public bool SeesNeighbours { get; init; }

    /// <summary>Whether the compiler accepts a program that has no entry point, so that we must look for one.</summary>
    public bool BuildsWithoutMain { get; init; }

    /// <summary>The extensions of other files that a build may need, such as headers.</summary>
    public string[] Companions { get; init; } = [];

    /// <summary>A pattern for an error in the compiler's messages, with the groups file, line and message.</summary>
    public string ErrorPattern { get; init; } = CompilerMessages.GnuError;

    /// <summary>Returns the name that a file must have, without its extension, or null if any name will do.</summary>
    public Func<SourceFile, string?> RequiredName { get; init; } = static _ => null;

    /// <summary>Returns the bytes that the compiler gets. It throws if the file has an encoding that the language forbids.</summary>
    public Func<SourceFile, byte[]> Encode { get; init; } = static file => file.Bytes;
}
