using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using BufferManager.Building;
using BufferManager.Running;

namespace BufferManager.Tests;

/// <summary>What Landlock and the seccomp filter keep a program from doing. Each attempt is on the test's own files or sockets.</summary>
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
    [InlineData("os.chmod(FILE, 0o600)")]
    [InlineData("os.chmod(FILE, 0o600, dir_fd=0)")]
    [InlineData("os.utime(FILE, (0, 0))")]
    [InlineData("os.chown(FILE, -1, os.getgid())")]
    [InlineData("os.lchown(FILE, -1, os.getgid())")]
    public void A_program_cannot_change_the_attributes_of_a_file(string attempt) =>
        AssertRefusedUnlessUnconfined(attempt.Replace("FILE", $"'{_folder.Write("bob/main.py", Secret)}'"), landlockVersion: 1);

    [Fact]
    public void A_program_cannot_send_a_UDP_packet()
    {
        using var receiver = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        int port = ((IPEndPoint)receiver.Client.LocalEndPoint).Port;

        AssertRefusedUnlessUnconfined($"from socket import *; socket(AF_INET, SOCK_DGRAM).sendto(b'x', ('127.0.0.1', {port}))", 1);
    }

    [Theory]
    [InlineData(SocketType.Stream, "socket(AF_UNIX).connect(PATH)")]
    [InlineData(SocketType.Dgram, "socketpair(AF_UNIX, SOCK_DGRAM)[0].sendto(b'x', PATH)")]
    [InlineData(SocketType.Dgram, "socketpair(AF_UNIX, SOCK_RAW)[0].sendto(b'x', PATH)")]
    public void A_program_cannot_reach_a_local_socket(SocketType type, string attempt)
    {
        RequireLandlock(1);
        string path = Path.Combine(_folder.Root, "socket");
        using var socket = new Socket(AddressFamily.Unix, type, ProtocolType.Unspecified);
        socket.Bind(new UnixDomainSocketEndPoint(path));
        if (type == SocketType.Stream)
        {
            socket.Listen(1000);
        }

        AssertRefusedUnlessUnconfined("from socket import *; " + attempt.Replace("PATH", $"'{path}'"), landlockVersion: 1);
    }

    [Theory]
    [InlineData("os.setsid()")]
    [InlineData("os.setpgid(0, 0)")]
    [InlineData("import resource; resource.prlimit(os.getppid(), resource.RLIMIT_CORE)")]
    public void A_program_cannot_leave_its_group_or_reach_our_limits(string attempt) => AssertRefusedUnlessUnconfined(attempt, 1);

    [Fact]
    public void Every_call_in_the_lists_is_refused()
    {
        RequireLandlock(1);

        // With these arguments, a call that got through would only fail with another error.
        IEnumerable<uint> numbers = SystemCall.WaysOut.Concat(SystemCall.AttributeChanges).Select(call => call.Number).OfType<uint>();
        string source = "#include <errno.h>\n#include <stdio.h>\n#include <unistd.h>\nint main(void) {\n"
            + string.Concat(numbers.Select(number => $"if (syscall({number}, -1L, -1L, -1L, -1L) != -1 || errno != EPERM) return 1;\n"))
            + "puts(\"1\"); }";

        Assert.Equal(Verdict.Accepted, _folder.GradeSource("calls.c", source).Verdict);
    }

    [Theory]
    [InlineData("/usr/include/x86_64-linux-gnu/asm/unistd_64.h", false)]
    [InlineData("/usr/include/asm-generic/unistd.h", true)]
    public void The_numbers_of_the_calls_are_those_of_the_headers(string header, bool isArm64)
    {
        Assert.SkipUnless(File.Exists(header), $"{header} is not installed");
        ILookup<string, string> numbers = Regex.Matches(File.ReadAllText(header), @"#define __NR_(\w+)\s+(\d+)")
            .ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);
        SystemCall[] calls =
        [
            .. SystemCall.WaysOut, .. SystemCall.AttributeChanges,
            SystemCall.Seccomp, SystemCall.ExitGroup, SystemCall.SetGroup, SystemCall.SocketPair, SystemCall.ProcessLimit,
        ];

        // A header may be older than the newest calls, which have one number on every processor.
        Assert.All(calls, call => Assert.Equal(
            numbers[call.Name].FirstOrDefault() ?? (call.X64 > 450 ? $"{call.X64}" : ""), $"{(isArm64 ? call.Arm64 : call.X64)}"));
    }

    [Fact]
    public void A_call_through_another_ABI_is_refused_and_not_held_against_the_program()
    {
        RequireLandlock(1);
        Assert.SkipUnless(RuntimeInformation.ProcessArchitecture == Architecture.X64, "only x64 has the ABI x32");

        SolutionResult result = _folder.GradeSource("x32.c", "int main(void) { syscall(0x40000000 + 39); puts(\"1\"); }");

        Assert.Equal(Verdict.CannotRun, result.Verdict);
        Assert.Contains("32-bit", result.Reason, StringComparison.Ordinal);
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
        Assert.SkipUnless(
            Confinement.IsEnforced && Landlock.Version >= version, $"the system lacks seccomp, or version {version} of Landlock");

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
