namespace BufferManager.Running;

/// <summary>A program to start, without a shell.</summary>
/// <param name="Words">The full path of the executable, followed by its arguments.</param>
internal sealed record Command(params string[] Words)
{
    /// <summary>The environment variables that are added to our own.</summary>
    public (string Name, string Value)[] Variables { get; init; } = [];

    /// <summary>Whether the program gets a <see cref="LargeStack"/> on Unix.</summary>
    public bool HasLargeStack { get; init; }

    /// <summary>The words that are really started.</summary>
    public string[] StartedWords => IsStartedByShell ? [.. LargeStack.Shell, .. Words] : Words;

    public bool IsStartedByShell => HasLargeStack && !Platform.IsWindows;

    /// <summary>The command as it is shown to the user.</summary>
    public override string ToString()
    {
        IEnumerable<string> variables = Variables.Select(static variable => $"{variable.Name}={Show(variable.Value)}");
        return string.Join(" ", variables.Concat(StartedWords.Select(Show)));
    }

    private static string Show(string word) => word.IndexOfAny([' ', '"', '\'']) < 0 ? word : CommandLine.Quote(word);
}
