namespace BufferManager.Downloads;

/// <summary>A file or folder in a zip, or in a download that was already unpacked.</summary>
/// <param name="Name">Its whole name there, for messages.</param>
/// <param name="Parts">The folders and the name that it should get. None of them is empty, . or ..</param>
/// <param name="CopyTo">
/// Writes its content, and throws an InvalidDataException if that cannot be read. It is null for a folder.
/// </param>
internal sealed record DownloadItem(string Name, string[] Parts, Action<Stream>? CopyTo)
{
    public bool IsFolder => CopyTo is null;

    public string Path => string.Join("/", Parts);

    /// <summary>Completes the sentence "It is left out, because", if it must not be written.</summary>
    public string? Refusal { get; init; }

    /// <summary>Whether its name is absolute or has .. in it, so that it would have led out of its folder.</summary>
    public bool LeadsOutside { get; init; }
}
