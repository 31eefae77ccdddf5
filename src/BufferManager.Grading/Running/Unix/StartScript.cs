namespace BufferManager.Running;

/// <summary>
/// posix_spawn cannot set limits or a folder. So it starts a shell that sets them, and then becomes the program.
/// The shell first prints one byte to show that it runs, and then waits for a line.
/// </summary>
internal static class StartScript
{
    /// <summary>The name that the process has until it has become the program.</summary>
    public const string ShellName = "sh";

    public const string Shell = "/bin/" + ShellName;

    /// <summary>The shell begins its own error messages with this name. A program cannot know it, and so cannot imitate them.</summary>
    private static readonly string ScriptName = $"BufferManager-{Guid.NewGuid():N}";

    /// <summary>macOS allows a little less, which is the hard limit.</summary>
    private static readonly string LargeStack =
        $"ulimit -S -s {Command.LargeStackBytes >> 10} 2>/dev/null || ulimit -S -s $(ulimit -H -s)";

    public static string[] Words(Launch launch)
    {
        // This ends a loop that has left the group. A run within its time limit cannot reach it, even if it uses every core.
        long processorSeconds = (long)Math.Ceiling(launch.Limits.Seconds * Environment.ProcessorCount) + 1;
        string[] lines =
        [
            "echo; read -r _ || exit",
            "cd \"$1\" || exit 126",
            "unset OLDPWD",
            "exec <\"$2\"",
            "shift 2",
            $"ulimit -t {processorSeconds} 2>/dev/null",

            // A core file would count as a file that the program wrote.
            "ulimit -c 0",
            launch.Command.HasLargeStack ? LargeStack : "",
            "exec \"$@\"",
        ];
        return [Shell, "-c", string.Join("\n", lines), ScriptName, launch.Folder, launch.InputPath, .. launch.Command.Words];
    }

    /// <summary>Returns the cause if the shell could not become the program. It is the last part of the shell's message.</summary>
    public static string? ErrorIn(ProgramRun run)
    {
        if (run.ExitCode == 0 || !run.Errors.StartsWith(ScriptName + ": ", StringComparison.Ordinal))
        {
            return null;
        }

        return run.Errors.Substring(run.Errors.LastIndexOf(':') + 1).Trim();
    }
}
