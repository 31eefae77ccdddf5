using BufferManager.Messages;

namespace BufferManager;

/// <summary>Input that cannot be used, with the place where it went wrong.</summary>
public sealed class BufferInputException : FormatException
{
    internal BufferInputException(string errorId, string message, string? path = null, Exception? cause = null)
        : base(message, cause)
    {
        ErrorId = errorId;
        Path = path;
    }

    internal BufferInputException(string errorId, Place place, string found, string expected)
        : this(errorId, $"{place}: found {found}; expected {expected}.", place.Path)
    {
        Line = place.Line;
        Column = place.Column;
        Case = place.Case;
    }

    private BufferInputException(BufferInputException error, string advice)
        : this(error.ErrorId, $"{error.Message} {advice}", error.Path)
    {
        Line = error.Line;
        Column = error.Column;
        Case = error.Case;
    }

    /// <summary>The stable name of this kind of error.</summary>
    public string ErrorId { get; }

    /// <summary>The full path of the file, or null when the input was no file.</summary>
    public string? Path { get; }

    /// <summary>The line, or the row of piped objects, from 1; 0 when none applies.</summary>
    public long Line { get; }

    /// <summary>The character in the line, from 1; 0 when none applies.</summary>
    public long Column { get; }

    /// <summary>The case, from 1; 0 when none applies.</summary>
    public int Case { get; }

    /// <summary>The same error with one more sentence.</summary>
    internal BufferInputException WithAdvice(string advice) => new(this, advice);

    /// <summary>
    /// The error to report for an exception that ends one input and no other, or null for any other exception.
    /// </summary>
    internal static BufferInputException? Explaining(Exception exception) => exception is OutOfMemoryException
        ? new(ErrorIds.PoolTooLarge, "There is not enough memory for this input. Try fewer or smaller pools.",
            cause: exception)
        : exception as BufferInputException;
}
