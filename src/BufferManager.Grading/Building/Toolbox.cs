using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Finds the tool of each language once, and warns once if it is missing.</summary>
internal sealed class Toolbox(Action<string> warn)
{
    private readonly Dictionary<Tool, InstalledTool?> _tools = [];

    /// <summary>Finds the programs that have a name.</summary>
    public Func<string, IEnumerable<string>> FindCommands { get; init; } = Platform.FindCommands;

    /// <summary>Returns the language's tool, or throws if no usable one is installed.</summary>
    public InstalledTool Require(Language language, Func<Command, ProgramRun> run)
    {
        Tool tool = language.Tool;
        string missing = $"{language.Name} programs need the command {tool.Commands[0]}, which was not found or does not work. "
            + $"Install {tool.Package}.";
        if (!_tools.TryGetValue(tool, out InstalledTool? installed))
        {
            installed = Find(tool, run);
            _tools[tool] = installed;
            if (installed is null)
            {
                warn(missing);
            }
        }

        return installed ?? throw SubmissionException.CannotRun(missing);
    }

    private InstalledTool? Find(Tool tool, Func<Command, ProgramRun> run)
    {
        foreach (string path in tool.Commands.SelectMany(FindCommands))
        {
            ProgramRun probe = run(new Command([path, .. tool.Probe]));
            var installed = new InstalledTool(path, probe.Output + probe.Errors);
            if (probe.HasSucceeded && tool.IsUsable(installed))
            {
                return installed;
            }
        }

        return null;
    }
}
