using BufferManager.Messages;
using BufferManager.TestSets;

namespace BufferManager.Commands;

[Cmdlet(VerbsCommon.New, "BufferTestSet", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class NewBufferTestSetCommand : BufferCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter SingleCase { get; set; }

    [Parameter]
    [Number]
    public long Seed { get; set; } = BuiltInTests.DefaultSeed;

    [Parameter]
    [AnswerExtension]
    public string OutputExtension { get; set; } = ".out";

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        var folder = new OutputFolder(SessionState.Path, Path);
        SolutionTest[] tests = BuiltInTests.Create(Seed);
        string extension = "." + OutputExtension.TrimStart('.');
        TestFiles[] set = [.. tests.SelectMany(test => TestFiles.Of(test, SingleCase))];
        (string Name, byte[] Content)[] files = [.. set.SelectMany(pair => pair.Contents(extension))];
        if (!Force)
        {
            folder.RefuseExisting([.. files.Select(static file => file.Name)], "file");
        }

        if (!ShouldProcess(folder.Path, $"Write {Wording.Count(files.Length, "test file")}"))
        {
            return;
        }

        // The files and the warnings come before the output, so that Select-Object -First cannot cut them short.
        string[] written = [.. files.Select(file => folder.Write(file.Name, file.Content))];
        foreach (string warning in LeftOverFiles.Warnings(folder, set, tests.SelectMany(test => TestFiles.Of(test, !SingleCase))))
        {
            WriteWarning(warning);
        }

        WriteEach(InvokeProvider.Item.Get(written, force: true, literalPath: true));
    }
}
