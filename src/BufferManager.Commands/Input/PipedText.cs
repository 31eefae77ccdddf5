using System.Collections;
using BufferManager.Contest;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>Feeds piped lines to the parser, and starts a new one for each file that Get-Content moves on to.</summary>
internal sealed class PipedText(IContestListener listener, bool strict, CancellationToken cancellation)
{
    private readonly StringText _text = new();
    private ContestParser? _parser;
    private string? _path;
    private long _readCount;

    public void Write(PSObject input)
    {
        // Get-Content notes the file and the running count on each line, or on each batch of lines.
        PSMemberInfoCollection<PSPropertyInfo> notes = input.Properties;
        string? path = notes["PSPath"]?.Value as string;
        long readCount = path is not null && notes["ReadCount"]?.Value is long count ? count : 0;
        bool isSameFileAgain = readCount > 0 && readCount <= _readCount;
        if (_parser is null || isSameFileAgain || !string.Equals(path, _path, StringComparison.Ordinal))
        {
            Finish();
            _parser = new ContestParser(path is null ? null : FilePaths.WithoutProvider(path), listener, strict, piped: true);
            _path = path;
        }

        _readCount = readCount;
        if (input.BaseObject is string line)
        {
            _text.WriteLines(line, _parser, cancellation);
        }
        else if (input.BaseObject is IEnumerable batch)
        {
            foreach (object? item in batch)
            {
                cancellation.ThrowIfCancellationRequested();
                _text.WriteLines(Values.Text(item) ?? "", _parser, cancellation);
            }
        }
        else
        {
            _text.WriteLines(StateArgument.AsTyped(input), _parser, cancellation);
        }
    }

    /// <summary>Ends the current source, if there is one.</summary>
    public void Finish()
    {
        ContestParser? parser = _parser;
        _parser = null;
        parser?.Finish();
    }
}
