using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BufferManager.Running;

/// <summary>
/// Starts a confined process. Landlock and seccomp restrict the calling thread and all that it starts, for ever. So a new
/// thread restricts itself, starts the process and ends, and the rest of PowerShell stays as it was.
/// </summary>
internal sealed class ConfinedStart : IDisposable
{
    private const int RestrictSelfCall = 446;
    private const int SetNoNewPrivileges = 38;
    private const uint CapabilitiesVersion3 = 0x20080522;
    private const int SetFilter = 1;
    private const int NewListener = 8;

    /// <summary>Without this flag, kernels before 5.16 slow a filtered program down to protect it from Spectre.</summary>
    private const int AllowSpeculation = 4;

    private const int StuckMilliseconds = 100;

    /// <summary>CAP_DAC_OVERRIDE, which root needs for the files of other users. Landlock still applies to it.</summary>
    private const uint KeptCapabilities = 1 << 1;

    /// <summary>MethodImplOptions.AggressiveOptimization, which netstandard2.0 does not name.</summary>
    private const MethodImplOptions NotTiered = (MethodImplOptions)512;

    private readonly SpawnRequest _request;
    private readonly nint _rules;
    private readonly nint _seccompCall = (nint)(SystemCall.Seccomp.Number ?? 0);
    private readonly SeccompFilter? _filter;
    private readonly SeccompFilter? _announcingFilter;
    private string _threadFolder = "";
    private bool _isRestricted;
    private int _error;
    private int _id;
    private volatile int _listener = -1;

    static ConfinedStart()
    {
        Marshal.PrelinkAll(typeof(ConfinedStart));
        Marshal.Prelink(typeof(Libc).GetMethod(nameof(Libc.posix_spawn))!);
    }

    private ConfinedStart(SpawnRequest request, nint rules, bool isBuild)
    {
        _request = request;
        _rules = rules;
        if (!SeccompFilter.IsAvailable)
        {
            return;
        }

        // A linker needs chmod, and the exact memory of a build is of no interest.
        _filter = new SeccompFilter(request.GroupId, refusesAttributeChanges: !isBuild, announcesExits: false);
        _announcingFilter = isBuild ? null : new SeccompFilter(request.GroupId, refusesAttributeChanges: true, announcesExits: true);
    }

    private ExitListener? Exits => field ??= _listener < 0 ? null : new ExitListener(_listener);

    /// <summary>Returns the id of the process, and the listener for its end if there is one.</summary>
    public static (int Id, ExitListener? Exits) Start(SpawnRequest request, Confinement confinement)
    {
        using SafeFileHandle rules = Landlock.CreateRuleSet(confinement);
        using var start = new ConfinedStart(request, rules.DangerousGetHandle(), confinement.IsForBuild);
        start.RunThread();
        if (!start._isRestricted)
        {
            throw new Win32Exception("the system refused to confine it, with the error: permission denied");
        }

        if (start._error != 0)
        {
            start.Exits?.Dispose();
            throw new Win32Exception(start._error);
        }

        return (start._id, start.Exits);
    }

    public void Dispose()
    {
        _filter?.Dispose();
        _announcingFilter?.Dispose();
    }

    private void RunThread()
    {
        var thread = new Thread(RestrictAndSpawn);
        thread.Start();
        while (!thread.Join(StuckMilliseconds))
        {
            // If the shell cannot be started, posix_spawn waits for its child to end, and the child waits for us.
            Exits?.WaitForExit(0, static _ => { });
        }

        // The program could reach PowerShell's memory through that thread, which outlives Join for a moment.
        SpinWait.SpinUntil(() => !Directory.Exists(_threadFolder));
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
            && syscall(RestrictSelfCall, _rules, 0, 0) == 0;

        // A process can have only one listener, and on WSL 2 it may have inherited one. The memory is then only sampled.
        if (_isRestricted && _announcingFilter is not null)
        {
            _listener = (int)syscall(_seccompCall, SetFilter, AllowSpeculation | NewListener, _announcingFilter.Program);
        }

        if (_isRestricted && _filter is not null && _listener < 0)
        {
            _isRestricted = syscall(_seccompCall, SetFilter, AllowSpeculation, _filter.Program) == 0;
        }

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
    private static extern nint syscall(nint call, nint first, nint second, nint third);
}
