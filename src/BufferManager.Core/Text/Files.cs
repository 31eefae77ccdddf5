namespace BufferManager.Text;

/// <summary>What all code that opens files shares.</summary>
internal static class Files
{
    /// <summary>
    /// .NET Framework rejects a bad name with the last two. On Unix, .NET also turns a path that is too long for its buffer into
    /// an empty one, and then rejects that argument.
    /// </summary>
    public static bool IsError(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;

    /// <summary>A named pipe has no length either, and opening one could wait for ever.</summary>
    public static Stream OpenUnlessEmpty(string path) =>
        new FileInfo(path).Length == 0 ? Stream.Null : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
}
