using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>What the builds of one command share. It finds the tool of each language once, and warns once if it is missing.</summary>
/// <param name="warn">Shows a warning.</param>
/// <param name="powerShell">Returns the command that runs a .ps1 file.</param>
internal sealed class Toolbox(Action<string> warn, Func<string[]> powerShell) : IDisposable
{
    private readonly OncePerKey<Tool, InstalledTool?> _tools = new();
    private readonly OncePerKey<Tool, string?> _faults = new();
    private readonly Lazy<Workspace> _cache = new(() => new Workspace(warn));
    private SharedHeaders? _headers;

    public SharedHeaders Headers => LazyInitializer.EnsureInitialized(ref _headers, () => new SharedHeaders(CacheFolder))!;

    /// <summary>Finds the programs that have a name.</summary>
    public Func<string, IEnumerable<string>> FindCommands { get; init; } = Platform.FindCommands;

    /// <summary>A folder in which a compiler may keep files from one build to the next. No student's program can use it.</summary>
    public string CacheFolder() => _cache.Value.Folder;

    /// <summary>Returns the language's tool, or throws if no usable one is installed.</summary>
    /// <param name="language">The language.</param>
    /// <param name="probe">Runs a command in the user's own environment.</param>
    public InstalledTool Require(Language language, Func<Command, ProgramRun> probe)
    {
        Tool tool = language.Tool;
        if (tool == PowerShellScript.Host)
        {
            return InstalledTool.OfCommand(powerShell());
        }

        if (tool.Given is { } given)
        {
            return given;
        }

        string missing = $"{language.Name} programs need the command {tool.Commands[0]}, which was not found or does not work. "
            + $"Install {tool.Package}. {tool.Alternative}".TrimEnd();
        InstalledTool? installed = _tools.Get(tool, () =>
        {
            InstalledTool? found = Find(tool, probe);
            if (found is null)
            {
                warn(missing);
            }

            return found;
        });

        return installed ?? throw SubmissionException.CannotRun(missing);
    }

    /// <summary>After a failure that may be the machine's, this throws if it is. It checks each tool once.</summary>
    public void RequireWorking(Language language, Func<string?> findFault)
    {
        string? fault = _faults.Get(language.Tool, () =>
        {
            string? found = findFault();
            if (found is not null)
            {
                warn(found);
            }

            return found;
        });

        if (fault is not null)
        {
            throw SubmissionException.CannotRun(fault);
        }
    }

    public void Dispose()
    {
        if (_cache.IsValueCreated)
        {
            _cache.Value.Dispose();
        }
    }

    private static InstalledTool Locate(Tool tool, InstalledTool found)
    {
        Match[] matches = tool.Location is null ? [] : [.. Regex.Matches(found.Description, tool.Location).Cast<Match>()];
        string[] Captured(string name) =>
        [
            .. from match in matches
               from Capture capture in match.Groups[name].Captures
               select capture.Value.Trim(),
        ];

        string[] homes = Array.FindAll(Captured("home"), Directory.Exists);
        string[] programs = Captured("program");
        if (tool.ProgramInHome is { } relative)
        {
            string suffix = Platform.IsWindows ? ".exe" : "";
            programs = [.. homes.Select(home => Path.GetFullPath(Path.Combine(home, relative + suffix)))];
        }

        return found with { Path = Array.Find(programs, Platform.CanExecute) ?? found.Path, Parts = [found.Path, .. homes] };
    }

    private InstalledTool? Find(Tool tool, Func<Command, ProgramRun> probe)
    {
        foreach (string path in tool.Commands.SelectMany(FindCommands))
        {
            ProgramRun run = probe(new Command([path, .. tool.Probe]));
            var found = new InstalledTool(path, run.Output + run.Errors);
            if (run.HasSucceeded && tool.IsUsable(found))
            {
                return Locate(tool, found);
            }
        }

        return null;
    }
}
