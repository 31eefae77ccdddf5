using BufferManager.Postgres;
using BufferManager.Tables;
using BufferManager.Traces;

namespace BufferManager.Commands;

/// <summary>Recognises what was piped to the wrong cmdlet, live or as a property bag, and says where it belongs.</summary>
internal static class Hints
{
    /// <summary>What the object is and which cmdlet takes it, or null if it is none of ours.</summary>
    public static (string Kind, string Advice)? For(PSObject input)
    {
        bool Has(string name) => Rows.NamesOf(input).Any(other => ColumnName.Matches(other, name));

        return input.BaseObject is string or ValueType ? null
            : FilePaths.OfItem(input) is not null
                ? ("a file", "Read-BufferInput reads a contest file, and Get-Content FILE | New-BufferMap a file of states alone")
            : Has(nameof(FlushWindow.FlushCount))
                ? ("a window", "It comes from Find-FlushWindow and does not hold its pool. Use ConvertTo-BufferOutput, or Show-BufferMap $map -Window $window")
            : Has(nameof(BufferRequest.Map)) ? ("a request", "Find-FlushWindow answers it")
            : Has(nameof(BufferMap.LockedCount)) ? ("a map", "Find-FlushWindow -BlockCount searches it")
            : Has(nameof(ReplayResult.Transfers)) ? ("a result of a replay", "ConvertTo-ReplayChart draws such results")
            : Has(PgTable.BufferId) ? ("a row of pg_buffercache", "ConvertFrom-PgBufferCache makes a map of such rows")
            : Rows.NamesOf(input).Any(static name => Roles.Named(name) is { IsStart: true }) ? ("a request of a trace", "Measure-BufferPolicy replays such requests")
            : null;
    }
}
