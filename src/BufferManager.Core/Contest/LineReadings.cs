using System.Globalization;
using BufferManager.Maps;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>What a line looks like, wherever it stands.</summary>
internal static class LineReadings
{
    /// <summary>No N or K is longer, so a longer token is more likely states.</summary>
    private const int MaxNumberLength = 10;

    extension(Line line)
    {
        /// <summary>A # line, or a fence of the kind that Markdown puts round code.</summary>
        public bool IsComment => line.Initial == '#' || (line.Initial is '`' or '~' && line.Head.StartsWith(new string((char)line.Initial, 3), StringComparison.Ordinal));

        /// <summary>It begins with a letter, or with a word in Markdown's bold.</summary>
        public bool IsTitle => Characters.IsLetter(line.Initial)
            || (line is { Initial: '*', StrayColumn: > 0, Head: ['*', '*', char first, char second, ..] } && Characters.IsLetter(first) && Characters.IsLetter(second));

        public bool HeadsAnswers => line.Mentions("output") || line.Mentions("answer");

        public bool HeadsInput => line.Mentions("input");

        public bool IsNumber => line.TokenCount == 1 && line.First.IsNumeric;

        public bool MayBeCount => line.IsStates && line.First.IsWithin(1, CaseCount.Max) && !line.First.HasLeadingZero;

        public bool IsTwoNumbers => line.TokenCount == 2 && line.First.IsNumeric && line.Second.IsNumeric;

        public bool IsMeantAsHeader => line.TokenCount >= 2 && line.First.IsNumeric;

        public bool IsMeantAsStates => Cells.IsState(line.Initial) && (line.HasLock || (line.TokenCount == 1 && line.StateCount > 2 * MaxNumberLength));

        /// <summary>Whether a line among states may be the next header, good or bad, and not only states with a space.</summary>
        public bool IsHeaderLike(bool isAfterBlank) => line.TokenCount == 2 && !line.HasLock && line.First.IsNumeric
            && (isAfterBlank || (line.Second.IsNumeric && Math.Max(line.First.Length, line.Second.Length) <= MaxNumberLength));

        private bool Mentions(string word) => CultureInfo.InvariantCulture.CompareInfo.IndexOf(line.Head, word, CompareOptions.OrdinalIgnoreCase) >= 0;
    }
}
