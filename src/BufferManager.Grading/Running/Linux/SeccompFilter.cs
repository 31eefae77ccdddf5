using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>
/// Refuses the system calls that Landlock does not cover, in the native form that the kernel takes.
/// See https://docs.kernel.org/userspace-api/seccomp_filter.html.
/// </summary>
internal sealed class SeccompFilter : IDisposable
{
    /// <summary>The address of its struct sock_fprog. It is a field, because ConfinedStart must not call a method to read it.</summary>
    public readonly IntPtr Program;

    private const int AskForAction = 2;

    // The instructions of classic BPF.
    private const ushort Load = 0x20;
    private const ushort And = 0x54;
    private const ushort JumpIfEqual = 0x15;
    private const ushort JumpIfAtLeast = 0x35;
    private const ushort Return = 0x06;

    // Places in struct seccomp_data. Each argument that we look at is an int, which is the first half of its eight bytes.
    private const uint CallNumber = 0;
    private const uint Abi = 4;
    private const uint FirstArgument = 16;
    private const uint SecondArgument = 24;

    private const uint X64Abi = 0xC000_003E;
    private const uint Arm64Abi = 0xC000_00B7;

    /// <summary>The calls of the x32 ABI claim to be those of x64, but have numbers from this one on.</summary>
    private const uint FirstX32Call = 0x4000_0000;

    private const uint Allow = 0x7FFF_0000;
    private const uint Notify = 0x7FC0_0000;
    private const uint Kill = 0x8000_0000;
    private const uint Fail = 0x0005_0000;
    private const uint NotPermitted = Fail | 1;

    /// <summary>Under this mask, only SOCK_STREAM and SOCK_SEQPACKET are <see cref="ConnectedSocket"/>.</summary>
    private const uint SocketTypeMask = 0b1011;
    private const uint ConnectedSocket = 1;

    private readonly GCHandle _steps;
    private readonly GCHandle _program;

    /// <param name="groupId">The process group of the run.</param>
    /// <param name="refusesAttributeChanges">Whether the attributes of all files are fixed.</param>
    /// <param name="announcesExits">Whether each process waits for an <see cref="ExitListener"/> before it ends.</param>
    public SeccompFilter(int groupId, bool refusesAttributeChanges, bool announcesExits)
    {
        SystemCall[] refused = refusesAttributeChanges ? [.. SystemCall.WaysOut, .. SystemCall.AttributeChanges] : SystemCall.WaysOut;
        Step[] steps =
        [
            .. KillOtherAbis(),
            .. refused.SelectMany(static call => Answer(call, NotPermitted)),
            .. Answer(SystemCall.ExitGroup, announcesExits ? Notify : Allow),

            // posix_spawn itself makes this call, to join the run's group.
            .. AllowOnlyWith(SystemCall.SetGroup, SecondArgument, (uint)groupId),

            // Runtimes talk to their children through such pairs, but a pair for datagrams can send to any local socket.
            .. AllowOnlyWith(SystemCall.SocketPair, SecondArgument, ConnectedSocket, SocketTypeMask),

            // With an id other than 0, a program could take all memory or files away from PowerShell.
            .. AllowOnlyWith(SystemCall.ProcessLimit, FirstArgument, 0),
            new(Return, Allow),
        ];

        _steps = GCHandle.Alloc(steps, GCHandleType.Pinned);
        _program = GCHandle.Alloc(new nint[] { steps.Length, _steps.AddrOfPinnedObject() }, GCHandleType.Pinned);
        Program = _program.AddrOfPinnedObject();
    }

    public static bool IsAvailable { get; } = SystemCall.Seccomp.Number is { } call && syscall((nint)call, AskForAction, 0, [Fail]) == 0;

    public void Dispose()
    {
        _program.Free();
        _steps.Free();
    }

    /// <summary>The same numbers mean other calls there. It leaves the number of the call loaded.</summary>
    private static Step[] KillOtherAbis() =>
    [
        new(Load, Abi),
        new(JumpIfEqual, RuntimeInformation.ProcessArchitecture == Architecture.X64 ? X64Abi : Arm64Abi, skipIfTrue: 1),
        new(Return, Kill),
        new(Load, CallNumber),
        new(JumpIfAtLeast, FirstX32Call, skipIfFalse: 1),
        new(Return, Kill),
    ];

    private static Step[] Answer(SystemCall call, uint action) => For(call, [new(Return, action)]);

    private static Step[] AllowOnlyWith(SystemCall call, uint argument, uint value, uint mask = uint.MaxValue) =>
        For(
            call,
            [
                new(Load, argument),
                new(And, mask),
                new(JumpIfEqual, value, skipIfFalse: 1),
                new(Return, Allow),
                new(Return, NotPermitted),
            ]);

    private static Step[] For(SystemCall call, Step[] steps) =>
        call.Number is { } number ? [new(JumpIfEqual, number, skipIfFalse: (byte)steps.Length), .. steps] : [];

    [DllImport("libc")]
    private static extern nint syscall(nint call, nint operation, nint flags, uint[] action);

    /// <summary>struct sock_filter.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private readonly struct Step(ushort code, uint value, byte skipIfTrue = 0, byte skipIfFalse = 0)
    {
        public readonly ushort Code = code;
        public readonly byte SkipIfTrue = skipIfTrue;
        public readonly byte SkipIfFalse = skipIfFalse;
        public readonly uint Value = value;
    }
}
