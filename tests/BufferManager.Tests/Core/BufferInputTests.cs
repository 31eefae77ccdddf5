using System.Text;

namespace BufferManager.Tests;

public class BufferInputTests
{
    private const string OneBadCase = "2\n\n2 1\n91\n\n2 1\n9x\n\n3 2\n911\n";

    [Fact]
    public void A_path_gives_answers_that_name_their_file_and_case()
    {
        string path = Path.Combine(Checkout.Root, "module", "Examples", "input.txt");

        Assert.Equal([(path, 1, 0), (path, 2, 36)],
            BufferInput.Read(path).Select(request => request.FindWindow()).Select(w => (w.Source, w.Case, w.Start)));
    }

    [Fact]
    public void A_bad_case_is_thrown_after_the_good_ones_before_it()
    {
        using IEnumerator<BufferRequest> requests = BufferInput.Read(new StringReader(OneBadCase)).GetEnumerator();

        Assert.True(requests.MoveNext());
        Assert.Equal("91", requests.Current.Map.State);
        Assert.Equal(2, Assert.Throws<BufferInputException>(() => requests.MoveNext()).Case);
    }

    [Fact]
    public void A_caller_who_asks_is_told_in_order_and_reading_goes_on()
    {
        var events = new List<string>();
        using var stream = new MemoryStream(Encoding.Unicode.GetBytes("\uFEFF" + OneBadCase));

        var requests = BufferInput.Read(stream, error => events.Add(error.ErrorId), _ => events.Add("warning"));
        foreach (BufferRequest request in requests)
        {
            events.Add($"case {request.Case}");
        }

        Assert.Equal(["case 1", "InvalidState", "warning", "case 3", "warning"], events);
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void Input_is_read_only_as_far_as_it_is_asked_for()
    {
        using var stream = new MemoryStream(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("1 1\n4\n", 1_000_000))));

        IEnumerable<BufferRequest> requests = BufferInput.Read(stream);

        Assert.Equal(0, stream.Position);
        Assert.Equal(1, requests.First().Case);
        Assert.InRange(stream.Position, 1, stream.Length / 10);
    }

    [Fact]
    public void A_file_is_closed_when_the_enumeration_is_left()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, OneBadCase);

        Assert.Equal(2, BufferInput.Read(path).First().BufferCount);

        File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        File.Delete(path);
    }

    [Fact]
    public void Text_is_read_to_its_end_and_a_warning_needs_no_listener() =>
        Assert.Equal(["4", "5"], BufferInput.Read(new StringReader("1\n1 1\n4\n1 1\n5")).Select(request => request.Map.State));

    [Fact]
    public void Null_is_refused_at_once()
    {
        Assert.Throws<ArgumentNullException>("path", () => BufferInput.Read((string)null));
        Assert.Throws<ArgumentNullException>("stream", () => BufferInput.Read((Stream)null));
        Assert.Throws<ArgumentNullException>("reader", () => BufferInput.Read((TextReader)null));
        Assert.Throws<ArgumentNullException>("state", () => BufferMap.Parse(null));
        Assert.False(BufferMap.Parse("1").Equals(null));
    }

    [Theory]
    [InlineData(4000, "1 1 4")]
    [InlineData(4200, "0 NoCase 0:0")]
    public void The_first_case_must_begin_within_4_MiB(int titles, string expected)
    {
        string title = new string('a', 1023) + "\n";

        Assert.Equal(expected, Reading.Of(string.Concat(Enumerable.Repeat(title, titles)) + "1 1\n4").ToString());
    }
}
