using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BufferManager.Running;

/// <summary>
/// Starts a confined process. Landlock restricts the calling thread and all that it starts, for ever. So a new thread
/// restricts itself, starts the process and ends, and the rest of PowerShell stays as it was.
/// </summary>
internal sealed class ConfinedStart
{
    private const int RestrictSelfCall = 446;
    private const int SetNoNewPrivileges = 38;
    private const uint CapabilitiesVersion3 = 0x20080522;

    /// <summary>CAP_DAC_OVERRIDE, which root needs for the files of other users. Landlock still applies to it.</summary>
    private const uint KeptCapabilities = 1 << 1;

    /// <summary>MethodImplOptions.AggressiveOptimization, which netstandard2.0 does not name.</summary>
    private const MethodImplOptions NotTiered = (MethodImplOptions)512;

    private readonly SpawnRequest _request;
    private readonly nint _rules;
    private string _threadFolder = "";
    private bool _isRestricted;
    private int _error;
    private int _id;

    static ConfinedStart()
    {
        Marshal.PrelinkAll(typeof(ConfinedStart));
        Marshal.Prelink(typeof(Libc).GetMethod(nameof(Libc.posix_spawn))!);
    }

    private ConfinedStart(SpawnRequest request, nint rules)
    {
        _request = request;
        _rules = rules;
    }

    /// <summary>Returns the id of the process.</summary>
    public static int Start(SpawnRequest request, Confinement confinement)
    {
        using SafeFileHandle rules = Landlock.CreateRuleSet(confinement);
        var start = new ConfinedStart(request, rules.DangerousGetHandle());
        var thread = new Thread(start.RestrictAndSpawn);
        thread.Start();
        thread.Join();

        // The program could reach PowerShell's memory through that thread, which outlives Join for a moment.
        SpinWait.SpinUntil(() => !Directory.Exists(start._threadFolder));
        if (!start._isRestricted)
        {
            throw new Win32Exception("the system refused to confine it, with the error: permission denied");
        }

        SpawnRequest.Check(start._error);
        return start._id;
    }

    /// <summary>
    /// After the restriction, this must not allocate or call a managed method. Either can make .NET start a helper thread,
    /// which would inherit the restriction.
    /// </summary>
    [MethodImpl(NotTiered)]
    private void RestrictAndSpawn()
    {
        _threadFolder = $"/proc/self/task/{Path.GetFileName(Platform.RealPath("/proc/thread-self"))}";

        // With its usual capabilities, root can read the environment of any process in /proc.
        // The sets are the effective, permitted and inheritable capabilities, and then their upper halves.
        uint[] header = [CapabilitiesVersion3, 0];
        uint[] sets = new uint[6];
        _ = capget(header, sets);
        uint[] fewer = [sets[0] & KeptCapabilities, sets[1] & KeptCapabilities, 0, 0, 0, 0];

        _isRestricted = capset(ref header[0], ref fewer[0]) == 0
            && prctl(SetNoNewPrivileges, 1, 0, 0, 0) == 0
            && syscall(RestrictSelfCall, _rules, 0) == 0;
        if (_isRestricted)
        {
            _error = Libc.posix_spawn(out _id, _request.Path, _request.Actions, _request.Attributes, _request.Words, _request.Variables);
        }
    }

    [DllImport("libc")]
    private static extern int capget(uint[] header, [Out] uint[] sets);

    [DllImport("libc")]
    private static extern int capset(ref uint header, ref uint sets);

    [DllImport("libc")]
    private static extern int prctl(int option, nint first, nint second, nint third, nint fourth);

    [DllImport("libc")]
    private static extern nint syscall(nint call, nint rules, nint flags);
}
