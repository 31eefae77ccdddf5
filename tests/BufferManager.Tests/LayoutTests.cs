using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace BufferManager.Tests;

/// <summary>Holds the projects and their folders to the shape in CONTRIBUTING.md.</summary>
public class LayoutTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Compatibility"] = [],
        ["Messages"] = [],
        ["Text"] = ["Messages"],
        ["Maps"] = ["Messages", "Text"],
        ["Solving"] = ["Messages", "Maps"],
        ["Contest"] = ["Messages", "Text", "Maps"],
        ["Compression"] = ["Messages", "Text"],
        ["Tables"] = ["Messages", "Text", "Compression"],
        ["Postgres"] = ["Messages", "Text", "Maps", "Tables"],
        ["Traces"] = ["Messages", "Text", "Tables"],
        ["Replay"] = ["Messages", "Maps", "Solving"],
        ["Pictures"] = ["Messages", "Maps", "Replay"],
        ["TestSets"] = ["Messages", "Text", "Maps", "Contest"],
        ["Running"] = ["Messages", "Text"],
        ["Building"] = ["Messages", "Text", "Running"],
        ["Downloads"] = ["Messages", "Text", "Running", "Building"],
        ["Judging"] = ["Messages", "Contest", "TestSets", "Running"],
        ["Checking"] = ["Messages", "TestSets", "Running", "Judging"],
    };

    /// <summary>The internal types that the cmdlets may use, besides the constants of ErrorIds.</summary>
    private static readonly string[] AllowedInternalTypes =
    [
        "Place", "Wording", "Origin",
        "TextPiece", "TextSource", "StreamText", "ReadOnlyStream", "Files",
        "ContestReader", "ContestResult", "ContestFormat",
        "StateText", "RandomMap",
        "Table", "ObjectPlan", "ColumnName", "PgSnapshot",
        "Simulator", "Feedback", "TraceOptions", "ReplayOptions", "Worthiness",
        "PoolPicture", "PictureColours", "ReplayChart", "ChartPoint",
        "BuiltInTests", "SolutionTest", "TestFiles", "Tester", "TesterOptions", "TesterFeedback",
        "ClassDownload", "ClassList",
    ];

    public static TheoryData<string> Projects => ["BufferManager.Core", "BufferManager.Analysis", "BufferManager.Grading"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Each_folder_is_a_namespace_and_uses_only_those_that_it_may(string project)
    {
        foreach (DirectoryInfo folder in new DirectoryInfo(Path.Combine(Checkout.Root, "src", project)).GetDirectories())
        {
            Assert.All(folder.GetFiles("*.cs", SearchOption.AllDirectories), file =>
            {
                string code = File.ReadAllText(file.FullName);
                Assert.Empty(Forbidden(folder.Name, code));
                Assert.True(folder.Name == "Compatibility" || code.Contains($"namespace BufferManager.{folder.Name};"));
            });
        }
    }

    [Theory]
    [InlineData("Maps", "using BufferManager.Text;", "")]
    [InlineData("Maps", "using BufferManager.Solving;", "Solving")]
    [InlineData("Maps", "var solver = new Solving.Solver();", "Solving")]
    [InlineData("Traces", "using static BufferManager.Contest.ContestFormat;", "Contest")]
    [InlineData("Replay", "using BufferManager.Traces;", "Traces")]
    public void A_use_is_seen_in_any_spelling(string folder, string code, string expected) =>
        Assert.Equal(expected, string.Concat(Forbidden(folder, code)));

    [Fact]
    public void The_cmdlets_use_only_the_public_types_and_the_allowed_internal_ones()
    {
        using var commands = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, "BufferManager.Commands.dll")));
        MetadataReader metadata = commands.GetMetadataReader();

        IEnumerable<string> used =
            from type in metadata.TypeReferences.Select(metadata.GetTypeReference)
            where metadata.GetString(type.Namespace).StartsWith("BufferManager", StringComparison.Ordinal)
            select metadata.GetString(type.Name);

        Assert.Contains(nameof(BufferMap), used);
        Assert.Empty(used.Except(typeof(BufferMap).Assembly.ExportedTypes.Select(type => type.Name)).Except(AllowedInternalTypes));
    }

    private static IEnumerable<string> Forbidden(string folder, string code) =>
        MayUse.Keys.Except([folder, .. MayUse[folder]]).Where(other => Uses(code, other));

    private static bool Uses(string code, string folder)
    {
        if (Regex.IsMatch(code, $@"\bBufferManager\.{folder}\b"))
        {
            return true;
        }

        return new[] { typeof(BufferMap), typeof(Simulator), typeof(Judging.Grader) }
            .SelectMany(type => type.Assembly.GetTypes())
            .Where(type => type.Namespace == $"BufferManager.{folder}" && !type.IsNested)
            .Any(type => Regex.IsMatch(code, $@"\b{folder}\.{Regex.Escape(type.Name)}\b"));
    }
}
