using System.Text;
using BufferManager.Downloads;

namespace BufferManager.Tests;

public class DownloadPropertyTests
{
    public static TheoryData<string> Layouts => [.. ClassList.LayoutNames];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void No_student_is_merged_split_or_lost(string layout) => Seeded.Check(runs: 60, assert: random =>
    {
        var generated = new GeneratedClass(random, layout);
        using var scratch = new SubmissionFolder();
        string download = random.Next(2) == 0 ? Zipped(generated, scratch) : Unpacked(generated, scratch);
        string destination = Path.Combine(scratch.Root, "students");

        try
        {
            Unpack(download, destination, layout: null);
        }
        catch (BufferInputException error) when (error.ErrorId == "UnclearLayout")
        {
            // Canvas's download cannot be told from lab_3_1001_ann.py and lab_3_1002_bo.py if all its students have one name.
            bool hasOneName = generated.Students.DistinctBy(student => student.Name).Count() == 1;
            Assert.True(layout == "Plain" || (layout == "Canvas" && hasOneName), error.Message);
            Assert.False(Path.Exists(destination));
            Unpack(download, destination, layout);
        }

        AssertOneFolderEach(generated, destination);
    });

    private static string Zipped(GeneratedClass generated, SubmissionFolder scratch) =>
        scratch.Write("download.zip", Zip.Of([.. generated.Entries.Select(entry => (entry.Path, Encoding.UTF8.GetBytes(entry.Content)))]));

    private static string Unpacked(GeneratedClass generated, SubmissionFolder scratch)
    {
        generated.Entries.ForEach(entry => scratch.Write("download/" + entry.Path, entry.Content));
        return Path.Combine(scratch.Root, "download");
    }

    private static void Unpack(string path, string destination, string layout)
    {
        using var download = new ClassDownload(path, destination, new ClassList(Assert.Fail, layout), Assert.Fail, CancellationToken.None);
        Array.ForEach(download.Names, name => download.Unpack(name));
    }

    private static void AssertOneFolderEach(GeneratedClass generated, string destination)
    {
        // A plain download keeps the names that it has, and a platform's gets the original ones back.
        string Describe(IEnumerable<(string Owner, string Name)> files) =>
            string.Join("|", files.Select(file => generated.Layout == "Plain" ? file.Owner : $"{file.Owner} {file.Name}").Order());

        IEnumerable<string> expected =
            generated.Students.Select((student, index) => Describe(student.Files.Select(file => ($"{index}", file))));
        IEnumerable<string> written =
            from folder in Directory.GetDirectories(destination)
            where Path.GetFileName(folder)[0] != '.'
            let files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            select Describe(files.Select(file => (File.ReadAllText(file), Path.GetFileName(file))));
        Assert.Equal(expected.Order(), written.Order());
    }
}
