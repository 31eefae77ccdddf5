using BufferManager.Building;
using BufferManager.Judging;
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
    public void The_output_that_is_kept_grows_with_the_cases_and_not_with_their_size()
    {
        SolutionTest test = new("many", Enumerable.Repeat(SolutionTest.Case(new string('9', 500), 1), 1000));

        Limits limits = (_folder.Options with { Tests = [SubmissionFolder.Tiny, test] }).LimitsOver(RuntimeLimits);

        Assert.Equal((4 * Limits.Megabyte) + 16_000, limits.KeptOutputBytes);
    }

    [Theory]
    [InlineData(0.1, 1)]
    [InlineData(1, 1)]
    [InlineData(3, 3)]
    [InlineData(5, 5)]
    [InlineData(600, 5)]
    public void Shrinking_gets_the_time_limit_but_from_one_to_five_seconds(double timeLimit, double seconds) =>
        Assert.Equal(seconds, Shrinker.SecondsFor(timeLimit));

    private static Limits DefaultsOf(string path, string[] interpreter) =>
        Submission.CandidatesIn(path, interpreter, program: null, CancellationToken.None).Single().Program.Language.DefaultLimits;
}
