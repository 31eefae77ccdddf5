using BufferManager.Postgres;

namespace BufferManager.Tests;

public class PgBufferCacheTests
{
    [Theory]
    [InlineData(null, null, null, "0")]
    [InlineData("", " ", "NULL", "0")]
    [InlineData(@"\N", "[null]", "<null>", "0")]
    [InlineData("0", "f", "0", "1")]
    [InlineData("5", "FALSE", "0", "6")]
    [InlineData("0", "t", "0", "4")]
    [InlineData("5.0", "True", "0.0", "9")]
    [InlineData("2", "f", "3", "*")]
    [InlineData(null, null, "1", "*")]
    public void A_row_gives_its_state(string usage, string dirty, string pins, string state)
    {
        var cache = new PgBufferCache();
        cache.Add("1", usage, dirty, pins);

        Assert.Equal(state, cache.Build(out _).State);
    }

    [Theory]
    [InlineData("0", "1", "f", "0", "'0' in the column bufferid")]
    [InlineData(null, "1", "f", "0", "NULL in the column bufferid")]
    [InlineData("268435457", "1", "f", "0", "in the column bufferid")]
    [InlineData("1.000", "1", "f", "0", "in the column bufferid")]
    [InlineData("1", "6", "f", "0", "'6' in the column usagecount")]
    [InlineData("1", "1", "maybe", "0", "'maybe' in the column isdirty")]
    [InlineData("1", "1", "", "0", "in the column isdirty")]
    [InlineData("1", "1", "f", "-1", "'-1' in the column pinning_backends")]
    public void A_bad_value_is_named(string id, string usage, string dirty, string pins, string message) =>
        Assert.Contains(message, Assert.Throws<BufferInputException>(() => new PgBufferCache().Add(id, usage, dirty, pins)).Message);

    [Fact]
    public void Rows_in_any_order_give_the_same_map_and_gaps_are_locked() =>
        Gen.Char["123456*"].Array[0, 300].Select(states => new string(states) + "1")
            .SelectMany(state => Gen.Shuffle(Enumerable.Range(0, state.Length).ToArray()).Select(order => (state, order))).Check(
            sample =>
            {
                var cache = new PgBufferCache();
                foreach (int index in sample.order.Where(index => sample.state[index] != '*'))
                {
                    cache.Add($"{index + 1}", $"{sample.state[index] - '1'}", "f", "0");
                }

                BufferMap map = cache.Build(out string warning);

                Assert.Equal((sample.state, sample.state.Count('*'), 0), (map.State, map.LockedCount, map.FreeCount));
                Assert.Equal(sample.state.Contains('*'), warning is not null);
            });
}
