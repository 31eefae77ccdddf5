using System.Globalization;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>What the user says about a trace.</summary>
/// <param name="Format">The layout, or null to work it out.</param>
/// <param name="BlockSize">The bytes in a block, for a trace in sectors or bytes.</param>
/// <param name="Operation">Read or Write to count only those requests, or null to count all.</param>
internal sealed record TraceOptions(
    TraceFormat? Format = null, uint BlockSize = TraceOptions.DefaultBlockSize, Direction? Operation = null)
{
    public const int DefaultBlockSize = 4096;

    public static IEnumerable<string> FormatNames => TraceFormats.All.Select(static format => format.Name);

    public static IEnumerable<string> ColumnKeys => Roles.Names;

    /// <summary>The headings that say where a request starts.</summary>
    public static IEnumerable<string> StartNames => Roles.Names.Where(static name => Roles.Named(name) is { IsStart: true });

    /// <summary>Roles that were given a column, by its heading or by its number from 1.</summary>
    public IReadOnlyList<(Role Role, string Column)> Columns { get; private init; } = [];

    /// <summary>Whether starts are hexadecimal, with or without 0x.</summary>
    public bool Hexadecimal { get; init; }

    /// <summary>Whether the user set the block size, and so expects it to matter.</summary>
    public bool IsBlockSizeGiven { get; init; }

    /// <summary>Whether the layout is left for us to work out.</summary>
    public bool IsAuto => Format is null && Columns.Count == 0;

    /// <summary>The options as the cmdlet's parameters name them.</summary>
    public static TraceOptions Parse(string format, int blockSize, string operation) => new(
        TraceFormats.Named(format), (uint)blockSize, Enum.TryParse(operation, ignoreCase: true, out Direction only) ? only : null);

    public static int? NumberOf(string column) =>
        int.TryParse(column, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>
    /// Whether objects with these properties must be read as lines of a file: their header was itself a row of numbers,
    /// or it is one or two headings that are not all roles.
    /// </summary>
    public bool NeedsLines(string[] names, IEnumerable<string> firstValues)
    {
        static bool IsNumeric(string text) => text.TrimStart() is [>= '0' and <= '9', ..];

        if (TraceFormats.WithHeader(names) is not null || Columns.Any(column => NumberOf(column.Column) is null))
        {
            return false;
        }

        int roles = names.Count(static name => Roles.Named(name) is not null);
        if (roles == 0 && 2 * names.Count(IsNumeric) >= names.Length && names.Length > 0)
        {
            return true;
        }

        return IsAuto && names.Length is 1 or 2 && roles < names.Length && firstValues.All(IsNumeric)
            && (roles == 0 ? !Headings.Contradict(names) : Headings.AreStartAndCount(names));
    }

    public TraceOptions WithColumns(IEnumerable<(string Role, string Column)> given)
    {
        var columns = new List<(Role Role, string Column)>();
        foreach ((string name, string column) in given)
        {
            Role role = Roles.Named(name)
                ?? throw Invalid($"the key {Wording.Quote(name)}", $"one of {string.Join(", ", Roles.Names)}");
            if (column.Trim().Length == 0 || NumberOf(column) < 1)
            {
                throw Invalid($"{Wording.Quote(column)} for {role}", "a heading, or a number from 1");
            }

            int clash = columns.FindIndex(other =>
                other.Role.Purpose == role.Purpose || ColumnName.Matches(other.Column, column));
            if (clash >= 0)
            {
                throw Invalid($"both {columns[clash].Role} and {role}",
                    "one column for each of where, how much, Volume and Operation");
            }

            columns.Add((role, column));
        }

        return columns.Count > 0 && Format is LineFormat
            ? throw Invalid($"columns for the format {Format.Name}", "none, since it is no table")
            : this with { Columns = columns };
    }

    private static BufferInputException Invalid(string found, string expected) =>
        new(ErrorIds.InvalidColumnRole, new Place(null, Unnamed: "-Column"), found, expected);
}
