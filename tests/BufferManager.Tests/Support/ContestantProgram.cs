using System.Text;
using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>The mistakes that <see cref="ContestantProgram"/> can make.</summary>
public enum Bug
{
    None,
    SkipsFirstWindow,
    SkipsLastWindow,
    RunsPastTheEnd,
    CountsFromZero,
    WindowTooShort,
    WindowTooLong,
    SkipsWindowAfterLock,
    LastTieWins,
    RefusesKEqualToN,
    AnswersOneIfKAboveN,
    PrintsMinusOneForNoWindow,
    StopsAtCostOne,
    CountsOccupiedBuffers,
    LockCostsNothing,
    LockCostsTen,
    LockCosts90000,
    LockCostsAMillionAndOverflows,
    LockCostsAHugeDouble,
    LockCostsAHugeDoubleInPrefixSums,
    SumSurvivesLock,
    SumIsAByte,
    SumIsAShort,
    SumIsAnUnsignedShort,
    AnswerIsAnUnsignedShort,
    BestStartsAt90000,
    ArrayOf80,
    ArrayOf10000,
    ArrayOneTooSmall,
    RingOf9999,
    BestNotReset,
    AnswerNotReset,
    RunNotReset,
    SumNotReset,
    StatesOfLongerCaseRemain,
    ReadsOneLineOfStates,
    ExpectsNoBlankLine,
    ReadsExtraLineAfterFullLine,
    DropsColumn80,
    LeavesStatesUnreadIfKAboveN,
    ReadsOneDigitOfCount,
    SolvesFirstCaseOnly,
}

/// <summary>A solution as a contestant would write it, with one mistake. An exception stands for a crash.</summary>
internal sealed class ContestantProgram(Bug bug, bool singleCase, string input)
{
    private readonly Queue<string> _lines = new(input.Split('\n'));
    private readonly char[] _states = new char[bug switch
    {
        Bug.ArrayOf80 => 80,
        Bug.ArrayOf10000 => 10_000,
        Bug.ArrayOneTooSmall => 99_999,
        _ => 100_001,
    }];

    private int _length;
    private int _answer;
    private int _run;
    private long _sum;
    private long _best = long.MaxValue;

    public static RunProgram With(Bug bug, bool singleCase = false) => input =>
    {
        try
        {
            return new ProgramRun(new ContestantProgram(bug, singleCase, Encoding.ASCII.GetString(input)).Run());
        }
        catch (Exception exception)
            when (exception is FormatException or IndexOutOfRangeException or InvalidOperationException or OverflowException)
        {
            return new ProgramRun("", ExitCode: 1, exception.GetType().Name);
        }
    };

    /// <summary>The cases that an input has in full. The grader also tries inputs with parts left out.</summary>
    public static IEnumerable<BufferRequest> ValidCasesIn(ArraySegment<byte> input) =>
        BufferInput.Read(new StringReader(Encoding.ASCII.GetString(input)), onError: _ => { });

    private static int Number(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private string Run()
    {
        int count = singleCase ? 1 : Number(bug == Bug.ReadsOneDigitOfCount ? _lines.Dequeue()[..1] : _lines.Dequeue());
        return string.Join("\n\n", Enumerable.Range(0, bug == Bug.SolvesFirstCaseOnly ? 1 : count).Select(_ => SolveCase())) + "\n";
    }

    private int SolveCase()
    {
        if (_lines.Peek().Length == 0 && bug != Bug.ExpectsNoBlankLine)
        {
            _lines.Dequeue();
        }

        string[] header = _lines.Dequeue().Split(' ');
        (int n, int k) = (Number(header[0]), Number(header[1]));
        if (k > n && bug == Bug.LeavesStatesUnreadIfKAboveN)
        {
            return 0;
        }

        ReadStates(n);
        int answer = bug is Bug.LockCostsAHugeDouble or Bug.LockCostsAHugeDoubleInPrefixSums
            ? SearchWithDoubles(n, k)
            : Search(bug == Bug.StatesOfLongerCaseRemain ? _length : n, k);
        return bug switch
        {
            Bug.CountsFromZero => Math.Max(0, answer - 1),
            Bug.RefusesKEqualToN when k == n => 0,
            Bug.AnswersOneIfKAboveN when k > n => 1,
            Bug.PrintsMinusOneForNoWindow when answer == 0 => -1,
            Bug.AnswerIsAnUnsignedShort => (ushort)answer,
            _ => answer,
        };
    }

    private void ReadStates(int n)
    {
        int length = 0;
        for (int read = 0; read < n && !(read > 0 && bug == Bug.ReadsOneLineOfStates);)
        {
            string line = _lines.Dequeue();
            read += line.Length;
            foreach (char state in bug == Bug.DropsColumn80 ? line.Take(79) : line)
            {
                _states[length++] = state;
            }
        }

        if (bug == Bug.ReadsExtraLineAfterFullLine && n % 80 == 0)
        {
            // Like Java's Scanner.next, it skips blank lines.
            while (_lines.Dequeue().Length == 0)
            {
            }
        }

        _length = Math.Max(_length, length);
    }

    private int Search(int n, int k)
    {
        k += bug switch { Bug.WindowTooLong => 1, Bug.WindowTooShort when k > 1 => -1, _ => 0 };
        n += bug switch { Bug.RunsPastTheEnd => 1, Bug.SkipsLastWindow when n > k => -1, _ => 0 };
        int? lockCost = bug switch
        {
            Bug.LockCostsNothing => 0,
            Bug.LockCostsTen => 10,
            Bug.LockCosts90000 => 90_000,
            Bug.LockCostsAMillionAndOverflows => 1_000_000,
            _ => null,
        };
        _answer = bug == Bug.AnswerNotReset ? _answer : 0;
        _run = bug == Bug.RunNotReset ? _run : 0;
        _sum = bug == Bug.SumNotReset ? _sum : 0;
        _best = bug switch
        {
            Bug.BestNotReset => _best,
            Bug.BestStartsAt90000 => 90_000,
            _ => lockCost >= 90_000 ? lockCost.Value : long.MaxValue,
        };

        int[] ring = new int[bug == Bug.RingOf9999 ? 9_999 : k];
        for (int i = 0; i < n && !(bug == Bug.StopsAtCostOne && _best <= 1); i++)
        {
            if (_states[i] == '*' && lockCost is null)
            {
                _run = bug == Bug.SkipsWindowAfterLock ? -1 : 0;
                _sum = bug == Bug.SumSurvivesLock ? _sum : 0;
                continue;
            }

            int value = _states[i] == '*' ? lockCost.Value : Math.Clamp(_states[i] - '0', 0, bug == Bug.CountsOccupiedBuffers ? 1 : 9);
            _sum += _run < 0 ? 0 : value - (_run >= k ? ring[i % k] : 0);
            ring[i % k] = value;
            if (++_run >= k && !(bug == Bug.SkipsFirstWindow && i == k - 1 && n > k))
            {
                Consider(i - k + 2);
            }
        }

        return _answer;
    }

    private int SearchWithDoubles(int n, int k)
    {
        bool slides = bug == Bug.LockCostsAHugeDouble;
        double lockCost = slides ? 1e12 : 1e11;
        double ValueAt(int i) => _states[i] == '*' ? lockCost : _states[i] - '0';

        double[] sums = new double[n + 1];
        (double best, int answer) = (lockCost / 2, 0);
        for (int i = 0; i < n; i++)
        {
            sums[i + 1] = sums[i] + ValueAt(i) - (slides && i >= k ? ValueAt(i - k) : 0);
            if (i + 1 >= k && sums[i + 1] - (slides ? 0 : sums[i + 1 - k]) is var cost && cost < best)
            {
                (best, answer) = (cost, i - k + 2);
            }
        }

        return answer;
    }

    private void Consider(int start)
    {
        long cost = bug switch
        {
            Bug.SumIsAByte => (byte)_sum,
            Bug.SumIsAShort => (short)_sum,
            Bug.SumIsAnUnsignedShort => (ushort)_sum,
            _ => (int)_sum,
        };
        if (cost < _best || (cost == _best && bug == Bug.LastTieWins))
        {
            (_best, _answer) = (cost, start);
        }
    }
}
