using System.ComponentModel;
using System.Management.Automation.Host;
using BufferManager.Messages;
using BufferManager.Pictures;

namespace BufferManager.Commands.Internal;

/// <summary>What the format views call. It is public only because they are scripts; it is not for other use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    private const int PreviewLength = 28;

    public static string Source(string path) => "    Source: " + Escape(path);

    public static string Escape(string text) => Wording.Escape(text);

    /// <summary>The first states of a map, without making the text of all of them.</summary>
    public static string State(PSObject map)
    {
        string start = ((map.BaseObject as BufferPool)?.View ?? map.BaseObject) is BufferMap live
            ? live.GetStates(0, Math.Min(live.BufferCount, PreviewLength + 1))
            : Values.Text(Values.Get(map, nameof(BufferMap.State)) ?? map) ?? "";
        return Wording.Shorten(start, PreviewLength);
    }

    public static string PictureLine(string line, PSHost host, EngineIntrinsics engine) =>
        Terminal.ShowsColour(host, engine.SessionState) ? PictureColours.Apply(line) : line;

    public static string Solution(PSObject result, PSHost host, EngineIntrinsics engine) =>
        string.Join("\n", Report(result, host, engine).Lines(Terminal.Width(host), Terminal.IsScreen(host)));

    public static string SolutionName(PSObject result, PSHost host, EngineIntrinsics engine) => Report(result, host, engine).RowName;

    public static string Verdict(PSObject result, PSHost host, EngineIntrinsics engine) => Report(result, host, engine).Verdict;

    public static string Remark(PSObject result, PSHost host, EngineIntrinsics engine) => Report(result, host, engine).Remark;

    public static string FirstLines(string text) => string.Join("\n", Excerpt.FirstLines(text));

    private static SolutionReport Report(PSObject result, PSHost host, EngineIntrinsics engine) =>
        new(result, engine.SessionState.Path.CurrentFileSystemLocation.ProviderPath, Terminal.ShowsColour(host, engine.SessionState));
}
