using System.Text.RegularExpressions;

namespace BufferManager.Building;

/// <summary>A file of the user's, and the path that the compiler gets for it.</summary>
internal sealed record CopiedFile(SourceFile Source, string Path)
{
    /// <summary>The content of the copy.</summary>
    public byte[] Bytes { get; init; } = [];
}

/// <summary>
/// Copies a program's files into a workspace. A compiler then cannot write beside the originals or use a classmate's file, and
/// it never sees a name that it would take for an option, a test or a standard module.
/// </summary>
internal static class SourceCopies
{
    private const string Folder = "source/";

    /// <summary>Returns the copies of the program's inputs, followed by those of its other files.</summary>
    public static CopiedFile[] Of(SourceProgram program)
    {
        SourceFile[] files = [.. program.Inputs, .. program.Others];

        // A script may import another by its path from the root of the submission.
        string common = program.Language.Syntax.IsScript && files.Length > 1 ? "" : CommonFolder(files);
        var copies = new CopiedFile[files.Length];
        for (int index = 0; index < files.Length; index++)
        {
            SourceFile file = files[index];
            bool isInput = index < program.Inputs.Length;
            string name = isInput ? NameOfInput(program, index) : file.FileName;
            copies[index] = new CopiedFile(file, Folder + file.Folder.Substring(common.Length) + name)
            {
                Bytes = isInput ? program.Language.Encode(file) : file.Bytes,
            };
        }

        return copies;
    }

    public static void Write(CopiedFile[] copies, Func<string, string>? rewrite, Workspace workspace)
    {
        foreach (CopiedFile copy in copies)
        {
            // Latin-1 keeps every byte, whatever the encoding is.
            byte[] bytes = rewrite is null ? copy.Bytes : SourceFile.Latin1.GetBytes(rewrite(SourceFile.Latin1.GetString(copy.Bytes)));
            workspace.Write(copy.Path, bytes);
        }
    }

    private static string NameOfInput(SourceProgram program, int index)
    {
        SourceFile file = program.Inputs[index];
        string extension = program.Language.Extensions[0];
        if (program.Language.RequiredName(file) is { } required)
        {
            // Two files may need the same name, so each gets a folder.
            return $"{index + 1}/{required}{extension}";
        }

        // Among several files, one may refer to another by name.
        bool isAlone = program.Inputs.Length + program.Others.Length == 1;
        bool hasPlainName = Regex.IsMatch(file.Stem, @"\A[A-Za-z][A-Za-z0-9]*\z")
            && file.FileName.EndsWith(extension, StringComparison.Ordinal);
        bool keepsName = !isAlone && (hasPlainName || program.Language.Syntax.IsScript);
        return keepsName ? file.FileName : $"submitted{index + 1}{extension}";
    }

    /// <summary>The folders that all files lie in. They are left out, because some compilers cannot open every name.</summary>
    private static string CommonFolder(SourceFile[] files)
    {
        string common = files[0].Folder;
        while (!files.All(file => file.Name.StartsWith(common, StringComparison.Ordinal)))
        {
            common = common.Substring(0, common.LastIndexOf('/', common.Length - 2) + 1);
        }

        return common;
    }
}
