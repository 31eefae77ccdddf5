using System.Text;
using BufferManager.Contest;

namespace BufferManager.TestSets;

/// <summary>A named list of cases in one input form, with the answers of our solver.</summary>
/// <param name="name">The name that reports and files use.</param>
/// <param name="cases">At least one case.</param>
/// <param name="isSingleCase">Whether the input has no count line. Such a test must have exactly one case.</param>
internal sealed class SolutionTest(string name, IReadOnlyList<BufferRequest> cases, bool isSingleCase = false)
{
    public string Name => name;

    public IReadOnlyList<BufferRequest> Cases => cases;

    public bool IsSingleCase => isSingleCase;

    public FlushWindow[] Answers => field ??= [.. cases.Select(static request => request.FindWindow())];

    /// <summary>The input file, in the judge's exact layout.</summary>
    public byte[] Input => field ??= Encode(isSingleCase ? ContestFormat.CaseLines(cases[0]) : ContestFormat.MultiCaseLines(cases));

    /// <summary>The right output, without the final line end.</summary>
    public string Expected => field ??= string.Join<FlushWindow>("\n\n", Answers);

    /// <summary>The same cases for a program that reads one case in each run.</summary>
    public SolutionTest[] SingleCases => field ??= [.. cases.Select(request => new SolutionTest(name, [request], isSingleCase: true))];

    public static BufferRequest Case(string states, int blockCount) => Case(BufferMap.Parse(states), blockCount);

    public static BufferRequest Case(BufferMap map, int blockCount) => new(Origin.OfMap(null), map, blockCount);

    /// <summary>The inputs that a program is run on: this test, or each of its cases.</summary>
    public SolutionTest[] Runs(bool singleCase) => singleCase ? SingleCases : [this];

    private static byte[] Encode(IEnumerable<string> lines) => Encoding.ASCII.GetBytes(string.Join("\n", lines.Append("")));
}
