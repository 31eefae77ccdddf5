namespace BufferManager.Tests;

public class PgBufferCacheTests
{
    private const string Header = "bufferid;usagecount;isdirty;pinning_backends";
    private const string Aligned =
        " bufferid | usagecount | isdirty | pinning_backends \n---+---+---+---\n"
        + "  1 |  5 | f  |  0\n  2 |    |    |   \n  3 |  1 | t  |  1\n";

    [Theory]
    [InlineData(null, null, null, "0")]
    [InlineData("", " ", "NULL", "0")]
    [InlineData(@"\N", "[null]", "<null>", "0")]
    [InlineData("¤", "¤", "¤", "0")]
    [InlineData("no value", "no value", "no value", "0")]
    [InlineData("0", "f", "0", "1")]
    [InlineData("5", "FALSE", "0", "6")]
    [InlineData("0", "t", "0", "4")]
    [InlineData("5.0", "True", "0.0", "9")]
    [InlineData("2", "f", "3", "*")]
    [InlineData(null, null, "1", "*")]
    public void A_row_gives_its_state(string usage, string dirty, string pins, string state) =>
        Assert.Equal(state, PgReading.Of($"{Header}\n1;{usage};{dirty};{pins}").Map.State);

    [Theory]
    [InlineData("0", "1", "f", "0", "'0' in the column bufferid")]
    [InlineData(null, "1", "f", "0", "nothing in the column bufferid")]
    [InlineData("268435457", "1", "f", "0", "in the column bufferid")]
    [InlineData("1.000", "1", "f", "0", "in the column bufferid")]
    [InlineData("1", "¤", "f", "0", "in the column usagecount")]
    [InlineData("1", "#REF!", "#REF!", "#REF!", "in the column usagecount")]
    [InlineData("1", "6", "f", "0", "'6' in the column usagecount")]
    [InlineData("1", "1", "maybe", "0", "'maybe' in the column isdirty")]
    [InlineData("1", "1", "", "0", "in the column isdirty")]
    [InlineData("1", "1", "f", "-1", "'-1' in the column pinning_backends")]
    public void A_bad_value_is_named(string id, string usage, string dirty, string pins, string message) =>
        Assert.Contains(message, PgReading.Of($"{Header}\n{id};{usage};{dirty};{pins}").Error.Message);

    [Fact]
    public void Rows_in_any_order_give_the_same_map_and_gaps_are_locked() =>
        Gen.Char["123456*"].Array[0, 300].Select(states => new string(states) + "1")
            .SelectMany(state => Gen.Shuffle(Enumerable.Range(0, state.Length).ToArray()).Select(order => (state, order))).Check(
            sample =>
            {
                IEnumerable<string> rows =
                    sample.order.Where(index => sample.state[index] != '*').Select(
                        index => $"\n{index + 1};{sample.state[index] - '1'};f;0");

                (BufferMap map, List<string> warnings, _) = PgReading.Of(Header + string.Concat(rows));

                Assert.Equal((sample.state, sample.state.Count('*'), 0), (map.State, map.LockedCount, map.FreeCount));
                Assert.Equal(sample.state.Contains('*') ? 1 : 0, warnings.Count);
            });

    [Theory]
    [InlineData(Aligned + "(3 rows)\n\n")]
    [InlineData("Timing is on.\nCREATE EXTENSION\n" + Aligned + "(3 Zeilen)\n\nTime: 0.5 ms")]
    [InlineData("bufferid|usagecount|isdirty|pinning_backends\n1|5|f|0\n2|||\n3|1|t|1\n(3 rows)")]
    [InlineData(
        "+---+\n| bufferid | isdirty | usagecount | pinning_backends |\n+---+\n| 1 | f | 5 | 0 |\n| 2 | | | |\n| 3 | t | 1 | 1 |\n+---+")]
    [InlineData(
        "┌──┬──┐\n│ bufferid │ usagecount │ isdirty │ pinning_backends │\n├──┼──┤\n"
        + "│ 1 │ 5 │ f │ 0 │\n│ 2 │ │ │ │\n│ 3 │ 1 │ t │ 1 │\n└──┴──┘\n(3 rows)")]
    [InlineData(" bufferid ║ usagecount ║ isdirty ║ pinning_backends\n══╬══\n 1 ║ 5 ║ f ║ 0\n 2 ║ ∅ ║ ∅ ║ ∅\n 3 ║ 1 ║ t ║ 1")]
    [InlineData(
        "bufferid usagecount isdirty pinning_backends \n-------- ---------- ------- ----------------\n"
        + "       1          5 f                      0\n       2                                    \n"
        + "       3          1 t                      1\n(3 rows)\n\nTime: 0.5 ms")]
    [InlineData(
        "isdirty bufferid usagecount pinning_backends\n------- -------- ---------- ----------------\n"
        + "f              1          5                0\n               2                            \n"
        + "t              3          1                1\n(3 rows)")]
    public void The_output_of_psql_is_read(string text) => Assert.Equal("60*", PgReading.Of(text).Map.State);

    [Theory]
    [InlineData(Aligned + "(4 rows)", "RowCountMismatch", 6)]
    [InlineData(Header + "\n1;5;f;0\n2", "InvalidColumnValue", 3)]
    [InlineData(Header + "\n1;5;f;0;1", "InvalidColumnValue", 2)]
    [InlineData("1;5;f;0", "MissingColumn", 1)]
    [InlineData("-[ RECORD 1 ]--+--\nbufferid | 1\nusagecount | 5", "MissingColumn", 1)]
    [InlineData(Header + "\n(0 rows)", "NoRows", 0)]
    public void A_damaged_export_is_refused(string text, string id, long line)
    {
        BufferInputException error = PgReading.Of(text).Error;

        Assert.Equal((id, line), (error.ErrorId, error.Line));
    }

    [Fact]
    public void A_row_with_values_only_in_other_columns_is_warned_of()
    {
        var reading = PgReading.Of($"{Header};note\n1;5;f;0;a\nNULL;;;;NULL\n;;;;b");

        Assert.Equal("6", reading.Map.State);
        Assert.Contains("line 4: this row has no value", Assert.Single(reading.Warnings));
    }

    [Theory]
    [InlineData("bufferid;usagecount\n1;2;3", "a column isdirty")]
    [InlineData("isdirty;bufferid\n1;2;3", "a column usagecount")]
    [InlineData("bufferid;other\n1;2;3", "a header with")]
    public void Two_known_names_make_a_header_and_its_missing_column_is_named(string text, string expected) =>
        Assert.Contains($"expected {expected}", PgReading.Of(text).Error.Message);

    [Theory]
    [InlineData("note;" + Header + "\na;1;5;f;0", "6")]
    [InlineData(Header + ";note\n1;5;f;0", "6")]
    [InlineData(Header + "\n1;5;f;0;;", "6")]
    [InlineData(Header + "\n1;0;f;2147483647", "*")]
    [InlineData("x;x;t;x;x\n" + Header + "\n1;5;f;0", "6, 1 warning")]
    [InlineData("x;NULL;NULL;NULL\n" + Header + "\n1;5;f;0", "6, 1 warning")]
    [InlineData("2;;;\n" + Header + "\n1;5;f;0", "60, 1 warning")]
    [InlineData("7\n" + Header + "\n1;5;f;0", "6, 1 warning")]
    [InlineData(Header + "\n1;;", "InvalidColumnValue")]
    [InlineData(Header + ";note\n1;x;x;x;y", "InvalidColumnValue")]
    [InlineData(Header + "\n1;x;x;y", "InvalidColumnValue")]
    [InlineData(Header + "\n1;5;f;", "InvalidColumnValue")]
    [InlineData(Header + "\n1;5;f;0\n1;5;f;0", "DuplicateBufferId")]
    public void A_row_must_have_the_four_columns_and_no_more_fields_than_the_header(string text, string expected)
    {
        var reading = PgReading.Of(text);

        Assert.Equal(expected, reading.Error?.ErrorId ?? reading.Map + (reading.Warnings.Count == 1 ? ", 1 warning" : ""));
    }
}
