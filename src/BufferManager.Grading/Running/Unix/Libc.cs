using System.Runtime.InteropServices;
using System.Text;

namespace BufferManager.Running;

/// <summary>The calls that Linux and macOS both document, under their own names.</summary>
internal static class Libc
{
    public const int KillSignal = 9;

    private const string Library = "libc";
    private const int Interrupted = 4;

    /// <summary>The size of struct rusage. It begins with the seconds and microseconds of user time, and then of system time.</summary>
    private const int UsageFields = 18;

    public static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + "\0");

    /// <summary>Waits for a child to end. Returns its status, or null if someone else has collected it.</summary>
    public static int? Collect(int id, out double processorSeconds)
    {
        nint[] usage = new nint[UsageFields];
        int status;
        int collected;
        do
        {
            collected = wait4(id, out status, 0, usage);
        }
        while (collected != id && Marshal.GetLastWin32Error() == Interrupted);

        processorSeconds = usage[0] + usage[2] + ((usage[1] + usage[3]) / 1e6);
        return collected == id ? status : null;
    }

    [DllImport(Library)]
    public static extern int access(byte[] path, int mode);

    [DllImport(Library, SetLastError = true)]
    public static extern int mkdir(byte[] path, int mode);

    [DllImport(Library)]
    public static extern IntPtr realpath(byte[] path, [Out] byte[] result);

    [DllImport(Library)]
    public static extern int kill(int id, int signal);

    [DllImport(Library)]
    public static extern int sigemptyset(IntPtr signals);

    [DllImport(Library)]
    public static extern int sigfillset(IntPtr signals);

    [DllImport(Library)]
    public static extern int posix_spawn(out int id, IntPtr path, IntPtr actions, IntPtr attributes, IntPtr words, IntPtr variables);

    [DllImport(Library)]
    public static extern int posix_spawn_file_actions_init(IntPtr actions);

    [DllImport(Library)]
    public static extern int posix_spawn_file_actions_adddup2(IntPtr actions, int descriptor, int target);

    [DllImport(Library)]
    public static extern int posix_spawn_file_actions_destroy(IntPtr actions);

    [DllImport(Library)]
    public static extern int posix_spawnattr_init(IntPtr attributes);

    [DllImport(Library)]
    public static extern int posix_spawnattr_setflags(IntPtr attributes, short flags);

    [DllImport(Library)]
    public static extern int posix_spawnattr_setpgroup(IntPtr attributes, int groupId);

    [DllImport(Library)]
    public static extern int posix_spawnattr_setsigdefault(IntPtr attributes, IntPtr signals);

    [DllImport(Library)]
    public static extern int posix_spawnattr_setsigmask(IntPtr attributes, IntPtr signals);

    [DllImport(Library)]
    public static extern int posix_spawnattr_destroy(IntPtr attributes);

    [DllImport(Library, SetLastError = true)]
    private static extern int wait4(int id, out int status, int options, [Out] nint[] usage);
}
