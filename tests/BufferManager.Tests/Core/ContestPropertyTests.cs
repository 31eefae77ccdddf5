using System.Text;
using BufferManager.Contest;

namespace BufferManager.Tests;

public class ContestPropertyTests
{
    private static readonly Encoding[] Encodings =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode,
            Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Latin1];

    private static readonly Gen<BufferRequest[]> Files = Gen.Select(Pools.OfLength(Gen.Int[1, 400]), Gen.Int[1, 500]).Array[1, 4]
        .Select(cases => cases.Select((pair, i) =>
            new BufferRequest(new Origin(null, i + 1), BufferMap.Parse(pair.Item1), pair.Item2)).ToArray());

    private static readonly Gen<int[]> ChunkSizes = Gen.OneOf(Gen.Int[1, 3], Gen.Int[1, 200]).Array[1, 5];

    [Fact]
    public void What_is_written_reads_back_even_strictly() => Files.Check(requests =>
    {
        string[] lines = [.. ContestFormat.MultiCaseLines(requests)];

        Assert.Equal(Expected(requests), Reading.OfLines(lines).Events);
        Assert.Equal(Expected(requests), Reading.Of(string.Join("\n", lines) + "\n", strict: true).Events);
        Assert.Equal(Expected(requests[..1]), Reading.OfLines(ContestFormat.CaseLines(requests[0]), strict: true).Events);
    });

    [Fact]
    public void Any_harmless_respelling_in_any_chunks_reads_the_same() =>
        Gen.Select(Files, Gen.Int, ChunkSizes).Check(sample =>
        {
            var (requests, seed, chunkSizes) = sample;
            byte[] bytes = Respell(requests, new Random(seed));

            foreach (Reading reading in new[] { Reading.Of(bytes), Reading.Of(bytes, chunkSizes) })
            {
                // With no count, a short last line of states may look like the count of a joined file.
                Assert.Equal(reading.Messages.Any(message => message.Contains("follows a single-case file")),
                    reading.Events.Remove("warning"));
                Assert.Equal(Expected(requests), reading.Events);
            }
        }, runs: 1500);

    [Fact]
    public void Any_mutation_gives_requests_or_our_errors_and_the_same_in_any_chunks() =>
        Gen.Select(Files, Gen.Int, ChunkSizes, Gen.Bool).Check(sample =>
        {
            var (requests, seed, chunkSizes, strict) = sample;
            var random = new Random(seed);
            byte[] valid = random.Next(3) == 0 ? Respell(requests, random) : Clean(requests);
            byte[] bytes = Mutation.Of(valid, random, " \n\r019*#-"u8);

            Reading whole = Reading.Of(bytes, strict: strict);
            Reading chunked = Reading.Of(bytes, chunkSizes, strict);

            Assert.NotEmpty(whole.Events);
            Assert.Equal(whole.Events, chunked.Events);
            Assert.Equal(whole.Messages, chunked.Messages);
            Assert.All(whole.Messages, message => Assert.DoesNotContain(message, char.IsControl));
        }, runs: 4000);

    [Fact]
    public void Lines_of_one_shape_are_read_together_as_they_are_byte_by_byte() => Seeded.Check(runs: 3000, assert: random =>
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        int width = random.Next(10, 50);
        string line = Pick("", " ", "\t ") + new string('5', width) + Pick("", " ") + Pick("\n", "\r\n", "\r");
        byte[] bytes = Encoding.ASCII.GetBytes($"{8 * width} 1\n{string.Concat(Enumerable.Repeat(line, 8))}");
        int nearLineEnd = bytes.Length - (random.Next(1, 8) * line.Length) + random.Next(-3, 3);
        byte slip = " \n\r7x#"u8[random.Next(6)];
        for (int left = random.Next(1, 4); left > 0 && nearLineEnd < bytes.Length; left--, nearLineEnd += line.Length)
        {
            bytes[nearLineEnd] = slip;
        }

        bool strict = random.Next(4) == 0;

        Assert.Equal(Reading.Of(bytes, [1], strict).Events, Reading.Of(bytes, strict: strict).Events);
    });

    [Fact]
    public void One_slip_among_the_states_costs_that_case_and_no_other() => Gen.Select(Files, Gen.Int).Check(sample =>
    {
        var (requests, seed) = sample;
        var random = new Random(seed);
        int victim = random.Next(requests.Length);
        List<string> lines = [.. ContestFormat.MultiCaseLines(requests)];
        int header = 2 + requests[..victim].Sum(request => ContestFormat.CaseLines(request).Count() + 1);
        int index = random.Next(requests[victim].BufferCount);
        var (row, column) = (header + 1 + (index / 80), index % 80);
        lines[row] = lines[row].Remove(column, 1).Insert(column, new[] { "", " ", "x", "77", "7 7", "-" }[random.Next(6)]);

        Reading reading = Reading.OfLines(lines);

        Assert.Equal(Expected(requests.Where((_, i) => i != victim)), Expected(reading.Requests));
        Assert.Contains($"case {victim + 1}:", reading.Messages[0]);

        // A first case that has lost its only state looks like the top of a double-spaced file, so a warning may follow.
        bool mayBeDoubted = victim == 0 && requests[0].BufferCount == 1 && reading.RequestsAboveDoubt is not null;
        Assert.Equal(mayBeDoubted ? 2 : 1, reading.Messages.Count);
    }, runs: 3000);

    private static string[] Expected(IEnumerable<BufferRequest> requests) =>
        [.. requests.Select(request => $"{request.Case} {request.BlockCount} {request.Map}")];

    private static byte[] Clean(BufferRequest[] requests) =>
        Encoding.ASCII.GetBytes(string.Join("\n", ContestFormat.MultiCaseLines(requests)) + "\n");

    private static byte[] Respell(BufferRequest[] requests, Random random)
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Blank() => Pick("", "", "", " ", "\t", "\u00a0", "  \t");
        string Line(string text) =>
            Blank() + text + Blank() + Pick("\n", "\r\n", "\r") + Pick("", "", "", "\n", " \r\n", "# 3 1\n");

        var text = new StringBuilder(Pick("", "", Line("Test 12"), Line("Übung"), Line("Задача 1061")));
        Encoding encoding = Encodings[random.Next(Encodings.Length - (text.ToString().Contains('З') ? 1 : 0))];
        text.Append(random.Next(2) == 0 ? Line($"{requests.Length}") : "");
        foreach (BufferRequest request in requests)
        {
            text.Append(Line($"{request.BufferCount}{Pick(" ", "\t", "\u00a0")}{Blank()}{request.BlockCount}"));
            text.AppendJoin("", request.Map.State.Chunk(random.Next(1, 500)).Select(states => Line(new string(states))));
        }

        string ended = (random.Next(2) == 0 ? text.ToString() : text.ToString().TrimEnd()) + Pick("", "\u001a");
        bool isWide = encoding.GetByteCount("0") > 1;
        return [.. isWide || random.Next(2) == 0 ? encoding.GetPreamble() : [], .. encoding.GetBytes(ended)];
    }
}
