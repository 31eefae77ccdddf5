using System.Text;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>A file of the user's. It is read once, when its content is first needed.</summary>
/// <param name="path">Its full path.</param>
/// <param name="name">What messages call it: its path within the submission, with forward slashes.</param>
internal sealed class SourceFile(string path, string name)
{
    /// <summary>Judges allow far less. The limit keeps a link to an endless device from using up the memory.</summary>
    private const int MaxBytes = 8 << 20;
    private const int ListedFiles = 5;

    private static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    public static readonly Encoding Latin1 = Encoding.GetEncoding("ISO-8859-1");

    public string Path => path;

    public string Name => name;

    public string FileName => System.IO.Path.GetFileName(path);

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(path);

    public string Extension => System.IO.Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The start of <see cref="Name"/> up to its last slash, which is included.</summary>
    public string Folder => name.Substring(0, name.Length - FileName.Length);

    public Language? Language => Languages.Of(path);

    public byte[] RawBytes => field ??= Read();

    /// <summary>The content, without a byte-order mark. UTF-16 and UTF-32, which few compilers read, have become UTF-8.</summary>
    public byte[] Bytes => field ??= WithoutByteOrderMark(RawBytes);

    /// <summary>An old encoding is read as Latin-1. That garbles comments, but leaves the code as it is.</summary>
    public string Text => field ??= (FirstLineNotInUtf8 is null ? StrictUtf8 : Latin1).GetString(Bytes);

    public int? FirstLineNotInUtf8
    {
        get
        {
            try
            {
                StrictUtf8.GetCharCount(Bytes);
                return null;
            }
            catch (DecoderFallbackException exception)
            {
                return 1 + Bytes.Take(exception.Index).Count(static value => value == '\n');
            }
        }
    }

    /// <summary>The first few names, for a message.</summary>
    public static string List(IReadOnlyCollection<SourceFile> files)
    {
        string first = string.Join(", ", files.Take(ListedFiles).Select(static file => Wording.Escape(file.Name)));
        return files.Count > ListedFiles ? $"{first} and {Wording.Count(files.Count - ListedFiles, "more file")}" : first;
    }

    private static byte[] WithoutByteOrderMark(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Latin1, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd();
        return reader.CurrentEncoding.Equals(Latin1) ? bytes : Encoding.UTF8.GetBytes(text);
    }

    private byte[] Read()
    {
        try
        {
            // A named pipe has no length either, and opening one could wait for ever.
            if (new FileInfo(path).Length == 0)
            {
                return [];
            }

            using var file = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            if (!file.BaseStream.CanSeek || file.BaseStream.Length > MaxBytes)
            {
                throw new SubmissionException(
                    Verdict.CompilationError, $"The file {Wording.Escape(name)} is larger than {MaxBytes >> 20} MB, so it was not built.");
            }

            return file.ReadBytes((int)file.BaseStream.Length);
        }
        catch (Exception exception) when (FolderTree.IsFileError(exception))
        {
            throw SubmissionException.CannotRun($"The file {Wording.Escape(name)} cannot be read: {Wording.Escape(exception.Message)}");
        }
    }
}
