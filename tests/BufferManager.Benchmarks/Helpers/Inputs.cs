using System.IO.Compression;
using System.Text;

namespace BufferManager.Benchmarks;

/// <summary>Writes input files together with their answers, without the code under test.</summary>
public static class Inputs
{
    /// <summary>Writes a multi-case file of random digits and locks, and returns the answers with spaces between.</summary>
    public static string WriteCases(string path, int cases, int bufferCount, int blockCount, double lockedRatio, int alignment)
    {
        var random = new Random(1);
        var answers = new List<int>();
        char[] states = new char[bufferCount];
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine(cases);
        while (answers.Count < cases)
        {
            for (int i = 0; i < bufferCount; i++)
            {
                states[i] = random.NextDouble() < lockedRatio ? '*' : (char)('0' + random.Next(10));
            }

            file.WriteLine($"\n{bufferCount} {blockCount}");
            for (int i = 0; i < bufferCount; i += 80)
            {
                file.WriteLine(states, i, Math.Min(80, bufferCount - i));
            }

            answers.Add(Solve(states, blockCount, alignment));
        }

        return string.Join(' ', answers);
    }

    /// <summary>Writes the cases of a file from <see cref="WriteCases"/> again, with other lines.</summary>
    public static void Rewrite(string from, string to, int width, string lineEnd, Encoding encoding)
    {
        string[] blocks = File.ReadAllText(from).Split("\n\n");
        using var file = new StreamWriter(to, append: false, encoding) { NewLine = lineEnd };
        file.WriteLine(blocks[0]);
        foreach (string[] parts in blocks.Skip(1).Select(block => block.Split('\n', 2)))
        {
            file.WriteLine(lineEnd + parts[0]);
            string states = parts[1].Replace("\n", "");
            for (int i = 0; i < states.Length; i += width)
            {
                file.WriteLine(states.AsSpan(i, Math.Min(width, states.Length - i)));
            }
        }
    }

    /// <summary>Writes each case of such a file to a file of its own.</summary>
    public static void Split(string from, string folder)
    {
        Directory.CreateDirectory(folder);
        string[] blocks = File.ReadAllText(from).Split("\n\n");
        for (int number = 1; number < blocks.Length; number++)
        {
            File.WriteAllText(Path.Combine(folder, $"{number:D6}.in"), blocks[number].TrimEnd() + "\n");
        }
    }

    /// <summary>Writes a trace in ARC's format that reads runs of 1 to 32 blocks, and some places more often than others.</summary>
    public static void WriteTrace(string path, int requests) =>
        File.WriteAllLines(path, Runs(requests).Select((run, number) => $"{run} 0 {number}"));

    /// <summary>Writes the same requests under a header, with three in five of them writes.</summary>
    public static void WriteTraceWithWrites(string path, int requests)
    {
        var random = new Random(2);
        File.WriteAllLines(
            path,
            Runs(requests).Select(run => $"{run} {(random.Next(5) < 3 ? 'W' : 'R')}").Prepend("StartBlock BlockCount Operation"));
    }

    /// <summary>Writes requests for one block each, so that the time is the reader's and not the policy's.</summary>
    /// <param name="path">The file, which is packed if its name ends in .gz.</param>
    /// <param name="requests">How many.</param>
    /// <param name="line">
    /// The format of a line: {0} is the block, {1} the request's number, {2} the byte, {3} a disk and {4} the operation.
    /// </param>
    /// <param name="header">The first line, or nothing.</param>
    public static void WriteRows(string path, int requests, string line, string header)
    {
        var random = new Random(1);
        using Stream file = File.Create(path);
        using var text =
            new StreamWriter(path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Compress) : file)
            {
                NewLine = "\n",
            };
        text.Write(string.IsNullOrEmpty(header) ? "" : header + "\n");
        for (int number = 0; number < requests; number++)
        {
            long block = random.Next(5_000_000);
            text.WriteLine(line, block, number, block * 4096, random.Next(3), random.Next(2) == 0 ? "Read" : "Write");
        }
    }

    private static IEnumerable<string> Runs(int requests)
    {
        var random = new Random(1);
        return Enumerable.Range(0, requests).Select(_ => $"{8 * (long)(Math.Pow(random.NextDouble(), 2) * 200_000)} {random.Next(1, 33)}");
    }

    private static int Solve(char[] states, int blockCount, int alignment)
    {
        const long Locked = 1L << 40;
        long Weight(int index) => index < 0 ? 0 : states[index] == '*' ? Locked : states[index] - '0';

        (long cost, int start) best = (Locked, 0);
        long sum = 0;
        for (int last = 0; last < states.Length; last++)
        {
            sum += Weight(last) - Weight(last - blockCount);
            int first = last + 1 - blockCount;
            if (first >= 0 && first % alignment == 0 && sum < best.cost)
            {
                best = (sum, first + 1);
            }
        }

        return best.start;
    }
}
