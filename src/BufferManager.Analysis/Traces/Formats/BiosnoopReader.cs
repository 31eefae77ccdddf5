using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>
/// Reads the output of BCC's biosnoop: time, command, process, DISK, T, SECTOR, BYTES, and further columns that differ
/// with its version and options. A command's name may hold spaces, so fields are counted from the right.
/// </summary>
internal sealed class BiosnoopReader(RequestBuilder requests) : RequestReader
{
    public static readonly LineFormat Format =
        new("Biosnoop", static rows => rows.Any(IsHeader), static requests => new BiosnoopReader(requests));

    private static readonly string[] Header = ["DISK", "T", "SECTOR", "BYTES"];

    /// <summary>How many columns follow BYTES, once the header has come.</summary>
    private int? _columnsAfter;

    public override string WhatCounts => ", below a header with DISK, T, SECTOR and BYTES";

    public override bool TryRead(Row row, out BlockRequest request)
    {
        request = default;
        if (!row.BeginsWithDigit && IsOtherLine(row))
        {
            return false;
        }

        int bytes = row.Count - 1 - (_columnsAfter ?? throw requests.Invalid(row, 0, "biosnoop's header above its rows"));

        // With -P, the letter of the pattern follows a size of seven digits without a space.
        bool hasLetter = bytes > 0 && row.Bytes(bytes + 1) is { Count: > 7 } next
            && next.Array![next.Offset + next.Count - 1] is (byte)'S' or (byte)'R';
        bytes += hasLetter ? 1 : 0;
        int sector = bytes - 1;
        int type = bytes - 2;
        Direction direction = type > 1 ? OperationCodes.OfRwbs(row.Bytes(type)) : Direction.Unreadable;
        if (direction == Direction.Unreadable)
        {
            throw requests.Invalid(row, Math.Max(0, type), "a whole row of biosnoop's, with R or W in the column T");
        }

        // A flush has no bytes, and any number for its sector.
        Amount count = hasLetter && ulong.TryParse(row.Text(bytes).TrimEnd('S', 'R'), out ulong size)
            ? new Amount(Role.ByteCount, size, bytes)
            : requests.Read(row, bytes, Role.ByteCount);
        if (direction == Direction.Neither || count.Value == 0)
        {
            return true;
        }

        // Where the disk is left blank, the field before T is the process.
        int disk = type - 1;
        if (row.IsDigits(disk) || (row.Bytes(disk).Count is 7 or 9 && row.Text(disk) is "Unknown" or "<unknown>"))
        {
            requests.WarnOnce(row, "this row names no disk. It and others like it are skipped.");
            return true;
        }

        Amount start = requests.Read(row, sector, Role.StartSector);
        request = requests.Build(row, start, count, direction, requests.Volumes.Of(row, row.Bytes(disk)));
        return true;
    }

    private static bool IsHeader(Row row) =>
        !row.BeginsWithDigit
            && row.Texts().SkipWhile(static name => name != Header[0]).Take(Header.Length).SequenceEqual(Header);

    /// <summary>Reads the header, what a shell prints above it, and what BCC prints among the rows.</summary>
    private bool IsOtherLine(Row row)
    {
        if (IsHeader(row))
        {
            _columnsAfter = row.Count - 1 - Array.IndexOf(row.Texts(), Header.Last());
            return true;
        }

        if (row.Texts() is ["Possibly", "lost", ..] or ["lost" or "Lost", _, "events", ..])
        {
            requests.WarnOnce(row, "biosnoop lost events here, so the trace is not complete.");
            return true;
        }

        return _columnsAfter is null || row.Texts() is ["^C"];
    }
}
