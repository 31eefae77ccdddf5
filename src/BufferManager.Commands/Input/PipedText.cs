using System.Collections;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Feeds piped lines to a parser, and starts a new one for each file that Get-Content moves on to.</summary>
/// <remarks>
/// Get-Content notes the file and a running count on each line, but looking up a note costs several times
/// more than parsing the line. So long lines wait in a group, and if the last has the file and the count expected,
/// all are from that file. A header is short and never waits, so requests come as early as ever.
/// </remarks>
internal sealed class PipedText(Func<string?, ITextSink> startSource, CancellationToken cancellation)
{
    private const int MaxWaiting = 64;
    private const int ShortestWaiting = 32;
    private const int LongestWaiting = 256;

    private readonly List<PSObject> _waiting = [];
    private ITextSink? _parser;
    private StringText? _text;
    private string? _path;

    /// <summary>The count on the last line written; 0 for text that is not from Get-Content.</summary>
    private long _readCount;

    public void Write(PSObject input)
    {
        _waiting.Add(input);
        if (_waiting.Count == MaxWaiting || input.BaseObject is not string { Length: >= ShortestWaiting and <= LongestWaiting })
        {
            Flush();
        }
    }

    /// <summary>Ends the current source, if there is one.</summary>
    public void Finish()
    {
        Flush();
        EndSource();
    }

    private static long ReadCountOf(PSObject input) => input.Properties["ReadCount"]?.Value is long count ? count : 0;

    private void Flush()
    {
        if (_waiting.Count == 0)
        {
            return;
        }

        StringText? current = AreAllFromCurrentSource() ? _text : null;
        foreach (PSObject input in _waiting)
        {
            Add(input, current ?? TextFor(input));
        }

        _waiting.Clear();
        _text?.Flush();
    }

    private bool AreAllFromCurrentSource()
    {
        PSObject last = _waiting[_waiting.Count - 1];
        if (_parser is null || last.BaseObject is not string || FilePaths.OfLine(last) != _path)
        {
            return false;
        }

        if (_readCount == 0)
        {
            return true;
        }

        bool isInTurn = ReadCountOf(last) == _readCount + _waiting.Count;
        _readCount += isInTurn ? _waiting.Count : 0;
        return isInTurn;
    }

    private StringText TextFor(PSObject input)
    {
        string? path = FilePaths.OfLine(input);
        long readCount = ReadCountOf(input);
        if (path != _path || (readCount > 0 && readCount <= _readCount))
        {
            EndSource();
        }

        (_path, _readCount) = (path, readCount);
        _parser ??= startSource(path is null ? null : FilePaths.WithoutProvider(path));
        return _text ??= new StringText(_parser, cancellation);
    }

    private void EndSource()
    {
        _text?.Flush();
        _parser?.Finish();
        (_text, _parser) = (null, null);
    }

    private static void Add(PSObject input, StringText text)
    {
        if (input.BaseObject is string line)
        {
            text.AddLines(line);
        }
        else if (input.BaseObject is IEnumerable batch)
        {
            foreach (object? item in batch)
            {
                text.AddLines(Values.Text(item) ?? "");
            }
        }
        else
        {
            text.AddLines(StateArgument.AsTyped(input));
        }
    }
}
