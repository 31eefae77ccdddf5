namespace BufferManager.Text;

/// <summary>A part of a source's text, in UTF-8 or a legacy code page. It never ends inside a UTF-8 sequence.</summary>
/// <param name="Bytes">Begins with the text. The next piece may overwrite it.</param>
/// <param name="Length">The number of bytes that are text.</param>
internal readonly record struct TextPiece(byte[] Bytes, int Length)
{
    /// <summary>An empty piece that ends its source.</summary>
    public static TextPiece End => new([], 0) { IsLast = true };

    public bool IsLast { get; init; }

    /// <summary>Whether the source is UTF-16 or UTF-32, from which the piece was converted.</summary>
    public bool WasWide { get; init; }

    /// <summary>The lines of the file that a filter took out above this piece. It is negative for lines put in.</summary>
    public long LinesSkipped { get; init; }
}
