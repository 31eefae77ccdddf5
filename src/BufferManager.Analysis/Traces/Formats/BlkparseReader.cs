using System.Text.RegularExpressions;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>
/// Reads blkparse's default text: device, CPU, sequence, time, process, action, RWBS, and then "sector + count".
/// </summary>
internal sealed class BlkparseReader(RequestBuilder requests) : RequestReader
{
    public static readonly LineFormat Format = new("Blkparse", Fits, static requests => new BlkparseReader(requests));

    private const int Cpu = 1;
    private const int Sequence = 2;
    private const int Process = 4;
    private const int Action = 5;
    private const int Rwbs = 6;
    private const int Sector = 7;
    private const int Plus = 8;
    private const int SectorCount = 9;

    private static readonly int[] Device = [0];
    private static readonly Regex Event = new(@"^\s*\d+,\d+\s+\d+\s+\d+\s+\d+[.,]\d+\s+\d+\s+(\S+\s+)?[A-Za-z]{1,2}\s");
    private static readonly Regex Summary = new(@"^(CPU\s*\d+|Total|All Devices) ?\(.*\):|^Throughput ");

    private bool _isInSummary;

    public override string WhatCounts => ", as a D event";

    public override bool TryRead(Row row, out BlockRequest request)
    {
        request = default;
        if (!IsEvent(row))
        {
            _isInSummary |= Summary.IsMatch(row.Line);
            return _isInSummary || IsNote(row)
                ? false
                : throw requests.Invalid(row, 0, "an event in blkparse's default format");
        }

        _isInSummary = false;
        if (row.Bytes(Action) is not { Count: 1 } action || action.Array![action.Offset] != 'D')
        {
            return false;
        }

        // After an optional F for a flush comes the one letter that says what is done.
        Direction direction = row.Text(Rwbs).TrimStart('F') switch
        {
            ['R', ..] => Direction.Read,
            ['W', ..] => Direction.Write,
            _ => Direction.All,
        };

        // With no "+", it is a flush or a SCSI command, whose number is no sector.
        if (direction == Direction.All || (row.Text(Plus) != "+" && row.Text(row.Count - 1) is [.., ']']))
        {
            return false;
        }

        Amount start = requests.Read(row, Sector, Role.StartSector);
        Amount count = requests.Read(row, SectorCount, Role.SectorCount);
        if (row.Count == SectorCount + 1)
        {
            throw requests.Invalid(row, row.Count, "the process, in brackets");
        }

        request = requests.Build(row, start, count, direction, requests.Volumes.Of(row, Device));
        return true;
    }

    private static bool Fits(IReadOnlyList<Row> rows) =>
        rows.FirstOrDefault(static row => !IsNote(row)) is { } first && Event.IsMatch(first.Line);

    private static bool IsEvent(Row row) =>
        row.Count > Rwbs && row.IsDigits(Cpu) && row.IsDigits(Sequence) && row.IsDigits(Process);

    private static bool IsNote(Row row) => row.Text(0) == "Input" && row.Text(1) == "file";
}
