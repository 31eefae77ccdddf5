using System.Globalization;
using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Reads Process Monitor's CSV export, whose columns the user may choose and order.</summary>
internal sealed class ProcessMonitorRows : ITraceRows
{
    // Digits are grouped as the locale has it: by any mark, and in India by twos.
    private const string Grouped = @"[0-9]+(?:[^0-9A-Za-z][0-9]{2,4})*";

    private static readonly Regex Detail = new($@"^Offset: (-1|{Grouped}), Length: ({Grouped})(?:, |$)");

    private readonly Requests _requests;

    public ProcessMonitorRows(TraceFormat format, string[] names, Place place, Requests requests)
    {
        _requests = requests;
        Fields = [.. format.Headings.Select(heading => ColumnName.IndexIn(names, heading) is >= 0 and int field
            ? field
            : throw new BufferInputException(ErrorIds.MissingColumn, place, $"the columns {ColumnName.List(names)}", $"a column {heading}, as Process Monitor exports it"))];
    }

    /// <summary>Those of Operation, Path, Result and Detail.</summary>
    public int[] Fields { get; }

    public bool Add(Row row)
    {
        if (row.Count <= Fields.Max())
        {
            throw row.Fault(_requests.InvalidId, row.Count, Wording.Count(Fields.Max() + 1, "field"));
        }

        // The names in capitals are those of its advanced output.
        Direction direction = row.Text(Fields[0]) switch
        {
            "ReadFile" or "IRP_MJ_READ" or "FASTIO_READ" => Direction.Read,
            "WriteFile" or "IRP_MJ_WRITE" or "FASTIO_WRITE" => Direction.Write,
            _ => Direction.All,
        };
        if (direction == Direction.All || row.Text(Fields[2]) != "SUCCESS")
        {
            return false;
        }

        Match detail = Detail.Match(row.Text(Fields[3]));
        if (detail.Groups[1].Value == "-1")
        {
            _requests.WarnOnce(row.Place, "this row appends to its file, at an offset that was not recorded. It and others like it are skipped.");
            return true;
        }

        // Windows ignores the letter case of a path.
        _requests.Add(row, Read(1, Role.StartByte), Read(2, Role.ByteCount), direction, _requests.Volumes.Of(row, row.Text(Fields[1]).ToUpperInvariant()));
        return true;

        Amount Read(int group, Role role) => ulong.TryParse(string.Concat(detail.Groups[group].Value.Where(char.IsDigit)), NumberStyles.None, CultureInfo.InvariantCulture, out ulong value)
            ? new Amount(role, value, Fields[3])
            : throw row.Fault(_requests.InvalidId, Fields[3], "'Offset: n, Length: n'");
    }
}
