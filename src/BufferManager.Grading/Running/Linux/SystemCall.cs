using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>A system call of Linux, with its numbers from asm/unistd.h. Arm64 lacks the calls that have a newer form.</summary>
internal sealed record SystemCall(string Name, uint X64, uint? Arm64 = null)
{
    public static readonly SystemCall Seccomp = new("seccomp", 317, 277);
    public static readonly SystemCall ExitGroup = new("exit_group", 231, 94);
    public static readonly SystemCall SetGroup = new("setpgid", 109, 154);
    public static readonly SystemCall SocketPair = new("socketpair", 53, 199);
    public static readonly SystemCall ProcessLimit = new("prlimit64", 302, 261);

    /// <summary>These reach other programs, leave the process group, or get round a filter.</summary>
    public static readonly SystemCall[] WaysOut =
    [
        new("socket", 41, 198),
        new("setsid", 112, 157),
        new("io_uring_setup", 425, 425),
        new("add_key", 248, 217),
        new("request_key", 249, 218),
        new("keyctl", 250, 219),
    ];

    /// <summary>These change the permissions, the owner, the times or the other attributes of a file.</summary>
    public static readonly SystemCall[] AttributeChanges =
    [
        new("chmod", 90),
        new("fchmod", 91, 52),
        new("fchmodat", 268, 53),
        new("fchmodat2", 452, 452),
        new("chown", 92),
        new("fchown", 93, 55),
        new("lchown", 94),
        new("fchownat", 260, 54),
        new("utime", 132),
        new("utimes", 235),
        new("futimesat", 261),
        new("utimensat", 280, 88),
        new("setxattr", 188, 5),
        new("lsetxattr", 189, 6),
        new("fsetxattr", 190, 7),
        new("setxattrat", 463, 463),
        new("removexattr", 197, 14),
        new("lremovexattr", 198, 15),
        new("fremovexattr", 199, 16),
        new("removexattrat", 466, 466),
        new("file_setattr", 469, 469),
    ];

    /// <summary>Its number on this processor, or null if the processor lacks it or is neither x64 nor Arm64.</summary>
    public uint? Number => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => X64,
        Architecture.Arm64 => Arm64,
        _ => null,
    };
}
