using System.Text;

namespace BufferManager.TestSets;

/// <summary>Names the input and answer files of tests.</summary>
internal static class TestFiles
{
    public const string InputExtension = ".in";

    /// <summary>If a test becomes several single-case files, their names end in the number of the case.</summary>
    public static IEnumerable<(string Name, byte[] Content)> Of(SolutionTest test, bool singleCase, string outputExtension)
    {
        SolutionTest[] runs = test.Runs(singleCase);
        for (int index = 0; index < runs.Length; index++)
        {
            string name = runs.Length == 1 ? test.Name : $"{test.Name}-{index + 1:D2}";
            yield return (name + InputExtension, runs[index].Input);
            yield return (name + outputExtension, Encoding.ASCII.GetBytes(runs[index].Expected + "\n"));
        }
    }
}
