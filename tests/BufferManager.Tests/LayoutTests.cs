using System.Text.RegularExpressions;

namespace BufferManager.Tests;

/// <summary>Holds the core's folders to the order in docs/contributing.md.</summary>
public class LayoutTests
{
    private static readonly string[][] Layers =
        [["Compatibility"], ["Messages"], ["Text"], ["Tables"], ["Maps"], ["Solving"], ["Contest", "Postgres", "Traces"], ["Replay"], ["Pictures"]];

    private static readonly string[] AboutFiles = ["Text", "Tables", "Contest", "Postgres", "Traces"];

    private static readonly DirectoryInfo[] Folders = new DirectoryInfo(Path.Combine(Checkout.Root, "src", "BufferManager.Core")).GetDirectories();

    [Fact]
    public void Each_folder_uses_only_those_above_it() => Assert.Empty(
        from folder in Folders
        from file in folder.GetFiles("*.cs", SearchOption.AllDirectories)
        from used in Forbidden(folder.Name, File.ReadAllText(file.FullName))
        select $"{folder.Name}/{file.Name} uses {used}");

    // A type in another namespace could be used from anywhere without a trace in the text.
    [Fact]
    public void Each_folder_is_a_known_namespace() => Assert.All(Folders.Where(folder => folder.Name != "Compatibility"), folder =>
    {
        Assert.InRange(LayerOf(folder.Name), 0, Layers.Length);
        Assert.All(folder.GetFiles("*.cs"), file => Assert.Contains($"namespace BufferManager.{folder.Name};", File.ReadAllText(file.FullName)));
    });

    [Theory]
    [InlineData("Maps", "using BufferManager.Text;", "")]
    [InlineData("Maps", "using BufferManager.Solving;", "Solving")]
    [InlineData("Maps", "var solver = new Solving.Solver();", "Solving")]
    [InlineData("Traces", "using static BufferManager.Contest.ContestFormat;", "Contest")]
    [InlineData("Replay", "using BufferManager.Traces;", "Traces")]
    public void A_use_is_seen_in_any_spelling(string folder, string code, string expected) => Assert.Equal(expected, string.Concat(Forbidden(folder, code)));

    private static int LayerOf(string folder) => Array.FindIndex(Layers, layer => layer.Contains(folder));

    private static IEnumerable<string> Forbidden(string folder, string code) =>
        from other in Layers.SelectMany(layer => layer)
        where other != folder && (LayerOf(other) >= LayerOf(folder) || (folder == "Replay" && AboutFiles.Contains(other)))
        let types = typeof(BufferMap).Assembly.GetTypes().Where(type => type.Namespace == $"BufferManager.{other}" && !type.IsNested)
        where Regex.IsMatch(code, $@"\bBufferManager\.{other}\b") || types.Any(type => Regex.IsMatch(code, $@"\b{other}\.{Regex.Escape(type.Name)}\b"))
        select other;
}
