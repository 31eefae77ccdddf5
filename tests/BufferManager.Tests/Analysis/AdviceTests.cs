using System.Text.RegularExpressions;
using BufferManager.Traces;

namespace BufferManager.Tests;

public class AdviceTests
{
    private static readonly string[] Headings =
        ["Offset", "Size", "lba", "sectors", "Count", "Start", "Page", "Time", "Type", "bytes", "StartBlock"];

    private static readonly Func<Random, string>[] Columns =
    [
        random => $"{random.Next(1, 9)}",
        random => $"{random.Next(2)}",
        random => $"{random.Next(-1, 9)}",
        random => $"{512 * random.Next(1, 90)}",
        random => $"{random.Next():x8}",
        random => $"0x{random.Next(4096):x}",
        random => random.GetString("RW", 1),
        random => random.GetString("AB12", 1),
    ];

    [Fact]
    public void Every_command_that_a_message_offers_reads_the_table()
    {
        int offers = 0;
        Seeded.Check(random =>
        {
            Func<Random, string>[] columns = random.GetItems(Columns, random.Next(1, 6) / random.Next(1, 3) + 1);
            IEnumerable<string[]> rows =
                Enumerable.Range(0, random.Next(2, 12)).Select(_ => columns.Select(cell => cell(random)).ToArray());
            string delimiter = random.GetString(", \t", 1);
            string text = string.Join('\n', (random.Next(2) == 0 ? rows.Prepend(random.GetItems(Headings, columns.Length)) : rows)
                .Select(cells => string.Join(delimiter, cells)));
            var options =
                new TraceOptions(Operation: random.Next(8) == 0 ? Direction.Read : null) { IsBlockSizeGiven = random.Next(4) == 0 };

            var reading = TraceReading.Of(text, options);

            string said = string.Join('\n', reading.Warnings.Append(reading.Error?.Message));
            foreach (TraceOptions offered in OffersIn(said, options))
            {
                offers++;
                BufferInputException error = TraceReading.Of(text, offered).Error;

                // A table may hold no read at all.
                Assert.True(
                    error is null || (error.ErrorId == "EmptyTrace" && options.Operation is not null),
                    $"{text}\n{said}\n{error?.Message}");
            }
        }, runs: 3000);

        Assert.InRange(offers, 200, int.MaxValue);
    }

    private static IEnumerable<TraceOptions> OffersIn(string text, TraceOptions options) =>
    [
        .. from offer in Regex.Matches(text, @"-Column @\{ ([\w =;]+) \}( -Hexadecimal)?")
           select TraceReading.Columns(offer.Groups[1].Value) with { Hexadecimal = offer.Groups[2].Success, Operation = options.Operation },
        .. from offer in Regex.Matches(text, "give -Hexadecimal") select options with { Hexadecimal = true },
        .. from offer in Regex.Matches(text, @"(?<=-Format |might fit: (\w+, )*)[A-Z]\w+")
           select options with { Format = TraceFormats.Named(offer.Value) },
    ];
}
