namespace BufferManager.Text;

/// <summary>Takes text in pieces. It is UTF-8 or a legacy code page, and no piece ends inside a UTF-8 sequence.</summary>
internal interface ITextSink
{
    /// <summary>Whether the sink has refused the input, so that the rest need not be read.</summary>
    bool HasStopped { get; }

    /// <summary>Called before any text when the source was UTF-16 or UTF-32.</summary>
    void NoteWideEncoding();

    void Write(byte[] text, int start, int end);

    /// <summary>Ends the source.</summary>
    void Finish();
}
