using System.Text;

namespace BufferManager.TestSets;

/// <summary>
/// A named input for a program, with the answers of our solver. A user's test can be very large, so only its bytes are kept,
/// and its cases are read from them again when they are needed.
/// </summary>
internal sealed class SolutionTest
{
    private const int TinyInputBytes = 2000;

    /// <param name="name">The name that reports and files use.</param>
    /// <param name="cases">At least one case. They are enumerated once.</param>
    /// <param name="expectedBytes">About how long the input is, if that is known.</param>
    public SolutionTest(string name, IEnumerable<BufferRequest> cases, long expectedBytes = 0)
    {
        List<int> answers = [];
        using var input = new InputBytes(expectedBytes);
        foreach (BufferRequest request in cases)
        {
            input.Add(request);
            answers.Add(request.FindWindow().Start);
        }

        Name = name;
        Input = input.WithCountLine();
        Answers = answers;
    }

    private SolutionTest(string name, ArraySegment<byte> onlyCase, int answer)
    {
        Name = name;
        Input = onlyCase;
        Answers = [answer];
        IsSingleCase = true;
    }

    public string Name { get; }

    /// <summary>The input file, in the judge's exact layout.</summary>
    public ArraySegment<byte> Input { get; }

    public string InputText => Encoding.ASCII.GetString(Input.Array!, Input.Offset, Input.Count);

    /// <summary>Whether the input is so small that no correct program needs much time or recurses deeply.</summary>
    public bool IsTiny => Input.Count <= TinyInputBytes;

    /// <summary>One for each case.</summary>
    public IReadOnlyList<int> Answers { get; }

    /// <summary>Whether the input is one case with no count line.</summary>
    public bool IsSingleCase { get; }

    /// <summary>The right output, without the final line end.</summary>
    public string Expected => field ??= string.Join("\n\n", Answers);

    public static BufferRequest Case(string states, int blockCount) => Case(BufferMap.Parse(states), blockCount);

    public static BufferRequest Case(BufferMap map, int blockCount) => new(Origin.OfMap(null), map, blockCount);

    /// <summary>A test of one case, for a run that does not count for the grade.</summary>
    public static SolutionTest Probe(string states, int blockCount) => new("probe", [Case(states, blockCount)]);

    public IEnumerable<BufferRequest> ReadCases() => BufferInput.Read(new MemoryStream(Input.Array!, Input.Offset, Input.Count));

    public BufferRequest ReadCase(int index) => Runs(singleCase: true).ElementAt(index).ReadCases().Single();

    /// <summary>The inputs that a program is run on: this test, or each of its cases.</summary>
    public IEnumerable<SolutionTest> Runs(bool singleCase)
    {
        if (!singleCase || IsSingleCase)
        {
            return [this];
        }

        return InputBytes.SplitCases(Input).Zip(Answers, (input, answer) => new SolutionTest(Name, input, answer));
    }

    /// <summary>This test with or without its count line. Only a test of one case can go without.</summary>
    public SolutionTest InForm(bool singleCase) => Runs(singleCase).Single();

    /// <summary>A test with this name and input form, and other cases.</summary>
    public SolutionTest WithCases(IEnumerable<BufferRequest> cases) => new SolutionTest(Name, cases).InForm(IsSingleCase);
}
