using System.Globalization;
using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>Classifies a line by its text alone. A line of digits is both a number and states.</summary>
internal static class LineKinds
{
    /// <summary>No N and K together have more digits.</summary>
    private const int MaxHeaderDigits = 20;

    extension(Line line)
    {
        public bool IsBlank => line.TokenCount == 0;

        /// <summary>A # line, or a fence of the kind that Markdown puts round code.</summary>
        public bool IsComment
        {
            [MethodImpl(Jit.Inline)]
            get => line.Initial == '#' || (line.Initial is '`' or '~' && line.IsFence);
        }

        /// <summary>It begins with a letter, or with a word in Markdown's bold.</summary>
        public bool IsTitle => Characters.IsLetter(line.Initial) || (line.Initial == '*' && line.BeginsWithBoldWord);

        public bool IsNumber => line.TokenCount == 1 && line.First.IsNumeric;

        public bool IsTwoNumbers
        {
            [MethodImpl(Jit.Inline)]
            get => line.TokenCount == 2 && line.First.IsNumeric && line.Second.IsNumeric;
        }

        public bool IsStates => line.TokenCount == 1 && line.StrayColumn == 0;

        public bool HeadsAnswers => line.Mentions("output") || line.Mentions("answer");

        public bool HeadsInput => line.Mentions("input");

        public bool MayBeCount => line.IsStates && line.First.IsWithin(1, CaseCount.Max) && !line.First.HasLeadingZero;

        /// <summary>Two numbers of at most ten digits each. Longer ones are states with a space among them.</summary>
        public bool MayBeHeader => line.IsTwoNumbers && Math.Max(line.First.Value, line.Second.Value) < Token.TooLarge;

        public bool IsMeantAsHeader => line.TokenCount >= 2 && line.First.IsNumeric;

        /// <summary>The line has a lock or is too long for a header, although it may also have invalid characters.</summary>
        public bool IsMeantAsStates => (line.HasLock || line.IsOneLongToken) && Cells.IsState(line.Initial) && !line.IsTitle;

        private bool HasLock => line.First.HasLock || line.Second.HasLock;

        private bool IsOneLongToken => line.TokenCount == 1 && line.StateCount > MaxHeaderDigits;

        private bool IsFence => line.Beginning.StartsWith(new string((char)line.Initial, 3), StringComparison.Ordinal);

        private bool BeginsWithBoldWord =>
            line.Beginning is ['*', '*', char first, char second, ..]
                && Characters.IsLetter(first) && Characters.IsLetter(second);

        private bool Mentions(string word) =>
            CultureInfo.InvariantCulture.CompareInfo.IndexOf(line.Beginning, word, CompareOptions.OrdinalIgnoreCase) >= 0;
    }
}
