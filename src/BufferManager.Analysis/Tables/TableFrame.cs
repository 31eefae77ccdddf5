using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using BufferManager.Text;

namespace BufferManager.Tables;

/// <summary>
/// Puts plain delimiters into tables that are drawn for the eye. Unicode lines become bars. In the text of Format-Table and
/// of psql's border 0, the gaps in the rule below the header show the columns, and a tab is put into each gap.
/// </summary>
internal sealed class TableFrame
{
    private static readonly Regex RuleWithGaps = new("^ *-+( +-+)+ *$");
    private static readonly Regex Gap = new("(?<=-) +(?=-)");
    private static readonly Regex VerticalLine = new("[\u2502\u2503\u2551]");
    private static readonly Regex BlankBetweenWords = new(@"(?<=\S) (?= *\S)");

    /// <summary>The rules that are not in use yet. Each of several joined tables has its own widths.</summary>
    private readonly Queue<(long Line, (int Start, int End)[] Gaps)> _rules = new();
    private (int Start, int End)[] _gaps = [];
    private int[] _cuts = [];
    private bool _hasBoxLines;

    public bool IsPlain => !_hasBoxLines && !HasGaps;

    public bool HasGaps => _gaps.Length > 0;

    /// <summary>Notes the gaps if the line is a rule.</summary>
    public void Learn(TextLine line)
    {
        if (!line.Has('-') || line.Kind != LineKind.Nothing)
        {
            return;
        }

        string rule = TextOf(line);
        if (RuleWithGaps.IsMatch(rule))
        {
            _rules.Enqueue((line.Number, [.. Gap.Matches(rule).Cast<Match>().Select(static gap => (gap.Index, gap.Index + gap.Length))]));
        }
    }

    /// <summary>Decides from the first lines which frame the table has, if any.</summary>
    public void Choose(IReadOnlyList<TextLine> lines)
    {
        // A Unicode line in a row that has another delimiter is data.
        _hasBoxLines = lines.Any(static line => !FirstLines.Separators.Any(line.Has) && VerticalLine.IsMatch(TextOf(line)));
        if (_rules.Count > 0 && !_hasBoxLines)
        {
            (long rule, _gaps) = _rules.Peek();
            bool allFit = lines.SkipWhile(line => line.Number < rule - 1).TakeWhile(static line => line.Kind != LineKind.RowCount)
                .All(line => line.Kind != LineKind.Content || HasOneWordPerColumn(line) || FindCuts(line, out _));
            if (!allFit)
            {
                _gaps = [];
            }
        }
    }

    /// <summary>Each character keeps its position. The bytes of the line may be changed in place.</summary>
    [MethodImpl(Jit.Hot)]
    public TextLine Redraw(TextLine line)
    {
        while (_rules.Count > 0 && _rules.Peek().Line <= line.Number + 1)
        {
            var gaps = _rules.Dequeue().Gaps;
            _gaps = HasGaps ? gaps : [];
        }

        if (!HasGaps || line.Kind is LineKind.Nothing or LineKind.RowCount)
        {
            return _hasBoxLines ? Replace(line, VerticalLine, "|") : line;
        }

        bool fits = FindCuts(line, out bool isReliable);
        if (!(fits && isReliable) && HasOneWordPerColumn(line))
        {
            return Replace(line, BlankBetweenWords, "\t");
        }

        foreach (int cut in fits ? _cuts : [])
        {
            line.Text[cut] = (byte)'\t';
        }

        return line;
    }

    private static string TextOf(TextLine line) => Characters.Decode(line.Text, line.Start, line.End);

    private static TextLine Replace(TextLine line, Regex old, string delimiter) =>
        line.With(Encoding.UTF8.GetBytes(old.Replace(TextOf(line), delimiter)));

    private bool HasOneWordPerColumn(TextLine line) => BlankBetweenWords.Split(TextOf(line)).Length == _gaps.Length + 1;

    // Finds the last space within each gap, because a cell may reach into a gap from either side. The result is not
    // reliable for a header, or for characters beyond ASCII, which may be drawn two columns wide.
    [MethodImpl(Jit.Hot)]
    private bool FindCuts(TextLine line, out bool isReliable)
    {
        if (_cuts.Length != _gaps.Length)
        {
            _cuts = new int[_gaps.Length];
        }

        bool isAscii = true;
        isReliable = false;
        int gap = 0;
        int cut = -1;
        for (int position = line.Start, column = 0; position < line.End && gap < _gaps.Length; position++)
        {
            byte next = line.Text[position];
            isAscii &= next < 0x80;
            if (next == ' ' && column >= _gaps[gap].Start)
            {
                cut = position;
            }

            if (!Characters.IsContinuation(next) && ++column == _gaps[gap].End && cut >= 0)
            {
                _cuts[gap++] = cut;
                cut = -1;
            }
            else if (column >= _gaps[gap].End)
            {
                return false;
            }
        }

        isReliable = isAscii && line.HasDigit;
        return gap == _gaps.Length;
    }
}
