using System.IO.Pipes;
using System.Runtime.InteropServices;
using static BufferManager.Running.Kernel32;

namespace BufferManager.Running;

/// <summary>Creates a suspended process on Windows, with a file as its standard input.</summary>
internal static class WindowsStart
{
    /// <summary>CREATE_SUSPENDED, CREATE_UNICODE_ENVIRONMENT and CREATE_NO_WINDOW.</summary>
    private const uint CreationFlags = 0x4 | 0x400 | 0x0800_0000;

    private const uint UseStandardHandles = 0x100;
    private const uint Inherit = 1;

    /// <summary>SEM_FAILCRITICALERRORS and SEM_NOGPFAULTERRORBOX.</summary>
    private const uint NoErrorDialogs = 0x0001 | 0x0002;

    /// <summary>The error mode and inheritable handles belong to the whole process, and several runspaces may test programs.</summary>
    private static readonly object StartLock = new();

    public static ProcessInformation Create(Launch launch, AnonymousPipeServerStream output, AnonymousPipeServerStream errors)
    {
        lock (StartLock)
        {
            // Windows holds a program that has crashed or lacks a DLL while it reports that, which would look like a timeout.
            // A child inherits the error mode that turns those reports off.
            uint errorMode = SetErrorMode(GetErrorMode() | NoErrorDialogs);
            try
            {
                using var input = new FileStream(launch.InputPath, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
                return Create(launch, input.SafeFileHandle, output.ClientSafePipeHandle, errors.ClientSafePipeHandle);
            }
            finally
            {
                output.DisposeLocalCopyOfClientHandle();
                errors.DisposeLocalCopyOfClientHandle();
                _ = SetErrorMode(errorMode);
            }
        }
    }

    private static ProcessInformation Create(Launch launch, SafeHandle input, SafeHandle output, SafeHandle errors)
    {
        var startup = new StartupInfo
        {
            Size = Marshal.SizeOf<StartupInfo>(),
            Flags = UseStandardHandles,
            Input = Inheritable(input),
            Output = Inheritable(output),
            Error = Inheritable(errors),
        };
        char[] commandLine = (CommandLine.Join(launch.Command.Words) + "\0").ToCharArray();
        char[] environment = (string.Join("\0", launch.Variables) + "\0\0").ToCharArray();
        Check(CreateProcessW(
            program: null, commandLine, IntPtr.Zero, IntPtr.Zero, inheritsHandles: true, CreationFlags,
            environment, launch.Folder, ref startup, out ProcessInformation created));
        return created;
    }

    private static IntPtr Inheritable(SafeHandle handle)
    {
        Check(SetHandleInformation(handle, Inherit, Inherit));
        return handle.DangerousGetHandle();
    }
}
