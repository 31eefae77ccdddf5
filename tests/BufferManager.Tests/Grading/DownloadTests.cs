using System.Buffers.Binary;
using BufferManager.Downloads;

namespace BufferManager.Tests;

/// <summary>Unpacking a class. What it writes is given as paths with | between them, and an empty folder ends in a slash.</summary>
public sealed class DownloadTests : IDisposable
{
    private const string Attempt = "_attempt_2026-03-01-10-00-00";
    private const string Ann = "20101-55501 - Ann Lee - ";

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
    [InlineData("bo_5/a.cpp|bo_5/notes.txt|cy_6/task-2026.h", "bo_5_1_a.cpp-1.txt", "bo_5_2_notes.txt", "cy_6_3_task-2026.h")]
    [InlineData($"Lab 1_ann/a-1.cpp|Lab 1_ann/attempt_2026-03-01-10-00-00.txt", $"Lab 1_ann{Attempt}_a-1.cpp", $"Lab 1_ann{Attempt}.txt")]
    [InlineData("ann/ann.cpp|bo_1_2_x/a.py|cy/cy.c", "ann.cpp", "bo_1_2_x/a.py", "cy.c.txt", ".DS_Store", "__MACOSX/._ann.cpp")]
    [InlineData("ann_1/a.c|bo_2/a.c", "download/", "download/ann_1_1_a.c", "download/bo_2_2_a.c", "download/.hidden")]
    [InlineData("ann/hw_1_2_a.c|bo/b.c", "ann/hw_1_2_a.c", "bo/b.c")]
    [InlineData("bo_5/A.cpp|bo_5/a-1.cpp|cy_6/b.h", "bo_5_1_A.cpp", "bo_5_2_a-1.cpp", "cy_6_3_b.h.TXT")]
    [InlineData("ann/src/a.c", "ann\\src\\a.c")]
    [InlineData("ann/a.py|bo/a.py", "class/ann/a.py", "class/bo/a.py")]
    [InlineData("ann/a.py|bo/a.py", "2027/class/ann/a.py", "2027/class/bo/a.py", "2027/.DS_Store", "__MACOSX/2027/._class")]
    [InlineData("ann/a/b/c/d.py|ann/a/b/e/f.py", "ann/a/b/c/d.py", "ann/a/b/e/f.py")]
    [InlineData("submission_1/a.py|submission_2/a.py",
        "assignment_7_export/submission_1/a.py", "assignment_7_export/submission_2/a.py", "assignment_7_export/submission_metadata.yml")]
    [InlineData("Ann Lee_20101/a - 2025.cpp|Ann Lee_20101/a.h|Bo - Chen_20102/a.py", "index.html",
        $"{Ann}Mar 4, 2025 915 PM - a - 2025.cpp", $"{Ann}Mar 5, 2025 915 PM - a.h", "20102-55501 - Bo - Chen - 4 mrt 2025 2115/a.py")]
    [InlineData("Lab_s1/a.cpp|Lab_s1/a.h", "Lab_s1_poging_2026-10-01-12-00-00_a.cpp", "Lab_s1_poging_2026-10-01-12-00-00_a.h")]
    [InlineData("_ Roy_101/a.py", ". Roy_101_assignsubmission_file/a.py", "._. Roy_101_assignsubmission_file")]
    [InlineData("Default group/a.py|Default group/onlinetext.html",
        "Default group_assignsubmission_file/a.py", "Default group_assignsubmission_onlinetext/onlinetext.html")]
    [InlineData("bo_5/a.c|team_1/main.cpp|team_1/solve.h",
        "team_1_4103_90003_main.cpp", "team_1_4103_90004_solve.h", "bo_5_7_a-0f8fad5b-d9cb-469f-a165-70867728950e.c")]
    [InlineData("bo_5/a.c", "bo_5_7_a.c")]
    public void Each_student_gets_one_folder_with_the_original_names(string written, params string[] entries)
    {
        Assert.Equal(written, Unpack(Zip.Of(entries)));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("Ann/a.c|ann (2)/a.c", "is called 'ann (2)'", "Ann/a.c", "ann/a.c")]
    [InlineData("ann (2)/ann.py|ann/ann.c", "is called 'ann (2)'", "ann.c", "ann.py")]
    [InlineData("bo_5/a (2).c|bo_5/a.c|cy_6/a.c", "bo_5: Two items are called 'a.c'", "bo_5_1_a.c", "bo_5_2_a.c", "cy_6_3_a.c")]
    [InlineData("Ann Lee_20101/a (2).c|Ann Lee_20101/a.c", "Two items are called 'a.c'",
        $"{Ann}03-04-2025 2115 - a.c", $"{Ann}04-03-2025 2115 - a.c")]
    [InlineData("Ed_3/a.c|lab_3_1_a/lab_3_1_a.py", "does not fit the layout of Moodle", "Ed_3_assignsubmission_file/a.c", "lab_3_1_a.py")]
    [InlineData("bo/a|bo/a (2)/b|bo/a (2)/c|cy/", "bo: Two items are called 'a'", "bo/a", "bo/a/b", "bo/a/c", "cy/")]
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
        Assert.Matches(@"\A(b/a\.c|a_\w/[^|\p{Cc}]+\|b/a\.c)\z", Unpack(Zip.Of(entry, "b/a.c"), entry.Contains("_1_1") ? "Canvas" : null));

    [Theory]
    [InlineData("Plain", "lab_3_1001_ann/lab_3_1001_ann.py|lab_3_1002_bo/lab_3_1002_bo.py", "lab_3_1001_ann.py", "lab_3_1002_bo.py")]
    [InlineData("Plain", "IS_21_01_A/IS_21_01_A.c|PI_22_02_B/PI_22_02_B.c", "IS_21_01_A.c", "PI_22_02_B.c")]
    [InlineData("Plain", "a_1_5_x/a_1_5_x.c|b_2_5_y/b_2_5_y.c", "a_1_5_x.c", "b_2_5_y.c")]
    [InlineData("Plain", "a_1_5_x/a_1_5_x.c|b_1_6_y/b_1_6_y.c", "a_1_5_x.c", "b_1_6_y.c")]
    [InlineData("Plain", "a_1_5_x/a_1_5_x.c|a_1_6_y/a_1_6_y.c|b/b.c|c/c.c|d/d.c", "a_1_5_x.c", "a_1_6_y.c", "b.c", "c.c", "d.c")]
    [InlineData("plain", "ann/ann.py|bo/a.py", "class/ann.py", "class/bo/a.py")]
    [InlineData("Canvas", "team_1/main.cpp|team_1/solve.h", "in/team_1_4103_90003_main.cpp", "in/team_1_4103_90004_solve.h")]
    public void An_unclear_download_needs_its_layout(string layout, string written, params string[] entries)
    {
        BufferInputException error = Assert.Throws<BufferInputException>(() => Unpack(Zip.Of(entries)));

        Assert.Equal(("UnclearLayout", ""), (error.ErrorId, Written()));
        Assert.Matches("such as '.+' and '.+' could .* -Layout", error.Message);
        Assert.Equal(written, Unpack(Zip.Of(entries), layout));
    }

    [Fact]
    public void An_unclear_download_is_not_left_open()
    {
        Assert.Throws<BufferInputException>(() => Unpack(Zip.Of("lab_3_1001_ann.py", "lab_3_1002_bo.py")));

        using FileStream alone = File.Open(Path.Combine(_folder.Root, "download.zip"), FileMode.Open, FileAccess.Read, FileShare.None);
        Assert.True(alone.CanRead);
    }

    [Fact]
    public void Names_with_a_time_are_not_from_Blackboard_if_the_word_before_it_differs()
    {
        string[] names = [.. new[] { "ann", "bo", "cy" }.Select(name => $"lab_{name}_2026-03-01-10-00-00_a")];

        Assert.Equal(string.Join("|", names.Select(name => $"{name}/{name}.c")), Unpack(Zip.Of([.. names.Select(name => name + ".c")])));
    }

    [Theory]
    [InlineData("Mar 4, 2025 915 PM", "Mar 4, 2025 1015 PM")]
    [InlineData("Mar 4, 2025 1215 AM", "Mar 4, 2025 115 AM")]
    [InlineData("Dec 30, 2024 915 PM", "Apr 4, 2025 915 AM")]
    [InlineData("4 March 2025 0915", "4 March 2025 2115")]
    public void Of_two_files_from_Brightspace_the_later_stays(string earlier, string later)
    {
        Assert.Equal("Ann Lee_20101/a.c", Unpack(Zip.Of($"{Ann}{later} - a.c", $"{Ann}{earlier}/a.c")));
        Assert.Contains(later, Read("Ann Lee_20101/a.c"), StringComparison.Ordinal);
        Assert.Contains(earlier, Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\u0095\\x.c", "b/%95%5Cx.c")]
    [InlineData("\u0095\u0095\\.c", "b/%95%95/.c")]
    public void Only_the_second_byte_of_a_character_in_Shift_JIS_is_no_backslash(string name, string written) =>
        Assert.Equal(written, Unpack(Zip.Replacing(Zip.Of(("b/XXXXX", [])), "XXXXX", name)));

    [Fact]
    public void A_password_is_named()
    {
        const int FlagsOffset = 8;
        byte[] zip = Zip.Of("a.c");
        zip[zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + FlagsOffset] |= 1;

        Assert.Contains("has a password", Assert.Throws<BufferInputException>(() => Unpack(zip)).Message, StringComparison.Ordinal);
        Assert.Equal("ann/ann.zip", Unpack(Zip.Of(("ann.zip", zip))));
        Assert.Contains("has a password", Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_zip_inside_the_zip_of_a_student_gets_a_warning()
    {
        Assert.Equal("ann/old.zip", Unpack(Zip.Of(("ann.zip", Zip.Of(("old.zip", Zip.Of("a.c")))))));
        Assert.Equal(["ann: 'old.zip' stays packed, because it is a zip inside a zip."], _warnings);
    }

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

        Assert.Equal("bo_5/a (2).txt|bo_5/a.rar|bo_5/a.txt|bo_5/src/a.c|bo_5/up.c", Unpack(zip, "Canvas"));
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
        string path = _folder.Write("download.zip", Zip.Of("ann/a.c", "ann/a.c", "ann/b.c", "bo/"));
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

    private string Unpack(byte[] zip, string layout = null)
    {
        string path = _folder.Write("download.zip", zip);
        var list = new ClassList(_warnings.Add, layout);
        using var download = new ClassDownload(path, Class, list, _warnings.Add, CancellationToken.None);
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
