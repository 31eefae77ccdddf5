using BufferManager.Postgres;
using BufferManager.Text;

namespace BufferManager.Tests;

public class PgBufferCacheTests
{
    // In these inputs, '|' is a line end and '!' a bar.
    private const string Header = "bufferid;usagecount;isdirty;pinning_backends";
    private const string Aligned = " bufferid ! usagecount ! isdirty ! pinning_backends |---+---+---+---|  1 !  5 ! f  !  0|  2 !    !    !   |  3 !  1 ! t  !  1|";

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
    public void A_row_gives_its_state(string usage, string dirty, string pins, string state) => Assert.Equal(state, Read($"{Header}|1;{usage};{dirty};{pins}", out _).State);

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
        Assert.Contains(message, Assert.Throws<BufferInputException>(() => Read($"{Header}|{id};{usage};{dirty};{pins}", out _)).Message);

    [Fact]
    public void Rows_in_any_order_give_the_same_map_and_gaps_are_locked() =>
        Gen.Char["123456*"].Array[0, 300].Select(states => new string(states) + "1")
            .SelectMany(state => Gen.Shuffle(Enumerable.Range(0, state.Length).ToArray()).Select(order => (state, order))).Check(
            sample =>
            {
                IEnumerable<string> rows = sample.order.Where(index => sample.state[index] != '*').Select(index => $"|{index + 1};{sample.state[index] - '1'};f;0");

                BufferMap map = Read(Header + string.Concat(rows), out string warning);

                Assert.Equal((sample.state, sample.state.Count('*'), 0), (map.State, map.LockedCount, map.FreeCount));
                Assert.Equal(sample.state.Contains('*'), warning is not null);
            });

    [Theory]
    [InlineData(Aligned + "(3 rows)||")]
    [InlineData("Timing is on.|CREATE EXTENSION|" + Aligned + "(3 Zeilen)||Time: 0.5 ms")]
    [InlineData("bufferid!usagecount!isdirty!pinning_backends|1!5!f!0|2!!!|3!1!t!1|(3 rows)")]
    [InlineData("+---+|! bufferid ! isdirty ! usagecount ! pinning_backends !|+---+|! 1 ! f ! 5 ! 0 !|! 2 ! ! ! !|! 3 ! t ! 1 ! 1 !|+---+")]
    [InlineData(
        "┌──┬──┐|│ bufferid │ usagecount │ isdirty │ pinning_backends │|├──┼──┤|"
        + "│ 1 │ 5 │ f │ 0 │|│ 2 │ │ │ │|│ 3 │ 1 │ t │ 1 │|└──┴──┘|(3 rows)")]
    [InlineData(" bufferid ║ usagecount ║ isdirty ║ pinning_backends|══╬══| 1 ║ 5 ║ f ║ 0| 2 ║ ∅ ║ ∅ ║ ∅| 3 ║ 1 ║ t ║ 1")]
    [InlineData(
        "bufferid usagecount isdirty pinning_backends |-------- ---------- ------- ----------------|"
        + "       1          5 f                      0|       2                                    |"
        + "       3          1 t                      1|(3 rows)||Time: 0.5 ms")]
    public void The_output_of_psql_is_read(string text) => Assert.Equal("60*", Read(text, out _).State);

    [Theory]
    [InlineData(Aligned + "(4 rows)", "RowCountMismatch", 6)]
    [InlineData(Header + "|1;5;f;0|2", "InvalidColumnValue", 3)]
    [InlineData(Header + "|1;5;f;0;1", "InvalidColumnValue", 2)]
    [InlineData("1;5;f;0", "MissingColumn", 1)]
    [InlineData("-[ RECORD 1 ]--+--|bufferid ! 1|usagecount ! 5", "MissingColumn", 1)]
    [InlineData(Header + "|(0 rows)", "NoRows", 0)]
    public void A_damaged_export_is_refused(string text, string id, long line)
    {
        var error = Assert.Throws<BufferInputException>(() => Read(text, out _));

        Assert.Equal((id, line), (error.ErrorId, error.Line));
    }

    [Fact]
    public void Any_mutation_gives_a_map_or_our_own_error() => Gen.Int.Check(seed =>
    {
        byte[] bytes = Mutation.Of(TraceReading.Bytes(Aligned + "(3 rows)"), new Random(seed), " \n|01,\"#-("u8);

        Assert.True(Record.Exception(() => Read(bytes, out _)) is null or BufferInputException);
    }, runs: 2000);

    private static BufferMap Read(string text, out string warning) => Read(TraceReading.Bytes(text), out warning);

    private static BufferMap Read(byte[] bytes, out string warning)
    {
        using var snapshot = new PgSnapshot(new TextSource(null));
        snapshot.Read(new MemoryStream(bytes));
        var warnings = new List<string>();
        BufferMap map = snapshot.ToMap(warnings.Add);
        warning = warnings.SingleOrDefault();
        return map;
    }
}
