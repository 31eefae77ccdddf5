using System.Diagnostics;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Commands;

/// <summary>Finds the programs for Test-BufferSolution, and decides how to start each one and how long it may run.</summary>
internal sealed class Launcher(BufferCmdlet cmdlet, string[]? interpreter, double? timeoutSeconds)
{
    private const double ContestSeconds = 1;

    /// <summary>The start of an interpreter counts towards the time limit too.</summary>
    private const double InterpretedSeconds = 5;

    private static readonly bool IsWindows = Path.DirectorySeparatorChar == '\\';

    private readonly string[]? _interpreter = interpreter is null ? null : [FindCommand(cmdlet, interpreter[0]), .. interpreter.Skip(1)];

    public IEnumerable<FileEntry> FindPrograms(string path, bool literal)
    {
        PathIntrinsics paths = cmdlet.SessionState.Path;
        FileEntry exact = FilePaths.Resolve(paths, path, literal: true).Single();
        if (IsWindows && exact.Error is null && !File.Exists(exact.Path) && File.Exists(exact.Path + ".exe"))
        {
            return [new FileEntry(exact.Path + ".exe")];
        }

        return literal ? [exact] : FilePaths.ResolveNameOrPattern(paths, path);
    }

    public RunProgram Runner(string path)
    {
        string[] command = [.. _interpreter ?? (IsScript(path) ? [.. CurrentPowerShell(), "-NoProfile", "-File"] : []), path];
        string folder = cmdlet.SessionState.Path.CurrentFileSystemLocation.ProviderPath;
        return new ProcessRunner(command, folder, Timeout(path), cmdlet.Cancellation).Run;
    }

    /// <summary>A program that starts slowly needs more time for the same number of runs.</summary>
    public double ShrinkSeconds(string path) => Math.Min(Math.Max(Timeout(path), ContestSeconds), InterpretedSeconds);

    private static bool IsScript(string path) => path.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase);

    private static string FindCommand(BufferCmdlet cmdlet, string name)
    {
        string advice = name.Contains(' ')
            ? "Put commas between the command and its arguments, as in java, -jar."
            : "Install it, or give its path.";
        return (cmdlet.InvokeCommand.GetCommand(name, CommandTypes.Application) as ApplicationInfo)?.Path
            ?? throw new BufferInputException(
                ErrorIds.InterpreterNotFound, $"The interpreter '{Wording.Escape(name)}' was not found. {advice}");
    }

    private double Timeout(string path) =>
        timeoutSeconds ?? (_interpreter is not null || IsScript(path) ? InterpretedSeconds : ContestSeconds);

    /// <summary>As a .NET tool, PowerShell is a DLL that dotnet runs. In an editor, this process is not PowerShell itself.</summary>
    private string[] CurrentPowerShell()
    {
        using var process = Process.GetCurrentProcess();
        string host = process.MainModule!.FileName;
        string home = Values.Text(cmdlet.GetVariableValue("global:PSHOME"))!;
        string[] names = IsWindows ? ["pwsh.exe", "powershell.exe"] : ["pwsh"];
        return Path.GetFileNameWithoutExtension(host) == "dotnet"
            ? [host, Path.Combine(home, "pwsh.dll")]
            : [names.Select(name => Path.Combine(home, name)).FirstOrDefault(File.Exists) ?? host];
    }
}
