using System.Globalization;
using System.Text.RegularExpressions;
using BufferManager.Text;

namespace BufferManager.Tables;

internal enum LineKind
{
    Content,
    Comment,

    /// <summary>A blank line, an empty row, a rule or a code fence.</summary>
    Nothing,

    /// <summary>Such as psql's "(3 rows)", in any language.</summary>
    RowCount,
}

/// <summary>One line of a table's text, without its line end.</summary>
internal readonly record struct TextLine(byte[] Text, int Start, int End, long Number)
{
    /// <summary>A row that begins with a failed formula is a row gone wrong, not a comment.</summary>
    private static readonly Regex SpreadsheetError =
        new(@"^#(N/A|NAME\?|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!|#+\s*([,;\t]|$)(?=.*\d))");

    private static readonly Regex Decoration = new(@"^(```|~~~|[\s,;|""]*$|[-+=|:\s,;]*(--|==)[-+=|:\s,;]*$)");
    private static readonly Regex RowCount = new(@"^\(([0-9]{1,18}) ?\p{L}[^()0-9]*\)[\s,;]*$");

    public LineKind Kind
    {
        get
        {
            int position = Start;
            int initial = ' ';
            while (position < End && Characters.IsBlank(initial))
            {
                initial = Characters.Next(Text, ref position, End);
            }

            // The second character spares most comments and quoted rows a regular expression.
            int second = position < End ? Text[position] : ' ';
            return initial switch
            {
                _ when Characters.IsBlank(initial) => LineKind.Nothing,
                '#' => second != ' ' && SpreadsheetError.IsMatch(Trimmed) ? LineKind.Content : LineKind.Comment,
                '"' when second > ',' => LineKind.Content,
                '`' or '~' or ',' or ';' or '|' or '"' or '-' or '+' or '=' or ':'
                    when Decoration.IsMatch(Trimmed) => LineKind.Nothing,
                '(' when RowCount.IsMatch(Trimmed) => LineKind.RowCount,
                _ => LineKind.Content,
            };
        }
    }

    /// <summary>The first character that only a binary file holds.</summary>
    public int? BinaryCharacter =>
        Array.FindIndex(Text, Start, End - Start, static value => Characters.IsBinary(value)) is >= 0 and int index
            ? Text[index]
            : null;

    public string Trimmed =>
        Characters.Decode(Text, Start, End).Trim().Trim((char)Characters.ByteOrderMark, (char)Characters.ControlZ);

    public long DeclaredRows => long.Parse(RowCount.Match(Trimmed).Groups[1].Value, CultureInfo.InvariantCulture);

    /// <summary>What follows the # of a comment.</summary>
    public TextLine Uncommented => this with { Start = Array.IndexOf(Text, (byte)'#', Start) + 1 };

    /// <summary>The same line with bytes of its own.</summary>
    public TextLine Copy() => new([.. new ArraySegment<byte>(Text, Start, End - Start)], 0, End - Start, Number);
}
