using System.Runtime.InteropServices;
using System.Text;

namespace BufferManager.Running;

/// <summary>The calls that Linux and macOS both document, under their own names.</summary>
internal static class Libc
{
    private const string Library = "libc";

    public static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + "\0");

    [DllImport(Library)]
    public static extern int access(byte[] path, int mode);

    [DllImport(Library)]
    public static extern int chmod(byte[] path, int mode);

    [DllImport(Library)]
    public static extern IntPtr realpath(byte[] path, [Out] byte[] result);

    [DllImport(Library)]
    public static extern int kill(int id, int signal);

    [DllImport(Library, SetLastError = true)]
    public static extern int wait4(int id, out int status, int options, [Out] nint[] usage);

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
    public static extern int posix_spawnattr_setsigdefault(IntPtr attributes, IntPtr signals);

    [DllImport(Library)]
    public static extern int posix_spawnattr_setsigmask(IntPtr attributes, IntPtr signals);

    [DllImport(Library)]
    public static extern int posix_spawnattr_destroy(IntPtr attributes);
}
