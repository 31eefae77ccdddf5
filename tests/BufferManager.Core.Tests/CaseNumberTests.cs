using BufferManager.Maps;

namespace BufferManager.Tests;

/// <summary>In these inputs, '|' is a line end. <see cref="Reading.Events"/> explains the expected text.</summary>
public class CaseNumberTests
{
    private static readonly string[] Damages =
        ["lose", "repeat", "first half", "second half", "join", "split", "blank", "text", "digits", "header", "letter", "space", "cut", "swap"];

    [Theory]
    [InlineData("2||1234||4 2|9911", "1 InvalidHeader 3:1, 2 2 9911")]
    [InlineData("3||4 2|1234||1911||4 2|9911", "1 2 1234, 2 InvalidHeader 6:1, 3 2 9911")]
    [InlineData("3|4 2|1234||4|1911||4 2|9911", "1 2 1234, 2 InvalidHeader 5:1, 3 2 9911")]
    [InlineData("3||4 2|4 2|1234||4 2|9119||4 2|9911", "1 TooFewStates 4:1, 2 2 9119, 3 2 9911")]
    [InlineData("2||4 2|1234|4 2||4 2|9911", "1 2 1234, 0 TooFewStates 7:1, 2 2 9911")]
    [InlineData("4||4 2|1234||1911||1*11||4 2|9911", "1 2 1234, 2 InvalidHeader 6:1, 3 InvalidHeader 8:1, 4 2 9911")]
    [InlineData("1 1|*||1 1|*||1*11||4 2|9911", "1 1 *, 2 1 *, 3 InvalidHeader 7:1, 4 2 9911")]
    public void Blocks_give_the_numbers(string text, string expected) => Assert.Equal(expected, Read(text));

    [Theory]
    [InlineData("3|4 2|1234|1911|4 2|9911", "1 TooManyStates 4:1, warning, 2 2 9911, 3 TooFewCases 1:1")]
    [InlineData("2|4 2|4 2|1234|4 2|9911", "1 TooFewStates 3:1, warning, 2 2 9911")]
    [InlineData("2|1234|4 2|9911", "1 InvalidHeader 2:1, warning, 2 2 9911")]
    [InlineData("2||12||34||4 2||99||11", "1 InvalidHeader 3:1, 2 InvalidHeader 5:1, warning, 3 2 9911, warning")]
    [InlineData("4 2|1234|1|4 2|9911", "warning, 1 2 1234, 2 2 9911")]
    public void Where_nothing_decides_a_warning_comes_first(string text, string expected) => Assert.Equal(expected, Read(text));

    [Fact]
    public void A_count_that_may_have_become_the_last_state_is_pointed_out()
    {
        Reading reading = Reading.Of("5 1\n9999\n1\n\n4 2\n9911\n");

        Assert.Equal("warning, 1 1 99991, 2 2 9911", reading.ToString());
        Assert.Contains("line 3: a second case follows a single-case file", reading.Messages[0]);
    }

    [Theory]
    [InlineData("Sample Input|7 2|31*0042|Sample Output|4")]
    [InlineData("Input:|```|7 2|31*0042|```")]
    [InlineData("## Sample Input||```text|1||7 2|31*0042|```||## Sample Output||```text|4|```|")]
    [InlineData("**Sample Input**|~~~|7 2|31*0042|~~~|**Sample Output**|4||Source: Northeastern Europe 2000")]
    public void A_sample_copied_from_a_page_has_no_error(string text) => Assert.Equal("1 2 31*0042", Read(text));

    [Fact]
    public void A_page_may_have_several_samples_and_states_among_its_answers_are_an_error()
    {
        Assert.Equal("1 1 4, 2 1 5", Read("Sample Input 1|1 1|4|Sample Output 1|1|Sample Input 2|1 1|5|Sample Output 2|1"));
        Assert.Equal("1 1 4, 2 InvalidHeader 5:1", Read("1 1|4|Output|1|31*0042"));
    }

    [Fact]
    public void After_any_one_damage_an_answer_has_its_own_number_or_the_warning_came_first()
    {
        int warned = 0, resumed = 0;
        Gen.Int.Check(seed =>
        {
            var random = new Random(seed);
            var (hasCount, gap, width) = (random.Next(4) > 0, random.Next(5), new[] { 3, 8, 80 }[random.Next(3)]);
            List<string> lines = hasCount ? ["5"] : [];
            var cases = new List<string>();
            for (int number = 1; number <= 5; number++)
            {
                string state = RandomMap.Create(1 + random.Next(3 * width), random.Next(), 0.1, random.Next(2) * 0.2).State;
                cases.Add($"{number} {number + 10} {state}");
                lines.AddRange([.. gap > 1 ? [""] : Array.Empty<string>(), $"{state.Length} {number + 10}", .. state.Chunk(width).Select(part => new string(part))]);
            }

            lines = gap == 0 ? [.. lines.SelectMany(line => new[] { line, "" })] : lines;

            // Nothing can tell a count from states that lost the first header, or from states under a header put above it.
            string damage = Damages[random.Next(Damages.Length)];
            Damage(lines, random.Next(!hasCount ? 2 : damage == "header" ? 1 : 0, lines.Count), damage, random);
            Reading reading = Reading.Of(string.Join('\n', lines));

            // K tells the cases apart. Lines that changed places, or digits that just fill a case, make another pool, which no reader can know.
            int firstWarning = reading.Events.IndexOf("warning");
            string[] trusted = [.. reading.Events.TakeWhile(text => text != "warning").Where(text => !text.Contains(':'))];
            bool IsItsOwn(string answer) => cases.Any(known => damage is "swap" or "digits" ? known.Split(' ').Take(2).SequenceEqual(answer.Split(' ').Take(2)) : known == answer);
            Assert.True(trusted.All(IsItsOwn), $"{damage}: {string.Join('|', lines)} gave {reading}");
            Assert.InRange(reading.Messages.Count(message => message.Contains("may be off")), 0, 1);
            if (hasCount && gap > 1 && damage is "lose" or "repeat" or "first half" or "second half" or "letter" or "space" && lines[0] == "5" && lines[1] == "" && lines.Count(string.IsNullOrWhiteSpace) <= 5)
            {
                Assert.True(firstWarning < 0 && trusted.Length >= 4, $"{damage}: {string.Join('|', lines)} gave {reading}");
            }

            warned += firstWarning >= 0 ? 1 : 0;
            resumed += firstWarning < 0 && trusted.Length == 4 ? 1 : 0;
        }, runs: 20_000);

        Assert.True(resumed > warned && warned > 500, $"{resumed} files went on with no warning, and {warned} had one.");
    }

    private static void Damage(List<string> lines, int index, string damage, Random random)
    {
        string line = lines[index];
        int at = random.Next(line.Length + 1);
        string below = index + 1 < lines.Count ? lines[index + 1] : "";
        string[] instead = damage switch
        {
            "lose" => [],
            "repeat" => [line, line],
            "first half" => [line.Contains(' ') ? line.Split(' ')[0] : line[..at]],
            "second half" => [line.Contains(' ') ? line.Split(' ')[1] : line[at..]],
            "join" => [line + below],
            "split" => [line[..at], line[at..]],
            "blank" => ["", line],
            "text" => ["see above", line],
            "digits" => [$"{random.Next(1000)}", line],
            "header" => [lines.Last(other => other.Contains(' ')), line],
            "letter" => [line.Insert(at, "x")],
            "space" => [line.Insert(at, " ")],
            "swap" => [below, line],
            _ => [line[..at]],
        };
        lines.RemoveRange(index, damage == "cut" ? lines.Count - index : Math.Min(damage is "join" or "swap" ? 2 : 1, lines.Count - index));
        lines.InsertRange(index, instead);
    }

    private static string Read(string text) => Reading.Of(text.Replace('|', '\n')).ToString();
}
