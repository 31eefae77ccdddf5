namespace BufferManager.Running;

/// <summary>The stack that judges give a program. Correct solutions keep large arrays there, or recurse N levels deep.</summary>
internal static class LargeStack
{
    public const int Bytes = 64 << 20;

    /// <summary>The name that the process has until the shell has replaced itself with the program.</summary>
    public const string ShellName = "sh";

    /// <summary>
    /// On Unix a program inherits its stack limit, and .NET cannot set one for a child. So a shell sets it, and then becomes
    /// the program that follows these words. macOS allows a little less, which is the hard limit.
    /// </summary>
    public static string[] Shell { get; } =
    [
        "/bin/" + ShellName,
        "-c",
        $"ulimit -S -s {Bytes >> 10} 2>/dev/null || ulimit -S -s $(ulimit -H -s); exec \"$0\" \"$@\"",
    ];
}
