using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Checks a guessed layout against the numbers in the first rows, and describes any doubts.</summary>
internal sealed class GuessCheck(TableSample sample, TraceOptions options)
{
    public const string Remedy = "Name the layout with -Format, or the columns with -Column";

    /// <summary>Fewer rows than this may look like anything by chance.</summary>
    private const int ManyRows = 8;

    /// <summary>Few reads are of so many blocks, but most times and addresses are larger numbers.</summary>
    private const ulong ManyBlocks = 10_000;

    /// <summary>Few disks have so many blocks, but a time in milliseconds since 1970 is larger.</summary>
    private const ulong FarBlock = 1_000_000_000_000;

    /// <summary>What speaks against a format that was taken for its shape, as a sentence; null if nothing does.</summary>
    /// <remarks>The formats that have a doubt of their own are DiskSim and Ioda, and it is whether the trace is Ioda.</remarks>
    public string? DoubtOf(ColumnFormat format)
    {
        if (format == TraceFormats.Plain && sample.Widest == 2)
        {
            return DoubtOfTwoColumns();
        }

        string? doubt = format.Doubt?.Invoke(sample.Rows);
        return doubt is not null && CanRead(sample.InOrder(TraceFormats.Ioda)) ? doubt : null;
    }

    /// <summary>Why a guessed plan that counts in blocks may have been meant in bytes, as a sentence; null if nothing says so.</summary>
    public string? DoubtOfUnit(ColumnPlan plan)
    {
        bool mayBeBytes = plan.IsInBlocks && (options.IsBlockSizeGiven || ColumnOffer.AreAddresses(sample.Rows, 0));
        if (!mayBeBytes)
        {
            return null;
        }

        string sign = options.IsBlockSizeGiven
            ? "-BlockSize has no effect, because the starts are read as block numbers."
            : "The starts are read as block numbers, but values with 0x may be byte addresses.";
        return sign + Give("If they are bytes", new ColumnOffer(sample, options).InBytes(plan.Columns));
    }

    /// <summary>The plan in words, with what it makes of the first row.</summary>
    public string Describe(ColumnPlan plan) => Read(plan, sample.WholeRows.Take(1)) is [{ Count: > 0 } first]
        ? $"{plan}. The first row then asks for {Wording.Count(first.Count, "block")} from block {first.FirstBlock}"
        : $"{plan}";

    /// <summary>A sentence on the formats that have the shape of the first rows and can read them.</summary>
    public string FormatsThatFit()
    {
        string[] names =
        [
            .. from format in TraceFormats.WithColumns
               where format.Columns.Length > 2 && sample.Rows.All(format.HasShape)
               where CanRead(sample.InOrder(format))
               select format.Name,
        ];
        return names.Length == 0 ? "No other format has such rows." : $"Formats that might fit: {string.Join(", ", names)}.";
    }

    public bool CanRead(ColumnPlan plan, params Row[] moreRows) =>
        (options.Operation is null || plan.Has(Purpose.Operation))
        && Read(plan, [.. sample.DoubtfulRows, .. sample.WholeRows, .. moreRows]).Exists(static request => request.Count > 0);

    private static string Give(string condition, string? command) => command is null ? "" : $" {condition}, give {command}.";

    private string? DoubtOfTwoColumns()
    {
        bool hasMany = sample.Rows.Count >= ManyRows;
        var offer = new ColumnOffer(sample, options);
        RoleField Column(Role role, int field) => new(role, sample.Margin + field);

        if (hasMany && sample.Rows.All(static row => row.TryWhole(0, out ulong start) && start <= 1))
        {
            return "The first column holds only 0 and 1, so it looks like a flag beside a page number."
                + Give("To read it so", offer.Command([Column(Role.StartBlock, 1)]));
        }

        if (sample.Rows.All(static row => TraceFormats.AreWholeSectors(row, 0, 1)))
        {
            return "All its numbers are multiples of 512, so they look like bytes."
                + Give("To read them so", offer.Command([Column(Role.StartByte, 0), Column(Role.ByteCount, 1)]));
        }

        ulong[] starts = [.. sample.Rows.Select(static row => row.TryWhole(0, out ulong start) ? start : 0)];
        if (starts is [>= FarBlock, _, ..] && starts.SequenceEqual(starts.OrderBy(static start => start)))
        {
            return $"Its first column is huge and never falls, so it looks like a time. {Remedy}.";
        }

        int large = sample.Rows.Count(static row => row.TryWhole(1, out ulong count) && count >= ManyBlocks);
        return hasMany && 2 * large > sample.Rows.Count ? $"Its second column is large for a count. {Remedy}." : null;
    }

    /// <summary>The requests in some rows, or none if one cannot be read.</summary>
    private List<BlockRequest> Read(ColumnPlan plan, IEnumerable<Row> rows)
    {
        var builder = new RequestBuilder(options, ErrorIds.InvalidTraceLine, warnOnce: static (_, _) => { });
        var reader = new ColumnReader(plan, builder, needsOperation: options.Operation is not null);
        try
        {
            // A reader may cut a row again, so it gets copies.
            return [.. rows.Select(row => reader.TryRead(row.Copy(), out BlockRequest request) ? request : default)];
        }
        catch (BufferInputException)
        {
            return [];
        }
    }
}
