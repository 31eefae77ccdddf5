using System.Text;

namespace BufferManager.Tests;

/// <summary>Wide text with no byte-order mark must be refused with its cause, however it begins.</summary>
public class WideTextTests
{
    private const string Cause = "UTF-16 or UTF-32 text with no byte-order mark";

    public static MatrixTheoryData<string, string> Beginnings => new(
        ["utf-16", "utf-16BE", "utf-32", "utf-32BE"],
        ["", "\n", " \r\n", "# note\n", "#\r\n#\r\n", "Sample\n", "Задача\n", "問題\n", "```\n"]);

    [Theory]
    [MemberData(nameof(Beginnings))]
    public void A_contest_file_gives_no_case(string encoding, string beginning)
    {
        List<BufferInputException> errors = [];
        using var stream = new MemoryStream(Encoding.GetEncoding(encoding).GetBytes(beginning + "1\n\n7 2\n31*0042\n"));

        Assert.Empty(BufferInput.Read(stream, errors.Add));
        Assert.Contains(errors, error => error.Message.Contains(Cause));
    }

    [Fact]
    public void A_file_that_holds_only_a_mark_is_empty()
    {
        static string ErrorFor(byte[] file) => TraceReading.Of(file).Error.Message;

        Assert.Equal(ErrorFor([]), ErrorFor([0xFF, 0xFE]));
    }

    [Theory]
    [MemberData(nameof(Beginnings))]
    public void A_trace_gives_no_request(string encoding, string beginning)
    {
        var reading = TraceReading.Of(Encoding.GetEncoding(encoding).GetBytes(beginning + "5 1\n7 2\n"));

        Assert.Equal("", reading.Requests);
        Assert.Contains(Cause, reading.Error.Message);
    }
}
