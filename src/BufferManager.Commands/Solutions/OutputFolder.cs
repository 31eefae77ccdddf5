using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>The folder that New-BufferTestSet writes to. It is created with the first file.</summary>
internal sealed class OutputFolder(PathIntrinsics paths, string path)
{
    public string Path { get; } = FilePaths.Resolve(paths, path, literal: true).Single() is var entry && entry.Error is { } error
        ? throw new BufferInputException(
            error.ErrorId, error.Message.Replace("Cannot read", "Cannot write to"), path, error.InnerException)
        : entry.Path;

    public bool Has(string name) => PathOf(name) is var file && (File.Exists(file) || Directory.Exists(file));

    public void RefuseExisting(string[] names)
    {
        if (Array.FindAll(names, Has) is [var first, ..] existing)
        {
            string others = existing.Length > 1
                ? $" and {Wording.Count(existing.Length - 1, "more file")} already exist"
                : " already exists";
            throw new BufferInputException(
                ErrorIds.FileExists,
                $"'{Wording.Escape(PathOf(first))}'{others}, so nothing was written. Use -Force to overwrite.", PathOf(first));
        }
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
        catch (Exception exception) when (InputFile.IsFileError(exception))
        {
            throw new BufferInputException(
                ErrorIds.FileUnwritable, $"Cannot write '{Wording.Escape(file)}': {Wording.Escape(exception.Message)}", file, exception);
        }
    }

    private string PathOf(string name) => System.IO.Path.Combine(Path, name);
}
