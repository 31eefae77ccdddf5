using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>The folder that a cmdlet writes to. It is created with the first file.</summary>
internal sealed class OutputFolder
{
    public OutputFolder(PathIntrinsics paths, string path)
    {
        Path = FilePaths.ResolveForWriting(paths, path);
        for (string? folder = Path; !string.IsNullOrEmpty(folder); folder = System.IO.Path.GetDirectoryName(folder))
        {
            if (File.Exists(folder))
            {
                throw ErrorRecords.CannotWrite(
                    ErrorIds.FileUnwritable, Path, $"the path must be a folder, but '{Wording.Escape(folder!)}' is a file.");
            }
        }
    }

    public string Path { get; }

    public bool Has(string name) => File.Exists(PathOf(name)) || Directory.Exists(PathOf(name));

    public void RefuseExisting(string[] names, string kind)
    {
        string[] existing = Array.FindAll(names, Has);
        if (existing.Length == 0)
        {
            return;
        }

        string first = PathOf(existing[0]);
        string others = existing.Length > 1
            ? $" and {Wording.Count(existing.Length - 1, "more " + kind)} already exist"
            : " already exists";
        throw new BufferInputException(
            ErrorIds.FileExists, $"'{Wording.Escape(first)}'{others}, so nothing was written. Use -Force to overwrite.", first);
    }

    /// <summary>Writes a file and returns its full path.</summary>
    public string Write(string name, byte[] content)
    {
        string file = PathOf(name);
        try
        {
            Directory.CreateDirectory(Path);
            File.WriteAllBytes(file, content);
            return file;
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw ErrorRecords.CannotWrite(ErrorIds.FileUnwritable, file, Wording.Escape(exception.Message), exception);
        }
    }

    private string PathOf(string name) => System.IO.Path.Combine(Path, name);
}
