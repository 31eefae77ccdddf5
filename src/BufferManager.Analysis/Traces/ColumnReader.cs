using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Reads requests from a table whose columns have been given their roles.</summary>
/// <remarks>With <c>needsOperation</c>, only reads or only writes count, so each row must say which it is.</remarks>
internal sealed class ColumnReader(ColumnPlan plan, RequestBuilder requests, bool needsOperation) : RequestReader
{
    private const int None = -1;

    private readonly RoleField _start = plan.For(Purpose.Start).First();
    private readonly RoleField _count = plan.For(Purpose.Count).DefaultIfEmpty(new(Role.BlockCount, None)).First();
    private readonly int _operation = plan.For(Purpose.Operation).DefaultIfEmpty(new(Role.Operation, None)).First().Field;
    private readonly int[] _volume = [.. plan.For(Purpose.Volume).Select(static column => column.Field)];
    private readonly OperationCodes _codes = plan.Operations;
    private readonly int _width = plan.Width;
    private readonly int _leastWidth = plan.LeastWidth;

    [MethodImpl(Jit.Hot)]
    public override bool TryRead(Row row, out BlockRequest request)
    {
        request = default;
        if (row.Count != _width || !row.IsDigits(_start.Field))
        {
            if (HasNoValue(row))
            {
                requests.WarnOnce(row, Table.NoValueWarning);
                return false;
            }

            if (plan.Format?.IsSeparator(row) == true)
            {
                return false;
            }

            CutAgain(row);
            CheckWidth(row);
        }

        Amount start = requests.Read(row, _start.Field, _start.Role);
        Amount count = _count.Field == None
            ? new(Role.BlockCount, 1, _start.Field)
            : requests.Read(row, _count.Field, _count.Role);
        Direction direction = Direction.Unknown;
        if (_operation != None)
        {
            direction = _codes.Of(row, _operation);

            // A command that moves no bytes, such as a flush, is not a request, whatever its code.
            if (direction == Direction.Unreadable && (count.Value > 0 || count.Role == Role.BlockCount || row.UsedCount > _width))
            {
                CheckOtherOperation(row);
            }
            else if (direction == Direction.Neither && count.Value > 0)
            {
                requests.WarnOnce(row, "this row's operation is a discard or a flush. It and others like it are skipped.");
            }
        }

        if (direction == Direction.Neither)
        {
            return true;
        }

        int volume = _volume.Length == 0 ? RequestBuilder.NoVolume : requests.Volumes.Of(row, _volume);
        request = requests.Build(row, start, count, direction, volume);
        return true;
    }

    public override Legibility LegibilityOf(Row row)
    {
        Row mended = row.Copy();
        CutAgain(mended);
        RoleField[] columns = [.. plan.Columns.Where(static column => column.Role != Role.Volume)];
        if (columns.All(column => CanRead(mended, column)))
        {
            return Legibility.All;
        }

        // D, N and T are codes of operations that move no data, but they are also headings.
        bool HasValue(RoleField column) => column.Field == _operation
            ? _codes.Of(row, _operation) is Direction.Read or Direction.Write
            : CanRead(row, column) || WrittenNumbers.IsNumberLike(row.Text(column.Field));
        return columns.Any(HasValue) ? Legibility.Some : Legibility.None;
    }

    private bool CanRead(Row row, RoleField column) => column.Field == _operation
        ? _codes.Of(row, _operation) != Direction.Unreadable
        : requests.TryRead(row, column.Field, column.Role, out _);

    private bool HasNoValue(Row row) => row.IsEmptyAt(_start.Field) && (row.IsObject || row.Count == _width)
        && plan.Columns.Select(static column => column.Field).All(row.IsEmptyAt);

    /// <summary>Repairs a row that the table's delimiter has cut wrongly.</summary>
    private void CutAgain(Row row)
    {
        if (plan.Format?.SpacedColumn is { } spaced && row.Delimiter == Row.Blanks && row.Count > _width)
        {
            row.Join(spaced, spaced + row.Count - _width);
        }

        bool mayMix = plan.Format is { MixesDelimiters: true } && _start.Field == 0 && !row.IsObject;
        if (mayMix && !(row.IsNumber(0) && row.IsNumber(1)))
        {
            row.SplitAfterFirstNumber();
        }
    }

    private void CheckWidth(Row row)
    {
        if (row.UsedCount > _width && !plan.AllowsMore)
        {
            string fields = Wording.Count(_width, "field");
            if (plan.HasFixedWidth)
            {
                throw requests.Invalid(row, _width, $"the end of the row, after {fields}");
            }

            requests.WarnOnce(row, $"this row has more than the table's {fields}. The rest are ignored, here and below.");
        }

        // A row that was cut off may have lost digits too. A missing start or count has its own error.
        if (row.Count < _leastWidth && row.Count > Math.Max(_start.Field, _count.Field))
        {
            throw requests.Invalid(row, row.Count, Wording.Count(_leastWidth, "field"));
        }
    }

    private void CheckOtherOperation(Row row)
    {
        if (plan.Format is { MayLackOperation: true } && row.IsEmptyAt(_operation))
        {
            return;
        }

        if (row.UsedCount > _width)
        {
            string cause = $"The row has more than the table's {Wording.Count(_width, "field")}, so its columns may have shifted";
            throw requests.Invalid(row, _operation, $"{_codes.Expected}. {cause}");
        }

        // A column that only happens to be called Operation does not stop a replay of all requests.
        if (plan.Format is not null || needsOperation)
        {
            throw requests.Invalid(row, _operation, _codes.Expected);
        }

        requests.WarnOnce(
            row, "this row's operation is neither a read nor a write. It and others like it count as requests.");
    }
}
