using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Builds one program in a workspace.</summary>
/// <param name="workspace">The folder in which all commands run.</param>
/// <param name="toolbox">Finds the compiler.</param>
/// <param name="log">Is told each command.</param>
/// <param name="cancellation">Kills the compiler.</param>
internal sealed class Builder(Workspace workspace, Toolbox toolbox, Action<string> log, CancellationToken cancellation)
{
    private const int LoggedLength = 300;

    /// <summary>An array with initial values is stored in the executable, so a build may write more than a run.</summary>
    public static readonly Limits DefaultLimits = new(Seconds: 60, MemoryBytes: 768 * Limits.Megabyte)
    {
        ErrorBytes = Limits.Megabyte,
        FileBytes = 512 * Limits.Megabyte,

        // Go starts a compiler for each core.
        Processes = int.MaxValue,
    };

    /// <summary>The limits of each build command.</summary>
    public Limits Limits { get; init; } = DefaultLimits;

    /// <summary>Whether the compiler and the program keep the user's environment, files and network.</summary>
    public bool IsUnconfined { get; init; }

    /// <summary>Throws a <see cref="SubmissionException"/> if the program cannot be built.</summary>
    /// <param name="program">The sources.</param>
    /// <param name="memoryBytes">The memory limit that the program will run under.</param>
    public BuiltProgram Build(SourceProgram program, long memoryBytes)
    {
        Language language = program.Language;
        var asUser = new ProcessRunner(workspace.Runs, confinement: null, cancellation);
        InstalledTool tool = toolbox.Require(language, probe => Run(asUser, probe));
        ProcessRunner runner = IsUnconfined ? asUser : new ProcessRunner(workspace.Runs, ProgramAccess.For(program, tool), cancellation);

        SourceFile main = program.Inputs[0];
        CopiedFile[] copies = language.RunsInPlace ? [] : SourceCopies.Of(program);
        CopiedFile[] inputs = language.RunsInPlace ? [new CopiedFile(main, main.Path)] : [.. copies.Take(program.Inputs.Length)];
        var plan = new BuildPlan(tool, workspace.Folder, inputs, IncludeFolders(program, copies), memoryBytes, toolbox.CacheFolder)
        {
            AllPaths = [.. copies.Select(static copy => copy.Path)],
        };
        var names = new SourceNames(workspace.Folder, copies, program.Neighbourhood);

        var failures = new FailedTries();
        foreach (Recipe recipe in language.Recipes(plan))
        {
            SourceCopies.Write(copies, recipe.Rewrite, workspace);
            if (Follow(runner, recipe) is not { } failure)
            {
                CheckResult(program, plan);
                Finish(recipe);
                return new BuiltProgram(recipe, runner, names) { Note = recipe.Note?.Invoke(failures.Closest?.Reason()) };
            }

            var messages = new CompilerMessages(failure, language, names);
            messages.ThrowIfNotStarted();
            if (messages.MentionsFullDisk && Workspace.FindFault(log) is { } fault)
            {
                throw SubmissionException.CannotRun(fault);
            }

            failures.Add(messages, recipe.Report);

            // Another try would only take as long again.
            if (failure.Stop is not null)
            {
                break;
            }
        }

        throw failures.Closest!.ToFailure();
    }

    /// <summary>Builds a program again with its checks. A failure is only logged, since not every compiler has them.</summary>
    public BuiltProgram? TryCheckedBuild(BuiltProgram program)
    {
        Recipe recipe = program.Recipe.Checked!;
        if (Follow(program.Runner, recipe) is { } failure)
        {
            string cause = failure.Stop is { } stop
                ? CompilerMessages.Describe(stop)
                : Wording.Shorten((failure.Errors + failure.Output).Trim(), LoggedLength);
            log($"The checked build could not be made: {cause}");
            return null;
        }

        Finish(recipe);
        return program with { Recipe = recipe };
    }

    private static string[] IncludeFolders(SourceProgram program, CopiedFile[] files)
    {
        if (program.Neighbourhood is { } folder)
        {
            return program.Language.SeesNeighbours ? [folder] : [];
        }

        // Of two headers with one name, the compiler must find the nearer one.
        IEnumerable<CopiedFile> others =
            files.Skip(program.Inputs.Length).OrderByDescending(file => program.Inputs[0].NearnessTo(file.Source));
        return [.. others.Select(static file => file.Path.Substring(0, file.Path.LastIndexOf('/'))).Distinct()];
    }

    private static void CheckResult(SourceProgram program, BuildPlan plan)
    {
        Language language = program.Language;
        if (language.BuildsWithoutMain && !language.Syntax.HasEntryPoint(program.Inputs[0]))
        {
            throw new SubmissionException(Verdict.CompilationError, "The source has no main program, so there is nothing to run.");
        }

        if (language.IsNative && !language.RunsInPlace && !Platform.CanExecute(plan.Executable))
        {
            throw new SubmissionException(
                Verdict.CompilationError,
                "The build made no program that can be started. The source may be a library, "
                + "or the system may forbid programs in the temporary folder, which you can change with the variable TMPDIR.");
        }
    }

    private void Finish(Recipe recipe)
    {
        workspace.Save();
        log(recipe.Run.ToString());
    }

    /// <summary>Runs the build commands of a recipe. Returns the run of the one that failed, or null.</summary>
    private ProgramRun? Follow(ProcessRunner runner, Recipe recipe)
    {
        foreach ((string name, string text) in recipe.Files)
        {
            workspace.Write(name, text);
        }

        Command[] commands = recipe.HeaderCompiler is { } compiler
            ? [toolbox.Headers.AddTo(recipe.Build.Single(), compiler, command => Run(runner, command).HasSucceeded)]
            : recipe.Build;
        return commands.Select(command => Run(runner, command)).FirstOrDefault(static run => !run.HasSucceeded);
    }

    private ProgramRun Run(ProcessRunner runner, Command command)
    {
        log(command.ToString());
        return runner.RunTool(command, Limits);
    }
}
