using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Reads fio's iolog: file, action, and for I/O an offset and a length. Version 3 puts a time first.</summary>
internal sealed class FioReader(RequestBuilder requests) : RequestReader
{
    public static readonly LineFormat Format =
        new("Fio", static rows => rows is [var first, ..] && IsVersionLine(first), static requests =>
            new FioReader(requests));

    /// <summary>The field of the file's name, once the version is known.</summary>
    private int[]? _file;

    public override bool TryRead(Row row, out BlockRequest request)
    {
        request = default;

        // fio appends to its log, so each run has this line.
        if (_file is null || IsVersionLine(row))
        {
            _file = [FileFieldOf(row)];
            return false;
        }

        int action = _file[0] + 1;
        int last = row.Count - 1;
        if (last >= action && !row.IsDigits(last) && row.Text(last) is "add" or "open" or "close")
        {
            return false;
        }

        // A file's name may hold spaces.
        if (last > action + 2)
        {
            row.Join(_file[0], last - 3);
        }

        Direction direction = row.Text(action) switch
        {
            "read" => Direction.Read,
            "write" => Direction.Write,
            "trim" or "sync" or "datasync" or "sync_file_range" or "syncfs" or "wait" => Direction.Neither,
            _ => throw requests.Invalid(row, action, "an action of fio's, such as read or write"),
        };
        if (direction == Direction.Neither)
        {
            return false;
        }

        Amount start = requests.Read(row, action + 1, Role.StartByte);
        Amount count = requests.Read(row, action + 2, Role.ByteCount);
        request = requests.Build(row, start, count, direction, requests.Volumes.Of(row, _file));
        return true;
    }

    private static bool IsVersionLine(Row row) =>
        row.Count == 4 && !row.IsDigits(3) && row.Texts() is ["fio", "version", _, "iolog"];

    private int FileFieldOf(Row versionLine) => versionLine.Texts() switch
    {
        ["fio", "version", "2", "iolog"] => 0,
        ["fio", "version", "3", "iolog"] => 1,
        _ => throw requests.Invalid(versionLine, 0, "'fio version 2 iolog' or 'fio version 3 iolog'"),
    };
}
