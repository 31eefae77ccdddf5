using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Runs a .ps1 file in a new process of the current PowerShell.</summary>
internal static class PowerShellScript
{
    /// <summary>The refusal of an execution policy names this help topic in every language.</summary>
    private const string HelpTopic = "about_Execution_Policies";

    /// <summary>It is not searched for, because only the cmdlet knows which PowerShell it runs in.</summary>
    public static readonly Tool Host = new(["pwsh"], [], "PowerShell");

    public static readonly Syntax Syntax = new()
    {
        CommentsAndLiterals = @"(?<comment><#.*?(#>|\z)|#[^\n]*)",
        Includes = @"(?i)(?<name>[\w.-]+\.ps1)\b",
    };

    public static Recipe[] Build(BuildPlan plan)
    {
        var run = new Command([plan.Tool.Path, .. plan.Tool.Arguments, plan.MainPath])
        {
            Variables = [.. DotNet.RunVariables, ("POWERSHELL_TELEMETRY_OPTOUT", "1"), .. ModuleCacheOf(plan.Tool)],
        };
        return [new Recipe([], run)];
    }

    public static string? RefusalIn(ProgramRun run)
    {
        if (run.ExitCode == 0 || run.Output.Length > 0)
        {
            return null;
        }

        // Windows PowerShell may break a line in the middle of a word.
        bool namesTopic = Regex.Replace(run.Errors, @"\s", "").Contains(HelpTopic);
        return namesTopic ? $"PowerShell's execution policy does not allow this script to run. See Get-Help {HelpTopic}." : null;
    }

    /// <summary>Windows PowerShell keeps a list of all modules' commands in the home folder, and would make it anew in each run.</summary>
    private static (string, string)[] ModuleCacheOf(InstalledTool host)
    {
        const string Variable = "PSModuleAnalysisCachePath";
        if (!host.Path.EndsWith("powershell.exe", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        string folder = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        string usual = Path.Combine(folder, "Microsoft", "Windows", "PowerShell", "ModuleAnalysisCache");
        return [(Variable, Environment.GetEnvironmentVariable(Variable) ?? usual)];
    }
}
