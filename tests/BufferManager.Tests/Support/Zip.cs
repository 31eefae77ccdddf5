using System.IO.Compression;
using System.Text;

namespace BufferManager.Tests;

/// <summary>Makes zips in memory. Their content is not compressed, so that a test can find and change it.</summary>
internal static class Zip
{
    /// <summary>Each file holds its own name.</summary>
    public static byte[] Of(params string[] names) => Of([.. names.Select(name => (name, Encoding.UTF8.GetBytes(name)))]);

    public static byte[] Of(params (string Name, byte[] Content)[] files) => Make(zip =>
    {
        foreach ((string name, byte[] content) in files)
        {
            using Stream entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
            entry.Write(name.EndsWith('/') ? [] : content);
        }
    });

    public static byte[] Make(Action<ZipArchive> fill)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            fill(zip);
        }

        return bytes.ToArray();
    }

    /// <summary>Replaces bytes, which are given as Latin-1 text.</summary>
    public static byte[] Replacing(byte[] zip, string old, string replacement) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(zip).Replace(old, replacement, StringComparison.Ordinal));
}
