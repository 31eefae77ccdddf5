using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>The files that make up one program.</summary>
/// <param name="Language">Its language.</param>
/// <param name="Inputs">The files for the compiler. The one that starts the program comes first.</param>
/// <param name="Others">The files that those may refer to.</param>
internal sealed record SourceProgram(Language Language, SourceFile[] Inputs, SourceFile[] Others)
{
    /// <summary>For a file that was given alone, its folder. Only a C or C++ #include "..." looks there.</summary>
    public string? Neighbourhood { get; init; }

    /// <summary>What to build if this does not build: the same program without the sources that it does not seem to need.</summary>
    public SourceProgram? WithoutUnused { get; init; }

    public static SourceProgram OfFile(string path, Language language) =>
        new(language, [new SourceFile(path, Path.GetFileName(path))], [])
        {
            Neighbourhood = Platform.PlainPath(Path.GetDirectoryName(path)!),
        };
}
