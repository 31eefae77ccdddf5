using System.Runtime.CompilerServices;
using BufferManager.Maps;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Contest;

/// <summary>Reads the cases of one source. It cuts the text into lines, and <see cref="Grammar"/> says what they mean.</summary>
internal sealed class ContestParser : ITextSink
{
    /// <summary>How much may stand above the first case. Past it, the input is taken for some other kind of file.</summary>
    private const long MaxBytesBeforeCase = 4 << 20;

    private readonly Line _line = new();
    private readonly MapBuilder _map = new();
    private readonly ContestErrors _errors;
    private readonly IContestListener _listener;
    private readonly Grammar _grammar;
    private readonly StrictLayout? _strict;
    private long _bytesBeforeCase;
    private bool _afterReturn;

    /// <summary>The states that the case lacked before the current line.</summary>
    private int _missing;

    /// <param name="path">The file that the text is from, if known.</param>
    /// <param name="listener">Takes the results.</param>
    /// <param name="strict">Whether only the contest's exact layout and bounds are accepted.</param>
    /// <param name="piped">Whether the text came as strings, whose line ends may not be the file's.</param>
    public ContestParser(string? path, IContestListener listener, bool strict = false, bool piped = false)
    {
        (_errors, _listener) = (new ContestErrors(path, piped), listener);
        _strict = strict ? new StrictLayout(allowMixedEnds: piped) : null;
        _grammar = new Grammar(_map, _errors, new Numbering(path, _map, _errors, _strict, listener), listener);
    }

    public bool HasStopped { get; private set; }

    public void NoteWideEncoding() => _strict?.NoteWideEncoding();

    [MethodImpl(Jit.Hot)]
    public void Write(byte[] text, int start, int end)
    {
        int position = start;
        while (position < end && !HasStopped)
        {
            if (_afterReturn)
            {
                _afterReturn = false;
                bool pair = text[position] == '\n';
                position += pair ? 1 : 0;
                EndLine(pair ? LineEnd.CrLf : LineEnd.Cr);
                continue;
            }

            if (_line.IsUntouched)
            {
                position = TakeStateLines(text, position, end);
                _missing = _map.Room;
            }

            int scanStart = position;
            position = _line.Scan(text, position, end, _grammar.TakesStates ? _map : null);
            if (!_grammar.HasSeenCase && IsNoContestFile(position - scanStart + (position < end ? 1 : 0)))
            {
                HasStopped = true;
            }
            else if (position < end)
            {
                _afterReturn = text[position++] == '\r';
                if (!_afterReturn)
                {
                    EndLine(LineEnd.Lf);
                }
            }
        }
    }

    /// <summary>Ends the source: gives its last case, and reports what is missing.</summary>
    public void Finish()
    {
        if (HasStopped)
        {
            return;
        }

        if (_afterReturn || _line.Length > 0)
        {
            EndLine(_afterReturn ? LineEnd.Cr : LineEnd.None);
        }

        _grammar.Finish(_strict?.Finish());
    }

    /// <summary>The fast path: whole lines of states go into the map unseen by <see cref="Line"/>, which takes whatever this leaves.</summary>
    [MethodImpl(Jit.Hot)]
    private int TakeStateLines(byte[] text, int position, int end)
    {
        while (_grammar.TakesStates && LineShape.At(text, position, end) is { Width: > 0 } shape && shape.Width <= _map.Room
            && _strict?.Admits(shape, _map.Room) != false)
        {
            int lines = shape.AppendRun(_map, text, position, end);
            position += lines * shape.Length;
            _line.Number += lines;
            _grammar.ReadStateLines(lines, shape.Width, _line.Number - 1);
        }

        return position;
    }

    private void Refuse(long line, string found) => _listener.OnError(_errors.For(_errors.NoCase(line, found), 0));

    private bool IsNoContestFile(int newBytes)
    {
        _bytesBeforeCase += newBytes;
        if (_line.Binary >= 0 && !_line.IsComment)
        {
            Refuse(_line.Number, $"binary data ({Wording.Character(_line.Binary)})");
            return true;
        }

        if (_bytesBeforeCase > MaxBytesBeforeCase)
        {
            Refuse(0, $"no case in the first {MaxBytesBeforeCase >> 20} MiB");
            return true;
        }

        return false;
    }

    private void EndLine(LineEnd end)
    {
        LineRole role = _grammar.Read(_line);
        _strict?.Observe(_line, end, role, _missing);
        _line.Clear();
    }
}
