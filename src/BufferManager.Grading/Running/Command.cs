namespace BufferManager.Running;

/// <summary>A program to start. No shell interprets its words.</summary>
/// <param name="Words">The full path of the executable, followed by its arguments.</param>
internal sealed record Command(params string[] Words)
{
    /// <summary>The stack that judges give a program. Correct solutions keep large arrays there, or recurse N levels deep.</summary>
    public const int LargeStackBytes = 64 << 20;

    /// <summary>The environment variables that it needs, besides those of <see cref="RunEnvironment"/>.</summary>
    public (string Name, string Value)[] Variables { get; init; } = [];

    /// <summary>Whether it gets <see cref="LargeStackBytes"/> on Unix. On Windows, the executable states its own stack.</summary>
    public bool HasLargeStack { get; init; }

    /// <summary>The folders that it may read, besides those of its confinement.</summary>
    public string[] ReadableFolders { get; init; } = [];

    /// <summary>The folders that it may write to, besides the one that it runs in.</summary>
    public string[] WritableFolders { get; init; } = [];

    /// <summary>The command as it is shown to the user.</summary>
    public override string ToString()
    {
        IEnumerable<string> variables = Variables.Select(static variable => $"{variable.Name}={Show(variable.Value)}");
        return string.Join(" ", variables.Concat(Words.Select(Show)));
    }

    private static string Show(string word) => word.IndexOfAny([' ', '"', '\'']) < 0 ? word : CommandLine.Quote(word);
}
