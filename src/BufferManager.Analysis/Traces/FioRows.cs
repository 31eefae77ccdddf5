using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Reads fio's iolog: file, action, and for I/O an offset and a length. Version 3 puts a time first.</summary>
internal sealed class FioRows(Requests requests) : ITraceRows
{
    private int[]? _file;

    public static bool Fit(IReadOnlyList<Row> rows) => rows is [var first, ..] && IsVersionLine(first);

    public bool Add(Row row)
    {
        // fio appends to its log, so each run has this line.
        if (IsVersionLine(row) || _file is null)
        {
            _file = IsVersionLine(row) && row.Text(2) is "2" or "3"
                ? [row.Text(2) == "2" ? 0 : 1]
                : throw row.Fault(requests.InvalidId, 0, "'fio version 2 iolog' or 'fio version 3 iolog'");
            return false;
        }

        int file = _file[0];
        if (row.Count > file + 1 && !row.IsDigits(row.Count - 1) && row.Text(row.Count - 1) is "add" or "open" or "close")
        {
            return false;
        }

        // A file's name may hold spaces.
        if (row.Count > file + 4)
        {
            row.Join(file, row.Count - 4);
        }

        Direction direction = row.Text(file + 1) switch
        {
            "read" => Direction.Read,
            "write" => Direction.Write,
            "trim" or "sync" or "datasync" or "sync_file_range" or "wait" => Direction.All,
            _ => throw row.Fault(requests.InvalidId, file + 1, "an action of fio's, such as read or write"),
        };
        if (direction != Direction.All)
        {
            requests.Add(row, requests.Read(row, file + 2, Role.StartByte), requests.Read(row, file + 3, Role.ByteCount), direction, requests.Volumes.Of(row, _file));
        }

        return direction != Direction.All;
    }

    private static bool IsVersionLine(Row row) => row.Count == 4 && !row.IsDigits(3) && row.Text(0) == "fio" && row.Text(1) == "version" && row.Text(3) == "iolog";
}
