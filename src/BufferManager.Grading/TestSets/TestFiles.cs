using System.Text;

namespace BufferManager.TestSets;

/// <summary>One input file of a test set, with its answers.</summary>
/// <param name="Stem">The name of its files, without their extensions.</param>
/// <param name="Test">Its content.</param>
internal sealed record TestFiles(string Stem, SolutionTest Test)
{
    public const string InputExtension = ".in";

    public string InputName => Stem + InputExtension;

    /// <summary>If a test becomes several single-case files, their names end in the number of the case.</summary>
    public static IEnumerable<TestFiles> Of(SolutionTest test, bool singleCase)
    {
        SolutionTest[] runs = [.. test.Runs(singleCase)];
        return runs.Select((run, index) => new TestFiles(runs.Length == 1 ? test.Name : $"{test.Name}-{index + 1:D2}", run));
    }

    public IEnumerable<(string Name, byte[] Content)> Contents(string outputExtension)
    {
        yield return (InputName, [.. Test.Input]);
        yield return (Stem + outputExtension, Encoding.ASCII.GetBytes(Test.Expected + "\n"));
    }
}
