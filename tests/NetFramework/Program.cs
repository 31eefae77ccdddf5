using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using BufferManager.Building;
using BufferManager.Judging;
using BufferManager.Pictures;
using BufferManager.Replay;
using BufferManager.Running;
using BufferManager.TestSets;
using BufferManager.Text;
using BufferManager.Traces;

namespace BufferManager.Tests;

/// <summary>Runs the checks, and writes their counts as JSON to the path that it is given.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        Action[] checks =
        [
            Windows_match_brute_force, A_gzip_trace_is_replayed, A_chart_is_drawn, Zstd_is_refused_clearly,
            A_program_gets_its_exact_input, A_program_that_never_ends_is_stopped,
        ];
        int failed = checks.Count(check => !Passes(check));
        File.WriteAllText(arguments[0], $$"""{ "passed": {{checks.Length - failed}}, "failed": {{failed}}, "skipped": 0 }""");
        return failed;
    }

    private static void Windows_match_brute_force()
    {
        var random = new Random(int.Parse(Environment.GetEnvironmentVariable("BUFFERMANAGER_SEED") ?? "0", CultureInfo.InvariantCulture));
        char AnyState() => random.Next(40) == 0 ? '*' : (char)('0' + random.Next(10));
        for (int run = 0; run < 2000; run++)
        {
            string states = new([.. Enumerable.Range(0, random.Next(1, 600)).Select(_ => AnyState())]);
            int blockCount = random.Next(1, 80);
            using var file = new MemoryStream(Encoding.ASCII.GetBytes($"{states.Length} {blockCount}\r\n{states}\r\n"));

            AssertEqual(BruteForce(states, blockCount), BufferInput.Read(file).Single().FindWindow().Start);
        }
    }

    private static void A_gzip_trace_is_replayed()
    {
        byte[] twoMembers = [.. Gzip("Operation,StartBlock,BlockCount\nW,0,4\n"), .. Gzip("R,1,1\nR,10,2\n")];

        ReplayResult result = Replay(twoMembers);

        AssertEqual((3L, 1L, 3L, 2L), (result.Requests, result.Hits, result.Transfers, result.WriteBacks ?? 0));
    }

    private static void A_chart_is_drawn()
    {
        ChartPoint[] points = [new("trace.txt", 3, 7, "Lru", 4, 1, 3), new("trace.txt", 3, 7, "Lru", 8, 2, 2)];

        XDocument svg = XDocument.Parse(string.Join("\n", ReplayChart.Draw(points)));

        AssertEqual(1, svg.Descendants().Count(element => element.Name.LocalName == "text" && element.Value == "trace.txt: 3 requests"));
        AssertEqual(true, svg.Descendants().Any(element => element.Name.LocalName == "polyline"));
    }

    private static void Zstd_is_refused_clearly()
    {
        try
        {
            // The line "7 1", as the zstd program packs it.
            Replay(Convert.FromBase64String("KLUv/QRYIQAANyAxCk7kkQQ="));
            throw new InvalidOperationException("It was read.");
        }
        catch (BufferInputException error)
        {
            AssertEqual(("UnsupportedCompression", true), (error.ErrorId, error.Message.Contains("zstd needs PowerShell 7.1")));
        }
    }

    private static void A_program_gets_its_exact_input()
    {
        ArraySegment<byte> input = BuiltInTests.Create(1).Last().Input;

        AssertEqual(Encoding.ASCII.GetString(input.ToArray()), Run(new Command("/bin/cat"), seconds: 600, input).Output);
    }

    private static void A_program_that_never_ends_is_stopped()
    {
        RunProgram program = input => Run(new Command("/bin/sleep", "3600"), seconds: 0.1, input);

        AssertEqual(Verdict.TimeLimitExceeded, new Grader([BuiltInTests.Create(1)[0]], singleCase: false).Grade(program, 0).Verdict);
    }

    private static ProgramRun Run(Command command, double seconds, ArraySegment<byte> input)
    {
        using var workspace = new Workspace(warning => throw new InvalidOperationException(warning));
        workspace.Save();
        var runner = new ProcessRunner(workspace.Runs, new Confinement([]), default);
        return runner.RunProgram(command, new Limits(seconds, 32 * Limits.Megabyte), input);
    }

    private static int BruteForce(string states, int blockCount) => (
        from index in Enumerable.Range(0, Math.Max(0, states.Length - blockCount + 1))
        let window = states.Substring(index, blockCount)
        where !window.Contains('*')
        orderby window.Sum(digit => digit - '0')
        select index + 1).FirstOrDefault();

    private static ReplayResult Replay(byte[] file)
    {
        var feedback =
            new Feedback(error => throw error, warning => throw new InvalidOperationException(warning), _ => { }, () => { }, default);
        using var simulator =
            new Simulator(new TextSource("trace"), new TraceOptions(), new ReplayOptions([4], ["Lru"], Worthiness.Default), feedback);
        simulator.Table.Read(new MemoryStream(file));
        return simulator.Results().Single();
    }

    private static byte[] Gzip(string text)
    {
        var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionMode.Compress)))
        {
            writer.Write(text);
        }

        return packed.ToArray();
    }

    private static void AssertEqual<T>(T expected, T actual)
    {
        if (!Equals(expected, actual))
        {
            throw new InvalidOperationException($"Expected {expected}, but got {actual}.");
        }
    }

    private static bool Passes(Action check)
    {
        try
        {
            check();
            Console.WriteLine($"Passed: {check.Method.Name}");
            return true;
        }
        catch (Exception exception)
        {
            Console.WriteLine($"Failed: {check.Method.Name}: {exception}");
            return false;
        }
    }
}
