using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace BufferManager.Running;

/// <summary>Starts a process, and keeps two habits of Windows from changing its verdict.</summary>
internal static class ProcessStarter
{
    /// <summary>SEM_FAILCRITICALERRORS and SEM_NOGPFAULTERRORBOX.</summary>
    private const uint NoErrorDialogs = 0x0001 | 0x0002;

    /// <summary>The error mode belongs to the whole process, and several runspaces may be testing programs.</summary>
    private static readonly object ErrorModeLock = new();

    public static void Start(Process process)
    {
        bool isNetFramework = Environment.Version.Major == 4;
        if (isNetFramework)
        {
            RemoveByteOrderMark();
        }

        if (Platform.IsWindows)
        {
            StartWithoutErrorDialogs(process);
        }
        else
        {
            process.Start();
        }
    }

    /// <summary>.NET Framework would begin the program's input with the byte-order mark of the console's encoding.</summary>
    private static void RemoveByteOrderMark()
    {
        Encoding encoding = Console.InputEncoding;
        if (encoding.GetPreamble().Length == 0)
        {
            return;
        }

        // These are the only encodings with a mark that a console can have.
        Console.InputEncoding = encoding is UnicodeEncoding
            ? new UnicodeEncoding(bigEndian: false, byteOrderMark: false)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    }

    /// <summary>
    /// Windows holds a program that has crashed or lacks a DLL while it reports that, which would look like a timeout.
    /// A child inherits the error mode that turns those reports off.
    /// </summary>
    private static void StartWithoutErrorDialogs(Process process)
    {
        lock (ErrorModeLock)
        {
            uint before = SetErrorMode(GetErrorMode() | NoErrorDialogs);
            try
            {
                process.Start();
            }
            finally
            {
                _ = SetErrorMode(before);
            }
        }
    }

    [DllImport("kernel32")]
    private static extern uint GetErrorMode();

    [DllImport("kernel32")]
    private static extern uint SetErrorMode(uint mode);
}
