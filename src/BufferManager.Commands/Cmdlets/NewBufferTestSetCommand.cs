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

    // It must not be the extension of the inputs, and must not lead to another folder.
    [Parameter]
    [ValidatePattern(@"^(?!\.?in$)\.?\w+(\.\w+)*$")]
    public string OutputExtension { get; set; } = ".out";

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Process()
    {
        var folder = new OutputFolder(SessionState.Path, Path);
        SolutionTest[] tests = BuiltInTests.Create(Seed);
        string extension = "." + OutputExtension.TrimStart('.');
        (string Name, byte[] Content)[] files = [.. tests.SelectMany(test => TestFiles.Of(test, SingleCase, extension))];
        string[] names = [.. files.Select(static file => file.Name)];
        if (!Force)
        {
            folder.RefuseExisting(names);
        }

        if (!ShouldProcess(folder.Path, $"Write {Wording.Count(files.Length, "test file")}"))
        {
            return;
        }

        // All files are written first, so that Select-Object -First cannot leave half a set.
        string[] written = [.. files.Select(file => folder.Write(file.Name, file.Content))];
        WriteEach(InvokeProvider.Item.Get(written, force: true, literalPath: true));

        IEnumerable<string> otherForm =
            tests.SelectMany(test => TestFiles.Of(test, !SingleCase, extension)).Select(static file => file.Name);
        if (otherForm.Except(names).FirstOrDefault(folder.Has) is { } leftOver)
        {
            WriteWarning($"The folder also has tests in the other input form, such as '{leftOver}'. Remove them before you use the set.");
        }
    }
}
