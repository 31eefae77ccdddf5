using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BufferManager.Running;

/// <summary>Turns a <see cref="Confinement"/> into a rule set. See https://docs.kernel.org/userspace-api/landlock.html.</summary>
internal static class Landlock
{
    // System calls. Their numbers are the same on every processor.
    private const int CreateRuleSetCall = 444;
    private const int AddRuleCall = 445;

    private const int AskVersion = 1;
    private const int PathRule = 1;

    /// <summary>O_PATH and O_CLOEXEC.</summary>
    private const int OpenPathOnly = 0x200000 | 0x80000;

    private const ulong Execute = 1 << 0;
    private const ulong WriteFile = 1 << 1;
    private const ulong ReadFile = 1 << 2;
    private const ulong ReadFolder = 1 << 3;
    private const ulong RightsOfVersion1 = (1 << 13) - 1;
    private const ulong MoveBetweenFolders = 1 << 13;
    private const ulong Truncate = 1 << 14;

    /// <summary>A rule for a single file may have only these rights.</summary>
    private const ulong FileRights = Execute | WriteFile | ReadFile | Truncate;

    private const ulong BindAndConnectTcp = 0b11;
    private const ulong AbstractSocketsAndSignals = 0b11;

    /// <summary>It is below 1 if the kernel lacks Landlock, or has it turned off.</summary>
    public static long Version { get; } = Ask(CreateRuleSetCall, 0, 0, AskVersion);

    /// <summary>The kernel refuses a right that it does not know, and allows every right that a rule set does not name.</summary>
    private static ulong AllRights => RightsOfVersion1 | Since(2, MoveBetweenFolders) | Since(3, Truncate);

    public static SafeFileHandle CreateRuleSet(Confinement confinement)
    {
        ulong[] restricted = [AllRights, Since(4, BindAndConnectTcp), Since(6, AbstractSocketsAndSignals)];
        nint descriptor = Create(CreateRuleSetCall, restricted, restricted.Length * sizeof(ulong), 0);
        if (descriptor < 0)
        {
            throw new Win32Exception();
        }

        var rules = new SafeFileHandle(descriptor, ownsHandle: true);
        Allow(rules, [.. SystemFiles.Readable, .. confinement.Readable], Execute | ReadFile | ReadFolder);
        Allow(rules, confinement.Listable, ReadFolder);
        Allow(rules, [.. SystemFiles.Writable, .. confinement.Writable], AllRights);
        return rules;
    }

    private static ulong Since(int version, ulong rights) => Version >= version ? rights : 0;

    /// <summary>A path that does not exist, or that the kernel takes no rule for, stays forbidden.</summary>
    private static void Allow(SafeFileHandle rules, string[] paths, ulong rights)
    {
        foreach (string path in paths)
        {
            int descriptor = Open(Libc.Text(path), OpenPathOnly);
            if (descriptor < 0)
            {
                continue;
            }

            using var file = new SafeFileHandle((nint)descriptor, ownsHandle: true);
            var rule = new Rule { Rights = rights, Descriptor = descriptor };
            if (Add(AddRuleCall, rules.DangerousGetHandle(), PathRule, ref rule, 0) != 0)
            {
                // It is no folder. Trying is faster than asking first.
                rule.Rights &= FileRights;
                _ = Add(AddRuleCall, rules.DangerousGetHandle(), PathRule, ref rule, 0);
            }
        }
    }

    [DllImport("libc", EntryPoint = "syscall")]
    private static extern nint Ask(nint call, nint attributes, nint size, nint flags);

    [DllImport("libc", EntryPoint = "syscall", SetLastError = true)]
    private static extern nint Create(nint call, ulong[] attributes, nint size, nint flags);

    [DllImport("libc", EntryPoint = "syscall")]
    private static extern nint Add(nint call, nint rules, nint kind, ref Rule rule, nint flags);

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    /// <summary>struct landlock_path_beneath_attr.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Rule
    {
        public ulong Rights;
        public int Descriptor;
    }
}
