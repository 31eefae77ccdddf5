using System.Globalization;
using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>
/// Reads Process Monitor's CSV export, whose columns the user may choose and order. It shows a program's request, and again the
/// paging I/O that Windows does for it, so paging rows count only in a log that has no others.
/// </summary>
internal sealed class ProcessMonitorReader(RequestBuilder requests, int[] fields) : RequestReader
{
    public static readonly ExportFormat Format =
        new("ProcessMonitor", "Process Monitor", static (requests, fields) => new ProcessMonitorReader(requests, fields))
        {
            Header = ["Operation", "Path", "Result", "Detail"],
        };

    // Digits are grouped as the locale has it: by any mark, and in India by twos.
    private const string Grouped = @"[0-9]+(?:[^0-9A-Za-z][0-9]{2,4})*";

    private const string PagingFlag = "Paging I/O";

    private const string PagingWarning =
        "the log has both a program's requests and the paging I/O that Windows does for them. The paging rows are left out.";

    private static readonly Regex Detail = new($@"^Offset: (?<offset>-1|{Grouped}), Length: (?<length>{Grouped})(?:, |$)");

    private readonly int _operation = fields[0];
    private readonly int _path = fields[1];
    private readonly int _result = fields[2];
    private readonly int _detail = fields[3];
    private readonly int _leastWidth = fields.Max() + 1;

    /// <summary>The paging requests so far. They are dropped at the first request of a program.</summary>
    private readonly List<BlockRequest> _paging = [];
    private bool _hasProgramRequests;

    public override bool TryRead(Row row, out BlockRequest request)
    {
        request = default;
        if (row.Count < _leastWidth)
        {
            throw requests.Invalid(row, row.Count, Wording.Count(_leastWidth, "field"));
        }

        Direction direction = DirectionOf(row);
        if (direction == Direction.Neither || row.Text(_result) != "SUCCESS")
        {
            return false;
        }

        string detailText = row.Text(_detail);
        bool isPaging = detailText.Contains(PagingFlag);
        if (isPaging && _hasProgramRequests)
        {
            requests.WarnOnce(row, PagingWarning);
            return true;
        }

        GroupCollection detail = Detail.Match(detailText).Groups;
        if (detail["offset"].Value == "-1")
        {
            requests.WarnOnce(row,
                "this row appends to its file, at an offset that was not recorded. It and others like it are skipped.");
            return true;
        }

        Amount start = Read(row, detail["offset"].Value, Role.StartByte);
        Amount count = Read(row, detail["length"].Value, Role.ByteCount);

        // Windows ignores the letter case of a path.
        BlockRequest built = requests.Build(row, start, count, direction, requests.Volumes.Of(row, row.Text(_path).ToUpperInvariant()));
        if (isPaging)
        {
            _paging.Add(built);
            return true;
        }

        if (_paging.Count > 0)
        {
            requests.WarnOnce(row, PagingWarning);
            _paging.Clear();
        }

        _hasProgramRequests = true;
        request = built;
        return true;
    }

    public override IEnumerable<BlockRequest> Rest() => _paging;

    public override Legibility LegibilityOf(Row row)
    {
        if (DirectionOf(row) != Direction.Neither)
        {
            return Legibility.All;
        }

        return Detail.IsMatch(row.Text(_detail)) ? Legibility.Some : Legibility.None;
    }

    // The names in capitals are those of its advanced output.
    private Direction DirectionOf(Row row) => row.Text(_operation) switch
    {
        "ReadFile" or "IRP_MJ_READ" or "FASTIO_READ" => Direction.Read,
        "WriteFile" or "IRP_MJ_WRITE" or "FASTIO_WRITE" => Direction.Write,
        _ => Direction.Neither,
    };

    private Amount Read(Row row, string number, Role role) =>
        ulong.TryParse(
            string.Concat(number.Where(char.IsDigit)), NumberStyles.None, CultureInfo.InvariantCulture, out ulong value)
            ? new Amount(role, value, _detail)
            : throw requests.Invalid(row, _detail, "'Offset: n, Length: n'");
}
