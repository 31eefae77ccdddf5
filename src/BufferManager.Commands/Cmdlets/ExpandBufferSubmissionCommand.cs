using BufferManager.Downloads;
using BufferManager.Messages;

namespace BufferManager.Commands;

[Cmdlet(VerbsData.Expand, "BufferSubmission", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(DirectoryInfo))]
public sealed class ExpandBufferSubmissionCommand() : BufferCmdlet("Unpacking submissions")
{
    private ClassList? _class;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string DestinationPath { get; set; } = "";

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    [LayoutName]
    [ArgumentCompleter(typeof(LayoutNameAttribute))]
    public string? Layout { get; set; }

    private protected override void Process()
    {
        FileEntry[] downloads = ParameterSetName == nameof(LiteralPath)
            ? FilePaths.Resolve(SessionState.Path, LiteralPath!, literal: true)
            : FilePaths.ResolveItemOrPattern(SessionState.Path, Path!);
        foreach (FileEntry download in downloads)
        {
            ReportingErrors(() => Expand(download));
        }
    }

    /// <summary>
    /// PSPath lets other cmdlets take the folder literally. Get-Item would add it too, but it lists the parent of each folder,
    /// so its time grows with the square of the class.
    /// </summary>
    private static PSObject FolderItem(string folder)
    {
        var item = PSObject.AsPSObject(new DirectoryInfo(folder));
        item.Properties.Add(new PSNoteProperty("PSPath", $@"Microsoft.PowerShell.Core\FileSystem::{folder}"));
        return item;
    }

    private void Expand(FileEntry source)
    {
        string path = source.Error is null && Directory.Exists(source.Path) ? source.Path : source.ExistingFile();
        var destination = new OutputFolder(SessionState.Path, DestinationPath);
        _class ??= new ClassList(WriteWarning, Layout);
        using var download = new ClassDownload(path, destination.Path, _class, WriteWarning, Cancellation);
        string[] names = download.Names;
        if (!Force)
        {
            destination.RefuseExisting(names, "folder");
        }

        if (!ShouldProcess(destination.Path, $"Write {Wording.Count(names.Length, "folder")}"))
        {
            return;
        }

        // All folders come before the output, so that Select-Object -First cannot cut the class short.
        List<string> written = [];
        for (int done = 0; done < names.Length; done++)
        {
            Progress.ShowIfDue($"{done} of {names.Length} students", 100 * done / names.Length);
            ReportingErrors(() => written.Add(download.Unpack(names[done])));
        }

        WriteEach(written.Select(FolderItem));
    }
}
