using System.Diagnostics;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Finds the commands that run scripts for Test-BufferSolution.</summary>
internal static class Interpreters
{
    /// <summary>Returns the words of -Interpreter, with the full path of its command.</summary>
    public static string[] Resolve(PSCmdlet cmdlet, string[] words)
    {
        string name = words[0];
        if (cmdlet.InvokeCommand.GetCommand(name, CommandTypes.Application) is ApplicationInfo command)
        {
            return [command.Path, .. words.Skip(1)];
        }

        string advice = name.Contains(' ')
            ? "Put commas between the command and its arguments, as in java, -jar."
            : "Install it, or give its path.";
        throw new BufferInputException(ErrorIds.InterpreterNotFound, $"The interpreter '{Wording.Escape(name)}' was not found. {advice}");
    }

    /// <summary>The function returns the command that runs a script in a new process of this PowerShell. Any thread may call it.</summary>
    public static Func<string[]> PowerShell(PSCmdlet cmdlet)
    {
        string home = Values.Text(cmdlet.GetVariableValue("global:PSHOME"))!;
        return () => [.. PowerShellProgram(home), "-NoProfile", "-File"];
    }

    private static string[] PowerShellProgram(string home)
    {
        using var process = Process.GetCurrentProcess();
        string host = process.MainModule!.FileName;

        // As a .NET tool, PowerShell is a DLL that dotnet runs.
        if (Path.GetFileNameWithoutExtension(host) == "dotnet")
        {
            return [host, Path.Combine(home, "pwsh.dll")];
        }

        // In an editor, this process is not PowerShell itself.
        string[] names = Path.DirectorySeparatorChar == '\\' ? ["pwsh.exe", "powershell.exe"] : ["pwsh"];
        string? installed = names.Select(name => Path.Combine(home, name)).FirstOrDefault(File.Exists);
        return [installed ?? host];
    }
}
