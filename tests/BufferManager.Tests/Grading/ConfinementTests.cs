using System.Net;
using System.Net.Sockets;
using BufferManager.Building;
using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>What Landlock keeps a program from doing. Each attempt is on the test's own files, listener or process.</summary>
public sealed class ConfinementTests : IDisposable
{
    private const string Secret = "the_secret_text";

    private readonly SubmissionFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("open(PATH).read()")]
    [InlineData("open(PATH, 'a').write('x')")]
    [InlineData("os.remove(PATH)")]
    [InlineData("os.listdir(os.path.dirname(PATH))")]
    [InlineData("open(PATH + '.new', 'w')")]
    [InlineData("os.symlink(PATH, 'link'); open('link').read()")]
    public void A_program_cannot_use_the_files_of_a_classmate(string attempt)
    {
        string path = _folder.Write("bob/main.py", Secret);

        AssertRefusedUnlessUnconfined(attempt.Replace("PATH", $"'{path}'"), landlockVersion: 1);
    }

    [Fact]
    public void A_program_cannot_read_our_environment() =>
        AssertRefusedUnlessUnconfined($"open('/proc/{Environment.ProcessId}/environ', 'rb').read()", landlockVersion: 1);

    [Fact]
    public void A_program_cannot_signal_us() => AssertRefusedUnlessUnconfined($"os.kill({Environment.ProcessId}, 0)", landlockVersion: 6);

    [Fact]
    public void A_program_cannot_connect_to_a_listener()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        int port = ((IPEndPoint)listener.LocalEndpoint).Port;

        AssertRefusedUnlessUnconfined($"import socket; socket.create_connection(('127.0.0.1', {port}))", landlockVersion: 4);
    }

    [Theory]
    [InlineData("ann/main.c", "ROOT/bob/main.h", "bob/main.h")]
    [InlineData("ann.c", "bob/main.c", "bob/main.c")]
    [InlineData("ann.c", "notes.txt", "notes.txt")]
    [InlineData("ann/main.c", "../bob/main.h", "bob/main.h")]
    public void A_compiler_cannot_include_the_files_of_others(string source, string included, string secret)
    {
        RequireLandlock(1);
        _folder.Write(secret, Secret);

        SolutionResult result = _folder.GradeSource(source, $"#include \"{included.Replace("ROOT", _folder.Root)}\"\nint main(void) {{}}");

        Assert.Equal(Verdict.CompilationError, result.Verdict);
        Assert.DoesNotContain(Secret, result.Output + result.Reason, StringComparison.Ordinal);
        Assert.EndsWith("add -Unconfined.", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_single_file_may_include_its_own_headers_and_sources()
    {
        _folder.WriteAll("include/a.h: #include \"b.h\"", "include/b.h: #define ONE \"1\"", "say.c: void say(void) { puts(ONE); }");

        SolutionResult result = _folder.GradeSource("mine.c", "#include \"include/a.h\"\n#include \"say.c\"\nint main(void) { say(); }");

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Reason));
    }

    [Fact]
    public void A_link_out_of_a_folder_is_not_copied_for_the_compiler()
    {
        RequireLandlock(1);
        _folder.Write("ann/notes.pdf", "");
        File.CreateSymbolicLink(Path.Combine(_folder.Root, "ann/main.py"), _folder.Write("bob/main.py", "print(1)"));

        Assert.Equal(Verdict.CannotRun, _folder.Grade(Path.Combine(_folder.Root, "ann")).Verdict);
    }

    [Fact]
    public void A_folder_that_holds_the_submission_is_never_taken_for_an_installation()
    {
        RequireLandlock(1);
        var tool = new InstalledTool(_folder.Write("course/bin/tool", "")) { Parts = [_folder.Write("other/bin/tool", "")] };

        IEnumerable<string> readable = new Installations(_folder.Write("course/class/ann.py", "")).Of(tool);

        string[] ours = [.. readable.Where(path => path.Contains(_folder.Root) && Path.Exists(path))];
        Assert.Equal(["course/bin/tool", "other", "other/bin/tool"], ours.Select(path => Path.GetRelativePath(_folder.Root, path)));
    }

    [Theory]
    [InlineData("bin/tool", "")]
    [InlineData(".local/bin/tool", ".local")]
    [InlineData(".cargo/bin/tool", ".cargo")]
    public void The_home_folder_is_never_taken_for_an_installation(string tool, string prefix)
    {
        RequireLandlock(1);
        string home = Platform.RealPath(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));

        string[] readable = [.. new Installations("/nowhere/ann.py").Of(new InstalledTool(Path.Combine(home, tool)))];

        Assert.DoesNotContain(Path.Combine(home, prefix), readable);
        Assert.Contains(Platform.RealPath(Path.Combine(home, prefix, "lib")), readable);
    }

    private static void RequireLandlock(int version) =>
        Assert.SkipUnless(Platform.IsLinux && Landlock.Version >= version, $"the system lacks version {version} of Landlock");

    /// <summary>The second run shows that only the confinement makes the attempt fail.</summary>
    private void AssertRefusedUnlessUnconfined(string attempt, int landlockVersion)
    {
        RequireLandlock(landlockVersion);
        string source = $"import os\n{attempt}\nprint(1)";

        SolutionResult confined = _folder.GradeSource("ann/main.py", source);
        _folder.Options = _folder.Options with { IsUnconfined = true };
        SolutionResult unconfined = _folder.GradeSource("ann/main.py", source);

        Assert.Equal((Verdict.RuntimeError, Verdict.Accepted), (confined.Verdict, unconfined.Verdict));
        Assert.Matches("PermissionError.*add -Unconfined", confined.Reason);
    }
}
