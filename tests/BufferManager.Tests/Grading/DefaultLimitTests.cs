using BufferManager.Building;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>The limits that apply when the user gives none. No program is run.</summary>
public sealed class DefaultLimitTests : IDisposable
{
    private const string Binary = "\u007FELF\0";

    private static readonly Limits RuntimeLimits = new(5, 256 * Limits.Megabyte);

    private readonly SubmissionFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1, 32, ".c", ".cpp", ".pas", ".rs", ".go", ".exe")]
    [InlineData(5, 256, ".java", ".cs", ".py", ".js", ".ps1", ".jar", ".dll")]
    public void Each_kind_of_program_has_its_limits_whatever_its_permissions(double seconds, int megabytes, params string[] extensions)
    {
        foreach (string extension in extensions)
        {
            Limits limits = DefaultsOf(_folder.WriteExecutable("mine" + extension, Binary), interpreter: null);

            Assert.Equal((extension, seconds, megabytes * Limits.Megabyte), (extension, limits.Seconds, limits.MemoryBytes));
        }
    }

    [Fact]
    public void A_file_with_an_interpreter_needs_a_runtime() =>
        Assert.Equal(RuntimeLimits, DefaultsOf(_folder.Write("mine.cpp", ""), interpreter: ["cling"]));

    [Fact]
    public void A_script_needs_a_runtime() =>
        Assert.Equal(RuntimeLimits, DefaultsOf(_folder.WriteExecutable("mine.cmd", "#!/bin/sh\n"), interpreter: null));

    [Fact]
    public void An_executable_of_DotNet_needs_a_runtime()
    {
        _folder.Write("My.App.runtimeconfig.json", "");
        string path = _folder.WriteExecutable(Platform.IsWindows ? "My.App.exe" : "My.App", Binary);

        Assert.Equal(RuntimeLimits, DefaultsOf(path, interpreter: null));
    }

    [Theory]
    [InlineData(null, null, 1, 32)]
    [InlineData(3.0, null, 3, 32)]
    [InlineData(null, 64L, 1, 64)]
    public void The_user_replaces_only_the_limit_that_is_given(double? givenSeconds, long? givenBytes, double seconds, long bytes)
    {
        Limits limits = (_folder.Options with { TimeoutSeconds = givenSeconds, MemoryBytes = givenBytes }).LimitsOver(new Limits(1, 32));

        Assert.Equal((seconds, bytes), (limits.Seconds, limits.MemoryBytes));
    }

    [Fact]
    public void The_output_that_is_kept_has_room_for_the_longest_answers_to_many_cases()
    {
        const int Cases = 400_000;

        Assert.InRange(KeptOutputBytes(Cases, "0"), Cases * $"{BufferMap.MaxBufferCount}\r\n\r\n".Length, int.MaxValue);
    }

    [Fact]
    public void The_output_that_is_kept_does_not_grow_with_the_size_of_the_cases() =>
        Assert.Equal(KeptOutputBytes(10, "0"), KeptOutputBytes(10, new string('9', 100_000)));

    private int KeptOutputBytes(int cases, string states)
    {
        SolutionTest test = new("many", Enumerable.Repeat(SolutionTest.Case(states, 1), cases));
        return (_folder.Options with { Tests = [SubmissionFolder.Tiny, test] }).LimitsOver(RuntimeLimits).KeptOutputBytes;
    }

    private static Limits DefaultsOf(string path, string[] interpreter) =>
        Submission.CandidatesIn(path, interpreter, program: null, CancellationToken.None).Single().Program.Language.DefaultLimits;
}
