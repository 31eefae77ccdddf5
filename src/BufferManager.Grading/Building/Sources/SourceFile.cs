using System.Text;
using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.Text;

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

    public string FileName { get; } = System.IO.Path.GetFileName(path);

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(path);

    public string Extension { get; } = System.IO.Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The start of <see cref="Name"/> up to its last slash, which is included.</summary>
    public string Folder => name.Substring(0, name.Length - FileName.Length);

    public Language? Language { get; } = Languages.Of(path);

    /// <summary>That of its language, or of the language whose header it is.</summary>
    public Syntax Syntax => field ??= Language?.Syntax ?? (CFamily.Headers.Contains(Extension) ? CFamily.Syntax : Syntax.None);

    /// <summary>A .dll in a folder is a library or an old build, and an empty __init__.py only marks a package.</summary>
    public bool IsSource => Language is { Name: not DotNet.Name } && !(FileName == Python.PackageMarker && Text.Trim().Length == 0);

    /// <summary>Whether an editor has made it. Lazarus keeps old versions, and Code Runner saves the text that was selected.</summary>
    public bool IsBackup => Regex.IsMatch(name, @"(?i)(\A|/)(backup/|tempCodeRunnerFile\.)");

    public bool IsUnitTest { get; } = Regex.IsMatch(name, @"(?i)(\A|/)(tests?/|test_[^/]*\z)|(_test|\.test)\.[^/]*\z");

    public bool IsCalledMain => Stem.ToLowerInvariant() is "main" or "__main__";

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

    /// <summary>The names by which an include or an import can mean it. They may leave out folders and the extension.</summary>
    public IEnumerable<string> ImportNames()
    {
        bool standsForPackage = Stem is "__init__" or "index";
        string[] paths = [name, Folder + Stem, standsForPackage ? Folder.TrimEnd('/') : name];
        return
            from parts in paths.Distinct().Select(static form => form.Split('/'))
            from skipped in Enumerable.Range(0, parts.Length)
            select string.Join("/", parts.Skip(skipped));
    }

    /// <summary>The more folders two files share, the nearer they are. Among equals, the one that is less deep is nearer.</summary>
    public (int Shared, int Height) NearnessTo(SourceFile other)
    {
        string[] folders = other.Folder.Split('/');
        return (Folder.Split('/').Zip(folders, string.Equals).TakeWhile(static isSame => isSame).Count(), -folders.Length);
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
            using var file = new BinaryReader(Files.OpenUnlessEmpty(Platform.RealPath(path)));
            if (!file.BaseStream.CanSeek || file.BaseStream.Length > MaxBytes)
            {
                throw SubmissionException.CannotRun(
                    $"The file {Wording.Escape(name)} is larger than {MaxBytes >> 20} MB. Remove it if the program does not need it.");
            }

            return file.ReadBytes((int)file.BaseStream.Length);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw SubmissionException.CannotRun($"The file {Wording.Escape(name)} cannot be read: {Wording.Escape(exception.Message)}");
        }
    }
}
