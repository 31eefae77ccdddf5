namespace BufferManager.Text;

/// <summary>Where a reader's text is from.</summary>
/// <param name="path">The full path of its file, if that is known.</param>
/// <param name="isPiped">Whether it came as strings through a pipeline.</param>
internal sealed class TextSource(string? path, bool isPiped = false)
{
    /// <summary>Piped text may show its file only after some lines, so this is looked up whenever it is needed.</summary>
    public string? Path { get; set; } = path;

    public bool IsPiped => isPiped;
}
