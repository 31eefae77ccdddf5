using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>A program that is ready to run, in the workspace that it was built in.</summary>
/// <param name="Recipe">The recipe that has built it.</param>
/// <param name="Runner">Runs commands in its workspace, with access to its tools.</param>
/// <param name="Names">Finds the user's files in what it prints.</param>
internal sealed record BuiltProgram(Recipe Recipe, ProcessRunner Runner, SourceNames Names)
{
    /// <summary>What the author should know about the way that it was built.</summary>
    public string? Note { get; init; }

    public RunProgram Under(Limits limits) => input => Runner.RunProgram(Recipe.Run, limits, input);

    /// <summary>The same, but a stack trace names the user's files instead of our copies.</summary>
    public RunProgram WithOwnNamesUnder(Limits limits)
    {
        RunProgram program = Under(limits);
        return input =>
        {
            ProgramRun run = program(input);
            return run with { Errors = Names.Restore(run.Errors) };
        };
    }
}
