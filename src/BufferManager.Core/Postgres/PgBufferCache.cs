using System.Globalization;
using BufferManager.Maps;
using BufferManager.Messages;

namespace BufferManager.Postgres;

/// <summary>Builds a map from the rows of PostgreSQL's pg_buffercache view, in any order, and keeps none of them.</summary>
internal sealed class PgBufferCache
{
    public const string BufferId = "bufferid";
    public const string UsageCount = "usagecount";
    public const string IsDirty = "isdirty";
    public const string PinningBackends = "pinning_backends";

    private const int MaxUsageCount = 5;
    private const int DirtyPenalty = 3;

    /// <summary>A cell that no state has: all bits set.</summary>
    private const int Unseen = 15;

    private ulong[] _cells = [];
    private int _bufferCount;
    private int _rows;
    private long _emptyRows;

    /// <summary>The place of the row that <see cref="Add"/> takes next.</summary>
    public Place NextRow => Place.Row(_rows + _emptyRows + 1);

    /// <summary>Adds a row, whose values are text as exported; null is NULL.</summary>
    public void Add(string? bufferId, string? usageCount, string? isDirty, string? pinningBackends)
    {
        // A spreadsheet saves an empty row as its delimiters.
        if (IsNull(bufferId) && IsNull(usageCount) && IsNull(isDirty) && IsNull(pinningBackends))
        {
            _emptyRows++;
            return;
        }

        int index = Whole(BufferId, bufferId, 1, BufferMap.MaxBufferCount) - 1;
        int cell = CellOf(usageCount, isDirty, pinningBackends);
        MakeRoom(index + 1);
        if (Cells.Get(_cells, index) != Unseen)
        {
            throw new BufferInputException(
                ErrorIds.DuplicateBufferId, NextRow, $"{BufferId} {index + 1} a second time", "each buffer once, from one snapshot");
        }

        Cells.Set(_cells, index, cell);
        _bufferCount = Math.Max(_bufferCount, index + 1);
        _rows++;
    }

    /// <summary>The map. Buffers that had no row are locked, and <paramref name="warning"/> says so.</summary>
    public BufferMap Build(out string? warning)
    {
        if (_rows == 0)
        {
            throw new BufferInputException(ErrorIds.NoRows, "Found no rows; expected the rows of the pg_buffercache view.");
        }

        warning = null;
        for (int index = 0, missing = _bufferCount - _rows; missing > 0; index++)
        {
            if (Cells.Get(_cells, index) == Unseen)
            {
                warning ??= $"No row for {Wording.Count(missing, "buffer")} of {Wording.Number(_bufferCount)}, "
                    + $"the first being {BufferId} {index + 1}. A buffer with no row is treated as locked.";
                Cells.Set(_cells, index, Cells.Locked);
                missing--;
            }
        }

        Array.Resize(ref _cells, Cells.WordsFor(_bufferCount));
        return new BufferMap(_cells, _bufferCount);
    }

    private static bool IsNull(string? value) => value?.Trim().ToUpperInvariant() is null or "" or "NULL" or "[NULL]" or "<NULL>" or "(NULL)" or @"\N";

    private int CellOf(string? usageCount, string? isDirty, string? pinningBackends)
    {
        // The view has NULL in all three for an unused buffer, and in none for any other.
        bool unused = IsNull(usageCount);
        int usage = unused ? 0 : Whole(UsageCount, usageCount, 0, MaxUsageCount);
        bool dirty = !(unused && IsNull(isDirty)) && Boolean(IsDirty, isDirty);
        bool pinned = !(unused && IsNull(pinningBackends)) && Whole(PinningBackends, pinningBackends, 0, int.MaxValue) > 0;
        return pinned ? Cells.Locked : unused ? Cells.Free : usage + 1 + (dirty ? DirtyPenalty : 0);
    }

    private int Whole(string column, string? value, int least, int most)
    {
        // Data-frame tools write a column of whole numbers that has NULLs as "3.0". "1.000" could be a thousand.
        string digits = value?.Trim() ?? "";
        digits = digits.EndsWith(".0", StringComparison.Ordinal) ? digits.Substring(0, digits.Length - 2) : digits;
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most
            ? number
            : throw BadValue(column, value, Wording.WholeNumber(least, most));
    }

    private bool Boolean(string column, string? value) => value?.Trim().ToUpperInvariant() switch
    {
        "T" or "TRUE" or "1" or "Y" or "YES" => true,
        "F" or "FALSE" or "0" or "N" or "NO" => false,
        _ => throw BadValue(column, value, "t, f, true, false, 1 or 0"),
    };

    private BufferInputException BadValue(string column, string? value, string expected) =>
        new(ErrorIds.InvalidColumnValue, NextRow, $"{(value is null ? "NULL" : Wording.Quote(value))} in the column {column}", expected);

    private void MakeRoom(int bufferCount)
    {
        int words = _cells.Length;
        if (Cells.WordsFor(bufferCount) > words)
        {
            int capacity = (int)Math.Min(Math.Max(bufferCount, 2L * words * Cells.PerWord), BufferMap.MaxBufferCount);
            Array.Resize(ref _cells, Cells.WordsFor(capacity));
            Cells.Fill(_cells, words * Cells.PerWord, (_cells.Length - words) * Cells.PerWord, Unseen);
        }
    }
}
