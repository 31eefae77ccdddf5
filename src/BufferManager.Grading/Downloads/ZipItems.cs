using System.IO.Compression;
using System.Reflection;
using System.Text.RegularExpressions;

namespace BufferManager.Downloads;

/// <summary>The items of a zip file. The constructor throws an InvalidDataException if the file cannot be read as one.</summary>
internal sealed class ZipItems : IDisposable
{
    /// <summary>The upper half of an entry's attributes is its Unix mode.</summary>
    private const uint FileTypeMask = 0xF000_0000;
    private const uint LinkType = 0xA000_0000;

    // netstandard2.0 does not name these, and .NET Framework lacks the first two.
    private static readonly PropertyInfo? Checksum = typeof(ZipArchiveEntry).GetProperty("Crc32");
    private static readonly PropertyInfo? IsEncrypted = typeof(ZipArchiveEntry).GetProperty("IsEncrypted");
    private static readonly PropertyInfo? Attributes = typeof(ZipArchiveEntry).GetProperty("ExternalAttributes");

    private readonly FileStream _file;
    private readonly ItemReader _reader;
    private readonly IReadOnlyList<ZipArchiveEntry> _entries;

    public ZipItems(string path, ItemReader reader)
    {
        _reader = reader;
        _file = ItemReader.Reading(() => File.OpenRead(path));
        try
        {
            _entries = ItemReader.Reading(() => new ZipArchive(_file, ZipArchiveMode.Read, leaveOpen: true, new NameEncoding()).Entries);
            if (_entries.Any(static entry => IsEncrypted?.GetValue(entry) is true))
            {
                throw new InvalidDataException("It has a password. Unpack it with that password first.");
            }
        }
        catch (InvalidDataException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>No entry can unpack to more than it states.</summary>
    public double StatedBytes => _entries.Sum(static entry => (double)(ulong)entry.Length);

    public int FileCount => _entries.Count(static entry => !IsFolder(entry));

    public List<DownloadItem> Items() => [.. _entries.Select(ItemOf).Where(static item => item.Parts.Length > 0)];

    public void Dispose() => _file.Dispose();

    /// <summary>Windows PowerShell writes backslashes.</summary>
    private static string NameOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static bool IsFolder(ZipArchiveEntry entry) => NameOf(entry).Split('/').Last().Length == 0;

    private DownloadItem ItemOf(ZipArchiveEntry entry)
    {
        string name = NameOf(entry);
        string relative = Regex.Replace(name, @"\A([A-Za-z]:)?/+", "");
        string[] parts = relative.Split('/');
        bool isLink = Attributes?.GetValue(entry) is int attributes && ((uint)attributes & FileTypeMask) == LinkType;
        Action<Stream>? copy = IsFolder(entry) ? null : target => Copy(entry, target);
        return new DownloadItem(NameEncoding.Spell(name), [.. parts.Where(static part => part is not ("" or "." or ".."))], copy)
        {
            LeadsOutside = relative != name || parts.Contains(".."),
            Refusal = isLink ? "it is a link" : null,
        };
    }

    private void Copy(ZipArchiveEntry entry, Stream target)
    {
        uint checksum = _reader.Copy(entry.Open, entry.Length, target);
        if (Checksum?.GetValue(entry) is uint stated && stated != checksum)
        {
            throw new InvalidDataException("Its checksum is wrong, so it is damaged.");
        }
    }
}
