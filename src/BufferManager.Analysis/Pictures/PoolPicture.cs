using System.Text;
using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Pictures;

/// <summary>
/// Draws a pool in plain ASCII. All meaning is in the characters; <see cref="PictureColours"/> only adds to it.
/// </summary>
internal static class PoolPicture
{
    public const char WindowMark = '^';
    public const char LockMark = '\'';

    /// <summary>The narrowest line that has room for a label and ten cells.</summary>
    public const int MinWidth = 24;

    private const int MaxCaptions = 10;

    public static IEnumerable<string> Draw(BufferMap map, IReadOnlyList<FlushWindow> windows, int width)
    {
        var layout = PictureLayout.For(map.BufferCount, width);
        string counts = $"{Wording.Count(map.BufferCount, "buffer")}: {Wording.Number(map.FreeCount)} free, "
            + $"{Wording.Number(map.OccupiedCount)} occupied, {Wording.Number(map.LockedCount)} locked";
        return
        [
            .. Wrap(counts.Split(' '), " ", width),
            .. windows.Take(MaxCaptions).SelectMany(window => Wrap(Caption(window).Split(' '), " ", width)),
            .. windows.Count > MaxCaptions
                ? [$"... and {Wording.Number(windows.Count - MaxCaptions)} more"]
                : Array.Empty<string>(),
            "",
            .. Rows(map, windows, layout),
            "",
            .. Legend(layout, windows.Any(static window => window.Found), width),
        ];
    }

    private static string Caption(FlushWindow window) => window.Cost is { } cost
        ? $"Window for {Wording.Count(window.BlockCount, "block")}: buffers {window.Start}-{window.End}, "
            + $"cost {Wording.Number(cost)}, {Wording.Number(window.FlushCount)} to flush"
        : $"No window for {Wording.Count(window.BlockCount, "block")}. {window.Reason}";

    private static IEnumerable<string> Rows(BufferMap map, IReadOnlyList<FlushWindow> windows, PictureLayout layout)
    {
        for (int index = 0; index < map.BufferCount;)
        {
            string label = $"{index + 1}".PadLeft(layout.LabelWidth);
            var cells = new StringBuilder();
            var marks = new StringBuilder();
            while (cells.Length < layout.CellsPerRow && index < map.BufferCount)
            {
                int count = Math.Min(layout.BuffersPerCell, map.BufferCount - index);
                Tally tally = Tally.Of(map.Packed, index, count);
                bool inWindow = windows.Any(window => index < window.End && index + count >= window.Start);
                cells.Append(Shade(tally, count));
                char lockMark = tally.Locked > 0 && tally.Locked < count ? LockMark : ' ';
                marks.Append(inWindow ? WindowMark : lockMark);
                index += count;
            }

            yield return $"{label} |{cells}|";
            if (marks.ToString().TrimEnd() is { Length: > 0 } marked)
            {
                yield return new string(' ', label.Length + 2) + marked;
            }
        }
    }

    /// <summary>The mean worthiness of the unlocked buffers. Only a cell with nothing to flush shows 0.</summary>
    private static char Shade(Tally tally, int count)
    {
        int unlocked = count - tally.Locked;
        if (tally.Occupied == 0)
        {
            return Cells.ToState(unlocked == 0 ? Cells.Locked : Cells.Free);
        }

        return Cells.ToState((int)Math.Max(1, (tally.Worthiness + (unlocked / 2)) / unlocked));
    }

    private static IEnumerable<string> Legend(PictureLayout layout, bool hasWindow, int width)
    {
        bool isSummary = layout.BuffersPerCell > 1;
        IEnumerable<string> keys = Wrap(
            [
                "|0| free",
                "|123456789| worthiness",
                "|*| locked",
                .. isSummary ? [$"{LockMark} some locked"] : Array.Empty<string>(),
                .. hasWindow ? [$"{WindowMark} window"] : Array.Empty<string>(),
            ],
            "   ",
            width);
        string scale = $"Each character is the mean of {Wording.Number(layout.BuffersPerCell)} buffers.";
        return isSummary ? keys.Concat(Wrap(scale.Split(' '), " ", width)) : keys;
    }

    private static IEnumerable<string> Wrap(string[] items, string separator, int width)
    {
        string line = items[0];
        foreach (string item in items.Skip(1))
        {
            if (line.Length + separator.Length + item.Length > width)
            {
                yield return line;
                line = item;
            }
            else
            {
                line += separator + item;
            }
        }

        yield return line;
    }
}
