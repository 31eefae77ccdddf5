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

/// <summary>How the quotes of a line end. Misplaced means that more text follows a closing quote in the same cell.</summary>
internal enum Quotes
{
    Closed,
    Open,
    Misplaced,
}

/// <summary>One line of a table's text, without its line end.</summary>
internal readonly record struct TextLine(byte[] Text, int Start, int End, long Number)
{
    /// <summary>A row that begins with a failed formula is a row gone wrong, not a comment.</summary>
    private static readonly Regex SpreadsheetError =
        new(@"^#(N/A|NAME\?|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!|#+\s*([,;\t]|$)(?=.*\d))");

    private static readonly Regex Decoration =
        new(@"^((```|~~~)[^,;\t|]*[\s,;]*|([\s,;|]|"" *"")*|[-+=|:\s,;]*(--|==)[-+=|:\s,;]*|[\u2500-\u257F\s]+)$");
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
                '/' when second == '/' && Trimmed is "//" or [_, _, ' ' or '\t', ..] => LineKind.Comment,
                '"' when second > ',' => LineKind.Content,
                '`' or '~' or ',' or ';' or '|' or '"' or '-' or '+' or '=' or ':' or (>= '\u2500' and <= '\u257F')
                    when Decoration.IsMatch(Trimmed) => LineKind.Nothing,
                '(' when RowCount.IsMatch(Trimmed) => LineKind.RowCount,
                _ => LineKind.Content,
            };
        }
    }

    /// <summary>The first character that only a binary file holds.</summary>
    public int? BinaryCharacter
    {
        get
        {
            int index = Array.FindIndex(Text, Start, End - Start, static value => Characters.IsBinary(value));
            return index >= 0 ? Text[index] : null;
        }
    }

    public string Trimmed =>
        Characters.Decode(Text, Start, End).Trim().Trim((char)Characters.ByteOrderMark, (char)Characters.ControlZ);

    public long DeclaredRows => long.Parse(RowCount.Match(Trimmed).Groups[1].Value, CultureInfo.InvariantCulture);

    /// <summary>What follows the # or // of a comment.</summary>
    public TextLine Uncommented => this with { Start = Array.IndexOf(Text, (byte)Trimmed[0], Start) + (Trimmed[0] == '#' ? 1 : 2) };

    public bool HasDigit => Array.FindIndex(Text, Start, End - Start, static value => (uint)(value - '0') <= 9) >= 0;

    public bool Has(char character) => Array.IndexOf(Text, (byte)character, Start, End - Start) >= 0;

    /// <summary>This line and the next as one, for a quoted cell that spans both.</summary>
    public TextLine Join(TextLine next) => With([.. Copy().Text, (byte)'\n', .. next.Copy().Text]);

    /// <summary>Follows the quotes of a CSV row, whose cells may be separated by any of these characters.</summary>
    public Quotes ScanQuotes(string delimiters)
    {
        bool isInside = false;
        char previous = delimiters[0];
        for (int position = Start; position < End; position++)
        {
            char next = (char)Text[position];
            if (next == '"' && (isInside || previous == '"' || delimiters.Contains(previous)))
            {
                isInside = !isInside;
                previous = next;
            }
            else if (!isInside && (next != ' ' || delimiters == " "))
            {
                if (previous == '"' && !delimiters.Contains(next))
                {
                    return Quotes.Misplaced;
                }

                previous = next == '"' ? default : next;
            }
        }

        return isInside ? Quotes.Open : Quotes.Closed;
    }

    /// <summary>A line with the same number and other bytes.</summary>
    public TextLine With(byte[] text) => new(text, 0, text.Length, Number);

    /// <summary>The same line with bytes of its own.</summary>
    public TextLine Copy() => With([.. new ArraySegment<byte>(Text, Start, End - Start)]);
}
