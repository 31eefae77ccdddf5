using System.Diagnostics.CodeAnalysis;
using BufferManager.Contest;
using BufferManager.Text;

namespace BufferManager;

/// <summary>
/// Reads contest files. The input is read only as the requests are enumerated, so its size does not matter.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026",
    Justification = "The overloads differ in their first parameter, so no call can be ambiguous.")]
public static class BufferInput
{
    /// <summary>Reads the cases of a file. UTF-16 and UTF-32 need a byte-order mark. The file is open while they are enumerated.</summary>
    /// <param name="path">The file. Its full path becomes each request's <see cref="BufferRequest.Source"/>.</param>
    /// <param name="onError">Is told of each bad case, and reading goes on. Without it, the first is thrown.</param>
    /// <param name="onWarning">Is told of what is odd but no error, such as more cases than the file declares.</param>
    /// <exception cref="BufferInputException">The input is bad, and there is no <paramref name="onError"/>.</exception>
    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    public static IEnumerable<BufferRequest> Read(
        string path, Action<BufferInputException>? onError = null, Action<string>? onWarning = null)
    {
        string source = Path.GetFullPath(path ?? throw new ArgumentNullException(nameof(path)));
        return Parse(source, Pieces(), onError, onWarning);

        IEnumerable<TextPiece> Pieces()
        {
            using FileStream file = StreamText.Open(source);
            foreach (TextPiece piece in StreamText.Pieces(file))
            {
                yield return piece;
            }
        }
    }

    /// <summary>Reads the cases in a stream. UTF-16 and UTF-32 need a byte-order mark. The stream is left open.</summary>
    /// <param name="stream">The bytes. It need not be able to seek.</param>
    /// <param name="onError">Is told of each bad case, and reading goes on. Without it, the first is thrown.</param>
    /// <param name="onWarning">Is told of what is odd but no error, such as more cases than the input declares.</param>
    /// <exception cref="BufferInputException">The input is bad, and there is no <paramref name="onError"/>.</exception>
    public static IEnumerable<BufferRequest> Read(
        Stream stream, Action<BufferInputException>? onError = null, Action<string>? onWarning = null) =>
        Parse(null, StreamText.Pieces(stream ?? throw new ArgumentNullException(nameof(stream))), onError, onWarning);

    /// <summary>Reads the cases in text. The reader is left open.</summary>
    /// <param name="reader">The text.</param>
    /// <param name="onError">Is told of each bad case, and reading goes on. Without it, the first is thrown.</param>
    /// <param name="onWarning">Is told of what is odd but no error, such as more cases than the input declares.</param>
    /// <exception cref="BufferInputException">The input is bad, and there is no <paramref name="onError"/>.</exception>
    public static IEnumerable<BufferRequest> Read(
        TextReader reader, Action<BufferInputException>? onError = null, Action<string>? onWarning = null) =>
        Parse(null, StreamText.Pieces(reader ?? throw new ArgumentNullException(nameof(reader))), onError, onWarning);

    internal static IEnumerable<BufferRequest> Parse(
        string? source, IEnumerable<TextPiece> pieces, Action<BufferInputException>? onError, Action<string>? onWarning)
    {
        var reader = new ContestReader(new TextSource(source));
        foreach (TextPiece piece in pieces)
        {
            reader.Feed(piece);
            while (reader.TryRead(out ContestResult result))
            {
                if (result.Request is { } request)
                {
                    yield return request;
                }
                else if (result.Error is { } error)
                {
                    Action<BufferInputException> report = onError ?? throw error;
                    report(error);
                }
                else if (result.Warning is { } warning)
                {
                    onWarning?.Invoke(warning);
                }
            }

            if (reader.HasEnded)
            {
                yield break;
            }
        }
    }
}
