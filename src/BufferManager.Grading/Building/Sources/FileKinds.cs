namespace BufferManager.Building;

/// <summary>The files that students hand in by mistake, and what to do about each.</summary>
internal static class FileKinds
{
    /// <summary>Completes the sentence "The file is". Returns null if the name does not show what the file is.</summary>
    public static string? Describe(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".zip" or ".rar" or ".7z" or ".tar" or ".gz" or ".tgz" or ".bz2" or ".xz" or ".zst" =>
            "an archive: unpack it into a folder, and test that folder.",
        ".pdf" or ".doc" or ".docx" or ".odt" or ".rtf" or ".html" or ".png" or ".jpg" or ".jpeg" or ".ipynb" =>
            "a document, not a program.",
        ".txt" => "a text file. If it is source code, give it the extension of its language.",
        ".class" => "a compiled Java class: give its source file instead.",
        ".h" or ".hpp" => "a header: give the source file that includes it, or their folder.",
        _ => null,
    };
}
