using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Reads requests from a table whose columns have been given their roles.</summary>
internal sealed class ColumnRows : ITraceRows
{
    private readonly Requests _requests;
    private readonly ColumnPlan _plan;
    private readonly Operations _operations;
    private readonly (Role Role, int Field) _start;
    private readonly (Role Role, int Field) _count;
    private readonly int _operation;
    private readonly int[] _volume;
    private readonly int _width;
    private readonly int _needed;

    public ColumnRows(ColumnPlan plan, Requests requests)
    {
        (_plan, _requests, _width, _needed) = (plan, requests, plan.Width, plan.Needed);
        _operations = (plan.Format ?? TraceFormat.Plain).Operations;
        _start = plan.Roles.Find(static column => column.Role.IsStart);
        _count = plan.Has(Role.BlockCount) ? plan.Roles.Find(static column => column.Role.IsCount) : (Role.BlockCount, -1);
        _operation = plan.FieldsOf(Role.Operation).DefaultIfEmpty(-1).First();
        _volume = [.. plan.FieldsOf(Role.Volume)];
    }

    [MethodImpl(Jit.Hot)]
    public bool Add(Row row)
    {
        if ((row.Count != _width || !row.IsDigits(_start.Field)) && !Mend(row))
        {
            return false;
        }

        Amount start = _requests.Read(row, _start.Field, _start.Role);
        Amount count = _count.Field < 0 ? new(Role.BlockCount, 1, _start.Field) : _requests.Read(row, _count.Field, _count.Role);
        Direction direction = _operation < 0 ? Direction.All : _operations.Of(row, _operation);
        if (_operation >= 0 && direction == Direction.All && (count.Value > 0 || count.Role == Role.BlockCount))
        {
            NoteOtherOperation(row);
        }

        _requests.Add(row, start, count, direction, _volume.Length == 0 ? Requests.NoVolume : _requests.Volumes.Of(row, _volume));
        return true;
    }

    /// <summary>Deals with a row that is not like the rest, and says whether to read it.</summary>
    private bool Mend(Row row)
    {
        switch (_plan.Format?.Name)
        {
            case "Lirs" when row.Text(0) == "*" && row.UsedCount == 1:
                return false;
            case "Fiu" when row.Delimiter == Row.Blanks && row.Count > _width:
                // A process's name may hold spaces.
                row.Join(2, 2 + row.Count - _width);
                break;
            case "Plain" or "Arc" when _start.Field == 0 && (!row.IsNumber(0) || !row.IsNumber(1)):
                row.SplitAfterFirstNumber();
                break;
        }

        if (row.UsedCount > _width && !_plan.AllowsMore)
        {
            if (_plan.Format is { HasMoreColumns: false })
            {
                throw row.Fault(_requests.InvalidId, _width, $"the end of the row, after {Wording.Count(_width, "field")}");
            }

            _requests.WarnOnce(row.Place, $"this row has more than the table's {Wording.Count(_width, "field")}. The rest are ignored, here and below.");
        }

        // Such a row was cut off, and its last number may have been too.
        return row.Count >= _needed || row.Count <= Math.Max(_start.Field, _count.Field)
            ? true
            : throw row.Fault(_requests.InvalidId, row.Count, Wording.Count(_needed, "field"));
    }

    private void NoteOtherOperation(Row row)
    {
        if (_plan.Format is { MayLackOperation: true } && row.IsEmptyAt(_operation))
        {
            return;
        }

        // A column that only happens to be called Operation does not stop a replay of all requests.
        if (_plan.Format is not null || _requests.IsFiltered)
        {
            throw row.Fault(_requests.InvalidId, _operation, _operations.Expected);
        }

        _requests.WarnOnce(row.Place, "this row's operation is neither a read nor a write. It and others like it count as requests.");
    }
}
