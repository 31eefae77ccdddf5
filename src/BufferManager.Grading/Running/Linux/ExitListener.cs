using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace BufferManager.Running;

/// <summary>
/// Holds each process of a run just before it ends, which is the last moment at which /proc knows its peak memory.
/// See seccomp_unotify(2).
/// </summary>
/// <param name="descriptor">The listener of the run's <see cref="SeccompFilter"/>.</param>
internal sealed class ExitListener(int descriptor) : IDisposable
{
    private const short Readable = 0x01;
    private const short HungUp = 0x10;
    private const uint Receive = 0xC050_2100;
    private const uint Send = 0xC018_2101;

    /// <summary>The size of struct seccomp_notif. It begins with its own id, and then has that of the thread.</summary>
    private const int NoticeWords = 10;

    /// <summary>The last word of struct seccomp_notif_resp, with no error and the flag that lets the call go on.</summary>
    private const ulong Continue = 1UL << 32;

    private readonly SafeFileHandle _handle = new((nint)descriptor, ownsHandle: true);

    public bool HaveAllEnded => (Poll(0) & HungUp) != 0;

    /// <summary>Returns whether a process is ending now, or all have ended.</summary>
    /// <param name="milliseconds">How long to wait for that.</param>
    /// <param name="beforeExit">Gets the id of a thread of the process, which waits until this returns.</param>
    public bool WaitForExit(int milliseconds, Action<int> beforeExit)
    {
        short events = Poll(milliseconds);
        ulong[] notice = new ulong[NoticeWords];
        if ((events & Readable) != 0 && ioctl(descriptor, Receive, notice) == 0)
        {
            beforeExit((int)notice[1]);
            _ = ioctl(descriptor, Send, [notice[0], 0, Continue]);
        }

        return events != 0;
    }

    public void Dispose() => _handle.Dispose();

    private short Poll(int milliseconds)
    {
        var request = new PollRequest { Descriptor = descriptor, Events = Readable };
        return poll(ref request, 1, milliseconds) > 0 ? request.ReturnedEvents : default;
    }

    [DllImport("libc")]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport("libc")]
    private static extern int ioctl(int descriptor, nuint request, [In, Out] ulong[] data);

    /// <summary>struct pollfd.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short ReturnedEvents;
    }
}
