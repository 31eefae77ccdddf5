using System.Text.RegularExpressions;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Reads blkparse's default text: device, CPU, sequence, time, process, action, RWBS, and then "sector + count".</summary>
internal sealed class BlkparseRows(Requests requests) : ITraceRows
{
    private const int Action = 5;
    private const int Sector = 7;

    private static readonly int[] Device = [0];
    private static readonly Regex Event = new(@"^\s*\d+,\d+\s+\d+\s+\d+\s+\d+[.,]\d+\s+\d+\s+(\S+\s+)?[A-Za-z]{1,2}\s");
    private static readonly Regex Summary = new(@"^(CPU\s*\d+|Total|All Devices) ?\(.*\):|^Throughput ");

    private bool _isInSummary;

    public static bool Fit(IReadOnlyList<Row> rows) => rows.FirstOrDefault(static row => !IsNote(row)) is { } first && Event.IsMatch(first.Line);

    public bool Add(Row row)
    {
        if (row.Count <= Action + 1 || !row.IsDigits(1) || !row.IsDigits(2) || !row.IsDigits(Action - 1))
        {
            _isInSummary |= Summary.IsMatch(row.Line);
            return _isInSummary || IsNote(row) ? false : throw row.Fault(requests.InvalidId, 0, "an event in blkparse's default format");
        }

        _isInSummary = false;
        if (row.Bytes(Action) is not { Count: 1 } action || action.Array![action.Offset] != 'D')
        {
            return false;
        }

        // After an optional F for a flush comes the one letter that says what is done.
        Direction direction = row.Text(Action + 1).TrimStart('F') switch { ['R', ..] => Direction.Read, ['W', ..] => Direction.Write, _ => Direction.All };
        if (direction == Direction.All || (row.Text(Sector + 1) != "+" && row.Text(row.Count - 1) is [.., ']']))
        {
            // With no "+", it is a flush or a SCSI command, whose number is no sector.
            return false;
        }

        Amount start = requests.Read(row, Sector, Role.StartSector);
        Amount count = requests.Read(row, Sector + 2, Role.SectorCount);
        requests.Add(row, start, row.Count > Sector + 3 ? count : throw row.Fault(requests.InvalidId, row.Count, "the process, in brackets"), direction, requests.Volumes.Of(row, Device));
        return true;
    }

    private static bool IsNote(Row row) => row.Text(0) == "Input" && row.Text(1) == "file";
}
