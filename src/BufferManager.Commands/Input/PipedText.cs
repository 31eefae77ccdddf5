using System.Collections;
using BufferManager.Text;

namespace BufferManager.Commands;

/// <summary>
/// Splits piped lines into sources, one for each file that Get-Content reads, and feeds each source to a reader.
/// </summary>
/// <remarks>
/// Get-Content attaches a note to each line, with the file's path and the line number. Editing a line removes its note, and
/// such a line belongs to the text around it. A new source begins only where the path changes or the numbers start again.
/// </remarks>
/// <param name="startSource">Makes the reader of a source.</param>
/// <param name="cancellation">Stops the reading of long text.</param>
internal sealed class PipedText(Func<TextSource, Action<TextPiece>> startSource, CancellationToken cancellation)
{
    private const int MaxWaiting = 64;
    private const int ShortestWaiting = 32;
    private const int LongestWaiting = 256;

    /// <summary>
    /// Lines whose notes have not been read yet. Reading a note is slower than parsing the line, so we check only the last
    /// line of a group. A header is short and never waits here, so requests are not delayed.
    /// Without this list, piped strings take 1.6 times as long.
    /// </summary>
    private readonly List<PSObject> _unchecked = [];

    /// <summary>
    /// Lines without a note that follow a line with one. The next note shows whether they begin another file.
    /// </summary>
    private readonly List<PSObject> _unnoted = [];

    private TextSource _source = new(null, isPiped: true);
    private StringText? _text;

    // The first and the last note of the source, and the count of the last line that was read, noted or not.
    private LineNote? _firstNote;
    private LineNote? _lastNote;
    private long _count;

    /// <summary>The lowest line number that the source has had.</summary>
    private long _lowest;

    public void Write(PSObject input)
    {
        _unchecked.Add(input);
        bool mayWait = input.BaseObject is string { Length: >= ShortestWaiting and <= LongestWaiting };
        if (!mayWait || _unchecked.Count == MaxWaiting)
        {
            ReadUnchecked();
        }
    }

    /// <summary>Ends the current source, if there is one.</summary>
    public void Finish()
    {
        ReadUnchecked();
        ReadUnnoted(_unnoted.Count);
        EndSource();
    }

    private void ReadUnchecked()
    {
        if (_unchecked.Count == 0)
        {
            return;
        }

        LineNote? last = LineNote.Of(_unchecked[_unchecked.Count - 1]);
        if (AreAllOfCurrentSource(last))
        {
            ReadUnnoted(_unnoted.Count);
            _unchecked.ForEach(Read);
            _lastNote = last;
        }
        else
        {
            _unchecked.ForEach(ReadInOwnSource);
        }

        _unchecked.Clear();
        _text?.Flush();
    }

    /// <summary>
    /// Whether the unchecked lines end with the expected line number, or have no notes, like all lines before them.
    /// </summary>
    private bool AreAllOfCurrentSource(LineNote? last) => last is { } note
        ? note.Path == _lastNote?.Path && note.First == _count + _unnoted.Count + _unchecked.Count
        : _lastNote is null && (_unchecked.Count == 1 || LineNote.Of(_unchecked[0]) is null);

    private void ReadInOwnSource(PSObject input)
    {
        if (LineNote.Of(input) is not { } note)
        {
            _unnoted.Add(input);
            if (_lastNote is null || _unnoted.Count > MaxWaiting)
            {
                ReadUnnoted(1);
            }

            return;
        }

        if (BeginsSource(note))
        {
            // If this is line 3 of its file, the two lines above it are of that file too.
            ReadUnnoted((int)Math.Max(0, _unnoted.Count - Math.Max(0, note.First - 1)));
            EndSource();
        }

        if (_firstNote is null)
        {
            _firstNote = note;
            _lowest = note.First - _count - _unnoted.Count;
            _source.Path = FilePaths.NativeOfLine(input, note.Path);
        }

        ReadUnnoted(_unnoted.Count);
        if (note.First > 0)
        {
            Text.SkipLines(note.First - _count - 1);
            _count = note.First - 1;
        }

        _lastNote = note;
        _lowest = Math.Min(_lowest, note.First);
        Read(input);
    }

    private bool BeginsSource(LineNote note)
    {
        if (_lastNote is not { } last)
        {
            return false;
        }

        // A line that was only repeated or moved also has a lower count, but not that of a beginning. The first line of a
        // sorted file may come late, but it comes only once.
        bool isBeginning = note.First - _unnoted.Count <= 1 || note.First == _firstNote?.First;
        bool startsAgain = note.First > 0 && note.First >= _lowest && note.First <= last.First && isBeginning;
        return note.Path != last.Path || startsAgain;
    }

    private void ReadUnnoted(int count)
    {
        for (int index = 0; index < count; index++)
        {
            Read(_unnoted[index]);
        }

        _unnoted.RemoveRange(0, count);
    }

    private void Read(PSObject input)
    {
        if (input.BaseObject is string line)
        {
            AddLine(line);
        }
        else if (input.BaseObject is IEnumerable batch)
        {
            foreach (object? item in batch)
            {
                AddLine(Values.Text(item) ?? "");
            }
        }
        else
        {
            AddLine(StateArgument.AsTyped(input));
        }
    }

    private void AddLine(string line)
    {
        _count++;
        Text.AddLines(line);
    }

    private StringText Text => _text ??= StartText();

    private StringText StartText()
    {
        Action<TextPiece> read = startSource(_source);
        return new StringText(piece =>
        {
            cancellation.ThrowIfCancellationRequested();
            read(piece);
        });
    }

    private void EndSource()
    {
        _text?.End();
        _text = null;
        _source = new TextSource(null, isPiped: true);
        _firstNote = _lastNote = null;
        _count = 0;
    }
}
