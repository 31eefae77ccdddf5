using System.ComponentModel;
using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>The arguments of posix_spawn, in native memory. They start a process with default signals.</summary>
internal sealed class SpawnRequest : IDisposable
{
    /// <summary>
    /// Until a new process runs its program, it holds every file that any thread has open. An executable that another thread has
    /// just restored would then be busy, so that thread must not start it before.
    /// </summary>
    public static readonly object Lock = new();

    // They are fields, because ConfinedStart must not call a method to read them.
    public readonly IntPtr Path;
    public readonly IntPtr Actions;
    public readonly IntPtr Attributes;
    public readonly IntPtr Words;
    public readonly IntPtr Variables;

    /// <summary>POSIX_SPAWN_SETPGROUP, POSIX_SPAWN_SETSIGDEF and POSIX_SPAWN_SETSIGMASK.</summary>
    private const short Flags = 0x02 | 0x04 | 0x08;

    /// <summary>More than any C library needs for one of the structures, whose layouts are private.</summary>
    private const int StructureBytes = 1024;

    private readonly List<IntPtr> _blocks = [];

    /// <param name="words">The executable and its arguments.</param>
    /// <param name="variables">The environment.</param>
    /// <param name="standardFiles">Its standard input, output and error.</param>
    /// <param name="groupId">The process group that it joins, or 0 for a new one.</param>
    public SpawnRequest(string[] words, string[] variables, SafeHandle[] standardFiles, int groupId)
    {
        GroupId = groupId;
        Path = CopyOf(words[0]);
        Words = CopyOf(words);
        Variables = CopyOf(variables);

        Actions = Allocate(StructureBytes);
        Check(Libc.posix_spawn_file_actions_init(Actions));
        for (int target = 0; target < standardFiles.Length; target++)
        {
            Check(Libc.posix_spawn_file_actions_adddup2(Actions, (int)standardFiles[target].DangerousGetHandle(), target));
        }

        Attributes = Allocate(StructureBytes);
        Check(Libc.posix_spawnattr_init(Attributes));
        Check(Libc.posix_spawnattr_setflags(Attributes, Flags));
        Check(Libc.posix_spawnattr_setpgroup(Attributes, groupId));

        // A child would inherit the signals that .NET ignores or blocks.
        IntPtr signals = Allocate(StructureBytes);
        Check(Libc.sigfillset(signals));
        Check(Libc.posix_spawnattr_setsigdefault(Attributes, signals));
        Check(Libc.sigemptyset(signals));
        Check(Libc.posix_spawnattr_setsigmask(Attributes, signals));
    }

    public int GroupId { get; }

    /// <summary>Returns the id of the process.</summary>
    public int Start()
    {
        lock (Lock)
        {
            Check(Libc.posix_spawn(out int id, Path, Actions, Attributes, Words, Variables));
            return id;
        }
    }

    public void Dispose()
    {
        _ = Libc.posix_spawn_file_actions_destroy(Actions);
        _ = Libc.posix_spawnattr_destroy(Attributes);
        _blocks.ForEach(Marshal.FreeHGlobal);
    }

    private static void Check(int error)
    {
        if (error != 0)
        {
            throw new Win32Exception(error);
        }
    }

    private IntPtr Allocate(int bytes)
    {
        IntPtr block = Marshal.AllocHGlobal(bytes);
        _blocks.Add(block);
        return block;
    }

    private IntPtr CopyOf(string text)
    {
        byte[] bytes = Libc.Text(text);
        IntPtr block = Allocate(bytes.Length);
        Marshal.Copy(bytes, 0, block, bytes.Length);
        return block;
    }

    private IntPtr CopyOf(string[] texts)
    {
        IntPtr[] pointers = [.. texts.Select(CopyOf), IntPtr.Zero];
        IntPtr block = Allocate(pointers.Length * IntPtr.Size);
        Marshal.Copy(pointers, 0, block, pointers.Length);
        return block;
    }
}
