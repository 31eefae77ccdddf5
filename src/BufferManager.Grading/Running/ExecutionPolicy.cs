using System.Text.RegularExpressions;

namespace BufferManager.Running;

/// <summary>Recognises that Windows has refused to run a PowerShell script, which is no fault of the script.</summary>
internal static class ExecutionPolicy
{
    /// <summary>The refusal names this help topic in every language.</summary>
    private const string HelpTopic = "about_Execution_Policies";

    private const string Advice =
        "PowerShell's execution policy does not allow this script to run. If it was downloaded and you trust it, "
        + "use Unblock-File on it. Otherwise see Get-Help " + HelpTopic + ".";

    /// <summary>Returns the run as it is, unless it shows a refusal.</summary>
    public static ProgramRun Check(ProgramRun run)
    {
        if (run.ExitCode == 0 || run.Output.Length > 0)
        {
            return run;
        }

        // Windows PowerShell may break a line in the middle of a word.
        bool isRefused = Regex.Replace(run.Errors, @"\s", "").Contains(HelpTopic);
        return isRefused ? new ProgramRun("") { Stop = new Stop(StopCause.NotStarted, Advice) } : run;
    }
}
