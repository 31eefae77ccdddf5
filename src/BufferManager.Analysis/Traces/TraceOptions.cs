using System.Globalization;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>What the user says about a trace.</summary>
/// <param name="Format">The layout, or null to work it out.</param>
/// <param name="BlockSize">The bytes in a block, for a trace in sectors or bytes.</param>
/// <param name="Operation">Which requests count.</param>
internal sealed record TraceOptions(TraceFormat? Format = null, uint BlockSize = TraceOptions.DefaultBlockSize, Direction Operation = Direction.All)
{
    public const int DefaultBlockSize = 4096;

    /// <summary>Roles that were given a column, by its heading or by its number from 1.</summary>
    public IReadOnlyList<(Role Role, string Column)> Columns { get; private init; } = [];

    public static int? NumberOf(string column) => int.TryParse(column, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;

    public TraceOptions WithColumns(IEnumerable<(string Role, string Column)> given)
    {
        var columns = new List<(Role Role, string Column)>();
        foreach ((string name, string column) in given)
        {
            Role role = Roles.Named(name) ?? throw Invalid($"the key {Wording.Quote(name)}", $"one of {string.Join(", ", Roles.All)}");
            if (column.Trim().Length == 0 || NumberOf(column) < 1)
            {
                throw Invalid($"{Wording.Quote(column)} for {role}", "a heading, or a number from 1");
            }

            if (columns.FindIndex(other => other.Role.Group == role.Group || ColumnName.Matches(other.Column, column)) is >= 0 and int clash)
            {
                throw Invalid($"both {columns[clash].Role} and {role}", "one column for each of where, how much, Volume and Operation");
            }

            columns.Add((role, column));
        }

        return columns.Count > 0 && Format is { Reader: not null }
            ? throw Invalid($"columns for the format {Format.Name}", "none, since it is no table")
            : this with { Columns = columns };
    }

    private static BufferInputException Invalid(string found, string expected) => new(ErrorIds.InvalidColumnRole, new Place(null, Unnamed: "-Column"), found, expected);
}
