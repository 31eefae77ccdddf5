using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;

namespace BufferManager.Running;

/// <summary>Kills a process and its child processes, unless it has already exited.</summary>
internal static class ProcessTree
{
    private const int ExitMilliseconds = 5000;

    public static void Kill(Process process)
    {
        if (process.HasExited)
        {
            return;
        }

        try
        {
            // The netstandard2.0 build cannot name this overload, but every runtime since .NET Core 3.0 has it.
            if (typeof(Process).GetMethod(nameof(Process.Kill), [typeof(bool)]) is { } killTree)
            {
                killTree.Invoke(process, [true]);
            }
            else if (Path.DirectorySeparatorChar == '\\')
            {
                string taskkill = Path.Combine(Environment.SystemDirectory, "taskkill.exe");
                var start = new ProcessStartInfo(taskkill, $"/T /F /PID {process.Id}") { UseShellExecute = false, CreateNoWindow = true };
                using Process? killer = Process.Start(start);
                killer?.WaitForExit(ExitMilliseconds);
            }
            else
            {
                process.Kill();
            }
        }
        catch (Exception exception) when (exception is TargetInvocationException or InvalidOperationException or Win32Exception)
        {
            // A process exited just now, or belongs to another user. Nothing more can be done about it.
        }

        process.WaitForExit(ExitMilliseconds);
    }
}
