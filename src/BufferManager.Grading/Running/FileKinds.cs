namespace BufferManager.Running;

/// <summary>The files that students hand in by mistake, and what to do about each.</summary>
internal static class FileKinds
{
    /// <summary>Returns null if the name does not show what the file is.</summary>
    public static string? AdviceFor(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".zip" or ".rar" or ".7z" or ".tar" or ".gz" or ".tgz" or ".bz2" or ".xz" or ".zst" =>
            "It is an archive: unpack it into a folder, and test that folder.",
        ".pdf" or ".doc" or ".docx" or ".odt" or ".rtf" or ".html" or ".png" or ".jpg" or ".jpeg" or ".ipynb" =>
            "It is a document, not a program.",
        ".txt" => "It is a text file. If it is source code, give it the extension of its language.",
        ".class" => "It is a compiled Java class: give its source file instead.",
        ".h" or ".hpp" => "It is a header: give the source file that includes it, or their folder.",
        _ => null,
    };
}
