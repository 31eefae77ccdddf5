using System.ComponentModel;
using System.IO.Pipes;

namespace BufferManager.Running;

/// <summary>The one way to run a program or a compiler. It throws an IOException if the folder cannot be written.</summary>
/// <param name="folder">The folder that it runs in.</param>
/// <param name="confinement">What it may read. With null, it keeps the user's environment, files and network.</param>
/// <param name="cancellation">Kills the process.</param>
internal sealed class ProcessRunner(RunFolder folder, Confinement? confinement, CancellationToken cancellation)
{
    /// <summary>
    /// When PowerShell is the first process of a container, .NET collects every child that ends. It can now and then take an
    /// exit code before we do, and the run is then repeated.
    /// </summary>
    private const int Attempts = 10;

    /// <summary>Runs a tool with no input. What it writes stays in the folder.</summary>
    public ProgramRun RunTool(Command command, Limits limits) =>
        Repeating(() => Run(command, limits, new ArraySegment<byte>([]), isBuild: true));

    /// <summary>Runs a program, and then undoes what it did to the folder.</summary>
    public ProgramRun RunProgram(Command command, Limits limits, ArraySegment<byte> input) => Repeating(() =>
    {
        ProgramRun? run = Run(command, limits, input, isBuild: false);
        folder.Restore();
        return run;
    });

    private static ProgramRun Repeating(Func<ProgramRun?> attempt)
    {
        for (int count = 0; count < Attempts; count++)
        {
            if (attempt() is { } run)
            {
                return run;
            }
        }

        return ProgramRun.NotStarted("the system does not report exit codes to this PowerShell");
    }

    /// <summary>Returns null if the exit code was lost.</summary>
    private ProgramRun? Run(Command command, Limits limits, ArraySegment<byte> input, bool isBuild)
    {
        cancellation.ThrowIfCancellationRequested();
        folder.WriteInput(input);
        string[] variables = RunEnvironment.For(command, folder.Path, keepsUserVariables: confinement is null);
        var launch = new Launch(command, folder.Path, folder.InputPath, variables, limits, ConfinementOf(command, isBuild));

        var output = new AnonymousPipeServerStream(PipeDirection.In);
        var errors = new AnonymousPipeServerStream(PipeDirection.In);
        ProcessGroup processes;
        try
        {
            processes = ProcessGroup.Create(launch, output, errors);
        }
        catch (Win32Exception exception)
        {
            Close(output);
            Close(errors);
            return ProgramRun.NotStarted(exception.Message.TrimEnd('.'));
        }

        using (processes)
        {
            using var watch = new RunWatch(processes, folder, limits, input.Count, output, errors);
            return watch.Finish(cancellation);
        }
    }

    private static void Close(AnonymousPipeServerStream pipe)
    {
        pipe.DisposeLocalCopyOfClientHandle();
        pipe.Dispose();
    }

    private Confinement? ConfinementOf(Command command, bool isBuild)
    {
        if (confinement is null)
        {
            return null;
        }

        return confinement with
        {
            Readable = [.. confinement.Readable, .. command.ReadableFolders, folder.InputPath],
            Writable = [folder.Path, .. command.WritableFolders],
            IsForBuild = isBuild,
        };
    }
}
