using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>A program that is ready to run, in the workspace that it was built in.</summary>
/// <param name="Command">Runs it.</param>
/// <param name="Names">Finds the user's files in what it prints.</param>
/// <param name="CheckedRecipe">Builds it again with run-time checks, if its language has them.</param>
internal sealed record BuiltProgram(Command Command, SourceNames Names, Recipe? CheckedRecipe);

/// <summary>Builds one program in a workspace.</summary>
/// <param name="workspace">The folder in which all commands run.</param>
/// <param name="toolbox">Finds the compiler.</param>
/// <param name="log">Is told each command.</param>
/// <param name="cancellation">Kills the compiler.</param>
internal sealed class Builder(Workspace workspace, Toolbox toolbox, Action<string> log, CancellationToken cancellation)
{
    private const int LoggedLength = 300;

    public static readonly Limits DefaultLimits = new(Seconds: 60, MemoryBytes: 768 * Limits.Megabyte) { ErrorBytes = Limits.Megabyte };

    /// <summary>The limits of each build command.</summary>
    public Limits Limits { get; init; } = DefaultLimits;

    /// <summary>Throws a <see cref="SubmissionException"/> if the program cannot be built.</summary>
    /// <param name="program">The sources.</param>
    /// <param name="memoryBytes">The memory limit that the program will run under.</param>
    public BuiltProgram Build(SourceProgram program, long memoryBytes)
    {
        Language language = program.Language;
        InstalledTool tool = toolbox.Require(language, Run);
        CopiedFile[] files = language.IsBuilt
            ? [new CopiedFile(program.Inputs[0], program.Inputs[0].Path)]
            : SourceCopies.Write(program, workspace);
        CopiedFile[] inputs = [.. files.Take(program.Inputs.Length)];
        var plan = new BuildPlan(tool, workspace.Folder, inputs, IncludeFolders(program, files), memoryBytes);
        var names = new SourceNames(workspace.Folder, language.IsBuilt ? [] : files, program.Neighbourhood);

        Recipe recipe = FirstThatBuilds(language, plan, names);
        CheckResult(program, plan);
        return new BuiltProgram(InWorkspace(recipe.Run), names, recipe.Checked);
    }

    /// <summary>Returns the command that runs the result. A failure is only logged, since not every compiler has the checks.</summary>
    public Command? TryBuild(Recipe checkedRecipe)
    {
        string cause;
        try
        {
            if (Follow(checkedRecipe) is not { } failure)
            {
                return InWorkspace(checkedRecipe.Run);
            }

            cause = failure.Stop?.Reason ?? Wording.Shorten((failure.Errors + failure.Output).Trim(), LoggedLength);
        }
        catch (SubmissionException exception)
        {
            cause = exception.Message;
        }

        log($"The checked build could not be made: {cause}");
        return null;
    }

    private static string[] IncludeFolders(SourceProgram program, CopiedFile[] files)
    {
        if (program.Neighbourhood is { } folder)
        {
            return program.Language.SeesNeighbours ? [folder] : [];
        }

        return [.. files.Skip(program.Inputs.Length).Select(static file => file.Path.Substring(0, file.Path.LastIndexOf('/'))).Distinct()];
    }

    private static void CheckResult(SourceProgram program, BuildPlan plan)
    {
        Language language = program.Language;
        if (language.BuildsWithoutMain && !language.Syntax.HasEntryPoint(program.Inputs[0]))
        {
            throw new SubmissionException(Verdict.CompilationError, "The source has no main program, so there is nothing to run.");
        }

        if (language.IsNative && !Platform.CanExecute(plan.Executable))
        {
            throw SubmissionException.CannotRun(
                "The build made no program that can be started. The source may be a library, "
                + "or the system may forbid programs in the temporary folder, which you can change with the variable TMPDIR.");
        }
    }

    private Recipe FirstThatBuilds(Language language, BuildPlan plan, SourceNames names)
    {
        CompilerMessages? closest = null;
        foreach (Recipe recipe in language.Recipes(plan))
        {
            if (Follow(recipe) is not { } failure)
            {
                return recipe;
            }

            // The try with the fewest errors is the one in the author's dialect.
            var messages = new CompilerMessages(failure, language, names);
            if (closest is null || (messages.ErrorCount > 0 && messages.ErrorCount < closest.ErrorCount))
            {
                closest = messages;
            }

            // Another try would only take as long again.
            if (failure.Stop is not null)
            {
                break;
            }
        }

        throw closest!.ToFailure(Limits);
    }

    /// <summary>Runs the build commands of a recipe. Returns the run of the one that failed, or null.</summary>
    private ProgramRun? Follow(Recipe recipe)
    {
        foreach ((string name, string text) in recipe.Files)
        {
            workspace.Write(name, text);
        }

        foreach (Command command in recipe.Build)
        {
            ProgramRun run = Run(command);
            if (run.Stop is { Cause: StopCause.NotStarted } stop)
            {
                throw SubmissionException.CannotRun($"The compiler did not start. {stop.Reason}");
            }

            if (!run.HasSucceeded)
            {
                return run;
            }
        }

        return null;
    }

    private ProgramRun Run(Command command)
    {
        log(command.ToString());
        return new ProcessRunner(InWorkspace(command), workspace.Folder, Limits, cancellation).Run();
    }

    /// <summary>
    /// A process that is killed leaves its temporary files, so they go into the workspace. The locale makes messages English and
    /// UTF-8, whatever the user's language is.
    /// </summary>
    private Command InWorkspace(Command command)
    {
        (string, string)[] variables = Platform.IsWindows
            ? [("TMP", workspace.Folder), ("TEMP", workspace.Folder)]
            : [("TMPDIR", workspace.Folder), ("LC_ALL", "C.UTF-8")];
        return command with { Variables = [.. variables, ("LANGUAGE", "en"), .. command.Variables] };
    }
}
