using System.Buffers.Binary;
using BufferManager.Downloads;

namespace BufferManager.Tests;

/// <summary>Unpacking a class. What it writes is given as paths with | between them, and an empty folder ends in a slash.</summary>
public sealed class DownloadTests : IDisposable
{
    private const string Attempt = "_attempt_2026-03-01-10-00-00";

    private readonly SubmissionFolder _folder = new();
    private readonly List<string> _warnings = [];

    private string Class => Path.Combine(_folder.Root, "a", "class");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Ann Lee_1/a.cpp|Ann Lee_1/onlinetext.html|Ann Lee_2/src/[b].h",
        "Ann Lee_1_assignsubmission_file/a.cpp", "Ann Lee_1_assignsubmission_onlinetext/onlinetext.html",
        "Ann Lee_2_assignsubmission_file_/src/[b].h")]
    [InlineData("Иван_7/a_1.cpp|Иван_7/onlinetext.html",
        "Иван_7_assignsubmission_file_a_1.cpp", "Иван_7_assignsubmission_onlinetext_onlinetext.html")]
    [InlineData("Ed_3/", "Ed_3_assignsubmission_file_/")]
    [InlineData("leeann_1/a.cpp|leeann_1/solve.h|leeann_LATE_2/b_1_2_c.py",
        "leeann_1_11_a.cpp", "leeann_1_12_solve-2.h", "leeann_LATE_2_13_b_1_2_c.py")]
    [InlineData("LATE_anon_x1Y/a.c|anon_7/a.c", "LATE_anon_x1Y_11_a.c", "anon_7_12_a.c")]
    [InlineData("bo_5/link.html|cy_6/text.html", "bo_5_link.html", "cy_6_text.html")]
    [InlineData("bo_5/a-1.cpp|bo_5/a.cpp|cy_6/a-1.c|cy_6/a-2.c", "bo_5_1_a.cpp", "bo_5_2_a-1.cpp", "cy_6_3_a-1.c", "cy_6_4_a-2.c")]
    [InlineData("bo_5/a.cpp|bo_5/notes.txt|bo_5/task-2026.h", "bo_5_1_a.cpp-1.txt", "bo_5_2_notes.txt", "bo_5_3_task-2026.h")]
    [InlineData($"Lab 1_ann/a-1.cpp|Lab 1_ann/attempt_2026-03-01-10-00-00.txt", $"Lab 1_ann{Attempt}_a-1.cpp", $"Lab 1_ann{Attempt}.txt")]
    [InlineData("ann/ann.cpp|bo_1_2_x/a.py|cy/cy.c", "ann.cpp", "bo_1_2_x/a.py", "cy.c.txt", ".DS_Store", "__MACOSX/._ann.cpp")]
    [InlineData("ann_1/a.c|bo_2/a.c", "download/", "download/ann_1_1_a.c", "download/bo_2_2_a.c", "download/.hidden")]
    [InlineData("ann/hw_1_2_a.c|bo/b.c", "ann/hw_1_2_a.c", "bo/b.c")]
    [InlineData("bo_5/A.cpp|bo_5/a-1.cpp|bo_5/b.h", "bo_5_1_A.cpp", "bo_5_2_a-1.cpp", "bo_5_3_b.h.TXT")]
    [InlineData("ann/src/a.c", "ann\\src\\a.c")]
    public void Each_student_gets_one_folder_with_the_original_names(string written, params string[] entries)
    {
        Assert.Equal(written, Unpack(Zip.Of(entries)));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("Ann/a.c|ann (2)/a.c", "is called 'ann (2)'", "Ann/a.c", "ann/a.c")]
    [InlineData("ann (2)/ann.py|ann/ann.c", "is called 'ann (2)'", "ann.c", "ann.py")]
    [InlineData("bo_5/a (2).c|bo_5/a.c", "bo_5: Two items are called 'a.c'", "bo_5_1_a.c", "bo_5_2_a.c")]
    [InlineData("bo/a|bo/a (2)/b|bo/a (2)/c", "bo: Two items are called 'a'", "bo/a", "bo/a/b", "bo/a/c")]
    [InlineData("L_bo/b.c", "L_bo: the attempt of 2026-03-01-10-00-00 is left out",
        "L_bo_attempt_2026-03-02-09-00-00_b.c", $"L_bo{Attempt}_a.c")]
    [InlineData("ann/a.c", "'../bo/a.c' is left out", "ann/a.c", "../bo/a.c")]
    [InlineData("ann/a.c", "'/bo/a.c' is left out", "ann/a.c", "/bo/a.c")]
    [InlineData("ann/a.c", "'C:/bo/a.c' is left out", "ann/a.c", "C:\\bo\\a.c")]
    [InlineData("ann/", "'ann/../../a.c' is left out", "ann/../../a.c")]
    [InlineData("", "holds no submission", ".DS_Store")]
    public void What_is_renamed_or_left_out_gets_one_warning(string written, string warning, params string[] entries)
    {
        Assert.Equal(written, Unpack(Zip.Of(entries)));
        Assert.Contains(warning, Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(".._1_1_..")]
    [InlineData("a_1_1_..")]
    [InlineData("a_1_assignsubmission_file_../x")]
    [InlineData("a\0b/c\nd")]
    public void No_name_leads_out_of_the_folder_of_its_student(string entry) =>
        Assert.Matches(@"\A(b/a\.c|a_\w/[^|\p{Cc}]+\|b/a\.c)\z", Unpack(Zip.Of(entry, "b/a.c")));

    [Fact]
    public void A_long_name_is_cut_and_keeps_its_extension() =>
        Assert.Equal($"b/{new string('я', 118)}.cpp", Unpack(Zip.Of($"b/{new string('я', 200)}.cpp")));

    [Fact]
    public void A_long_name_is_not_cut_inside_a_character()
    {
        static string Name(int faces) => $"b/a{string.Concat(Enumerable.Repeat("\U0001F600", faces))}.cpp";

        Assert.Equal(Name(58), Unpack(Zip.Of(Name(100))));
    }

    [Fact]
    public void Names_that_differ_only_in_bytes_of_an_old_code_page_stay_apart()
    {
        byte[] zip = Zip.Of(("XXX/a.c", []), ("YYY/a.c", []), ("Я/a.c", []));

        string written = Unpack(Zip.Replacing(Zip.Replacing(zip, "XXX", "x\u0080\u00A0"), "YYY", "x\u0081\u00A0"));

        Assert.Equal("x%80%A0/a.c|x%81%A0/a.c|Я/a.c", written);
    }

    [Fact]
    public void The_zip_of_a_student_is_unpacked_beside_the_other_files()
    {
        byte[] zip = Zip.Of(
            ("bo_5_1_work.ZIP", Zip.Of("src/a.c", "a.txt", "../../up.c")), ("bo_5_2_a.txt", "loose"u8.ToArray()), ("bo_5_3_a.rar", []));

        Assert.Equal("bo_5/a (2).txt|bo_5/a.rar|bo_5/a.txt|bo_5/src/a.c|bo_5/up.c", Unpack(zip));
        Assert.Equal(("loose", "src/a.c"), (Read("bo_5/a.txt"), Read("bo_5/src/a.c")));
        Assert.Equal(2, _warnings.Count);
    }

    [Theory]
    [InlineData("cut", "cannot be read as a zip")]
    [InlineData("changed", "checksum is wrong")]
    [InlineData("large", "more than 1 GB")]
    [InlineData("many", "50,000 files")]
    public void A_zip_that_is_damaged_or_too_large_stays_packed(string fault, string warning)
    {
        byte[] good = Zip.Of(("a.c", []), ("b.c", "CONTENT"u8.ToArray()));
        byte[] inner = fault switch
        {
            "cut" => good[..^30],
            "changed" => Zip.Replacing(good, "CONTENT", "CHANGED"),
            "large" => Stating(good, (1 << 30) + 1),
            _ => Zip.Of([.. Enumerable.Range(0, 50_001).Select(index => $"{index}")]),
        };

        Assert.Equal("ann/ann.zip|bo/a.c", Unpack(Zip.Of(("ann.zip", inner), ("bo/a.c", []))));
        Assert.Matches("^ann: 'ann.zip' stays packed.*" + warning, Assert.Single(_warnings));
    }

    [Fact]
    public void A_link_is_not_created()
    {
        byte[] zip = Zip.Make(archive => archive.CreateEntry("ann/a.c").ExternalAttributes = unchecked((int)0xA1FF_0000));

        Assert.Equal("ann/", Unpack(zip));
        Assert.Equal(["ann: 'ann/a.c' is left out, because it is a link."], _warnings);
    }

    [Fact]
    public void A_damaged_file_of_the_download_is_left_out_with_a_warning()
    {
        byte[] zip = Zip.Replacing(Zip.Of(("ann/a.c", "CONTENT"u8.ToArray()), ("bo/a.c", [])), "CONTENT", "CHANGED");

        Assert.Equal("ann/|bo/a.c", Unpack(zip));
        Assert.StartsWith("ann: 'ann/a.c' is left out, because it cannot be read.", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void An_old_folder_is_not_replaced_by_an_incomplete_one()
    {
        _folder.Write("a/class/ann/old.c", "");
        byte[] zip = Zip.Replacing(Zip.Of(("ann/a.c", "CONTENT"u8.ToArray())), "CONTENT", "CHANGED");

        Assert.Equal("FileUnreadable", Assert.Throws<BufferInputException>(() => Unpack(zip)).ErrorId);
        Assert.Equal("ann/old.c", Written());
    }

    [Fact]
    public void Stopping_leaves_the_old_folder_and_nothing_else()
    {
        _folder.Write("a/class/ann/old.c", "");
        using var stop = new CancellationTokenSource();
        string path = _folder.Write("download.zip", Zip.Of("ann/a.c", "ann/a.c", "ann/b.c"));
        using var download = new ClassDownload(path, Class, new ClassList(Assert.Fail), _ => stop.Cancel(), stop.Token);

        Assert.Throws<OperationCanceledException>(() => download.Unpack("ann"));
        Assert.Equal("ann/old.c", Written());
    }

    /// <summary>Changes the size that the zip's directory states for its last entry.</summary>
    private static byte[] Stating(byte[] zip, int size)
    {
        const int SizeOffset = 24;
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeOffset), size);
        return zip;
    }

    private string Read(string name) => File.ReadAllText(Path.Combine(Class, name));

    private string Unpack(byte[] zip)
    {
        string path = _folder.Write("download.zip", zip);
        using var download = new ClassDownload(path, Class, new ClassList(_warnings.Add), _warnings.Add, CancellationToken.None);
        Array.ForEach(download.Names, name => download.Unpack(name));
        return Written();
    }

    /// <summary>It lists the whole scratch folder, so anything that was written outside the destination shows up.</summary>
    private string Written()
    {
        IEnumerable<string> paths =
            from path in Directory.GetFileSystemEntries(_folder.Root, "*", SearchOption.AllDirectories)
            where File.Exists(path)
                ? !path.EndsWith("download.zip", StringComparison.Ordinal)
                : Directory.GetFileSystemEntries(path).Length == 0
            select Path.GetRelativePath(Class, path).Replace('\\', '/') + (File.Exists(path) ? "" : "/");
        return string.Join("|", paths.Order(StringComparer.Ordinal));
    }
}
