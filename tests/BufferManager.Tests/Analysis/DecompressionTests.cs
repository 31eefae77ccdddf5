using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using BufferManager.Compression;

namespace BufferManager.Tests;

public class DecompressionTests
{
    private static readonly byte[] Trace =
        Encoding.UTF8.GetBytes(string.Join('\n', Enumerable.Range(1, 150).Select(i => $"{i * 7919} {i}")));

    [Fact]
    public void Both_gzip_readers_take_any_members_and_padding_in_any_chunks() =>
        Gen.Select(Gen.Int, Gen.Int[1, 40_000].Array[1, 3]).Check(sample =>
        {
            var random = new Random(sample.Item1);
            byte[] Part() => random.Next(3) == 0 ? new byte[random.Next(70_000)] : [.. Trace.Take(random.Next(3) * random.Next(900))];
            byte[][] parts = [.. Enumerable.Repeat(Part(), random.Next(1, 3)), .. Enumerable.Range(0, random.Next(3)).Select(_ => Part())];
            byte[] members = [.. parts.SelectMany(part => Gzip(part, (CompressionLevel)random.Next(4)))];
            int[] paddings = [0, 1, 512, 70_000];
            byte[] packed = [.. members, .. new byte[paddings[random.Next(4)]]];

            Assert.All(Unpack(packed, random.Next(4) == 0 ? [1] : sample.Item2), result =>
                Assert.Equal(Convert.ToHexString([.. parts.SelectMany(part => part)]), result));
        }, runs: 150);

    [Fact]
    public void Both_refuse_a_cut_anywhere_but_between_members()
    {
        byte[] first = Gzip(Trace), packed = [.. first, .. Gzip(Trace[..40])];

        Assert.All(Enumerable.Range(2, packed.Length - 2).Where(length => length != first.Length), length =>
            Assert.Equal([null, null], Unpack(packed[..length])));
    }

    [Fact]
    public void Both_take_a_header_with_a_name_a_comment_and_extra_data()
    {
        byte[] plain = Gzip(Trace);

        Assert.All(Unpack([.. plain[..3], 4 | 8 | 16, .. plain[4..10], 2, 0, 7, 0, .. "a.txt\0note\0"u8, .. plain[10..]]), result =>
            Assert.Equal(Convert.ToHexString(Trace), result));
    }

    [Fact]
    public void Both_agree_on_any_mutation_and_never_give_other_bytes() => Gen.Int.Check(seed =>
    {
        byte[] packed = [0x1F, 0x8B, .. Mutation.Of([.. Gzip(Trace)[2..], .. Gzip(Trace), 0, 0], new Random(seed), [0, 0x1F, 0x8B])];

        string[] results = Unpack(packed);

        Assert.Equal(results[0], results[1]);
        Assert.Contains(results[0], new[] { null, Convert.ToHexString(Trace), Convert.ToHexString([.. Trace, .. Trace]) });
    }, runs: 3000);

    [Fact]
    public void Zstd_of_several_frames_is_read_and_a_cut_is_an_error()
    {
        byte[] first = Zstd(Trace[..99]), packed = [0x50, 0x2A, 0x4D, 0x18, 1, 0, 0, 0, 9, .. first, .. Zstd(Trace[99..])];

        Assert.Equal(TraceReading.Of(Trace).ToString(), TraceReading.Of(packed, [7]).ToString());
        Assert.All(
            Enumerable.Range(4, first.Length - 4),
            length => Assert.StartsWith("DamagedZstd ", TraceReading.Of(first[..length]).ToString()));
    }

    [Fact]
    public void Any_mutation_of_zstd_gives_a_result_or_our_error() => Gen.Int.Check(
        seed =>
            Assert.Matches(
                @"^(\d|[A-Za-z]+ \d+:\d+$)",
                TraceReading.Of(Mutation.Of(Zstd(Trace), new Random(seed), [0, 0xFF])).ToString()), runs: 500);

    [Fact]
    public void A_zstd_window_above_the_limit_is_refused_by_name()
    {
        // A frame with a window of 2 to the power given, and one raw block.
        static TraceReading Read(int bits) =>
            TraceReading.Of([0x28, 0xB5, 0x2F, 0xFD, 0, (byte)((bits - 10) << 3), 1 | (3 << 3), 0, 0, .. "7 1"u8]);

        Assert.Equal("7+1", Read(27).ToString());
        Assert.Contains("window above 128 MiB", Read(28).Error.Message);
    }

    [Fact]
    public void Zstd_that_needs_a_dictionary_is_refused_by_name()
    {
        // A frame that names the dictionary 5, and has one raw block.
        BufferInputException error = TraceReading.Of([0x28, 0xB5, 0x2F, 0xFD, 1, 0, 5, 1 | (3 << 3), 0, 0, .. "7 1"u8]).Error;

        Assert.Equal("UnsupportedCompression", error.ErrorId);
        Assert.Contains("needs a dictionary", error.Message);
    }

    [Fact]
    public void Other_formats_are_named()
    {
        using var tar = new MemoryStream();
        using (var writer = new TarWriter(tar, leaveOpen: true))
        {
            writer.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, "trace") { DataStream = new MemoryStream(Trace) });
        }

        (string Name, byte[] Bytes)[] files =
        [
            ("xz data", [0xFD, .. "7zXZ\0"u8]), ("bzip2 data", [.. "BZh91AY&SY"u8]), ("zip data", [.. "PK\u0003\u0004"u8]),
            ("tar data", tar.ToArray()), ("tar data inside gzip", Gzip(tar.ToArray())),
        ];

        Assert.All(files, file => Assert.Matches($"found {file.Name};.*Unpack", TraceReading.Of(file.Bytes).Error.Message));
    }

    private static byte[] Zstd(byte[] bytes)
    {
        using var packer = new ZstdSharp.Compressor();
        return packer.Wrap(bytes).ToArray();
    }

    private static byte[] Gzip(byte[] bytes, CompressionLevel level = CompressionLevel.Optimal)
    {
        if (bytes.Length == 0)
        {
            return [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, .. new byte[9]];
        }

        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, level))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>What the runtime's reader and the library's give, in hexadecimal, or null for damage.</summary>
    private static string[] Unpack(byte[] packed, int[] chunkSizes = null) =>
        [.. new[] { Decompression.OpenGzip, Decompression.OpenGzipByLibrary }.Select(open =>
    {
        using var all = new MemoryStream();
        using Stream unpacked = open(new ChunkedStream(packed, chunkSizes ?? [int.MaxValue]));
        try
        {
            unpacked.CopyTo(all);
            return Convert.ToHexString(all.ToArray());
        }
        catch (InvalidDataException)
        {
            return null;
        }
    })];
}
