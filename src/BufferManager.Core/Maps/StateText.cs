using System.Runtime.CompilerServices;
using BufferManager.Messages;
using BufferManager.Text;

namespace BufferManager.Maps;

/// <summary>Reads one map from state characters with no header, given in one piece or several.</summary>
internal sealed class StateText
{
    private readonly MapBuilder _builder = new();
    private long _line;

    public int Count => _builder.Count;

    /// <summary>Adds one or more whole lines. Blanks around a line are ignored, as in a file.</summary>
    [MethodImpl(Jit.Hot)]
    public void Append(string text, CancellationToken cancellation = default)
    {
        _line++;
        int lineStart = 0;
        int lastState = -1;
        for (int i = 0; i < text.Length; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            char character = text[i];
            if (Cells.IsState(character))
            {
                if (lastState >= lineStart && lastState != i - 1)
                {
                    throw Error(
                        ErrorIds.SpaceInStates, lastState + 2 - lineStart, "a space between states",
                        "no space inside a line");
                }

                if (_builder.Room == 0)
                {
                    string expected = "at most " + Wording.Number(BufferMap.MaxBufferCount);
                    throw Error(ErrorIds.TooManyStates, i + 1 - lineStart, "more states", expected);
                }

                _builder.Append((byte)character);
                lastState = i;
            }
            else if (character is '\n' or '\r')
            {
                bool endsCrLf = character == '\n' && i > 0 && text[i - 1] == '\r';
                _line += endsCrLf ? 0 : 1;
                lineStart = i + 1;
            }
            else if (!Characters.IsBlank(character))
            {
                int whole = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i) : character;
                throw Error(ErrorIds.InvalidState, i + 1 - lineStart, Wording.Character(whole), Wording.AState);
            }
        }
    }

    public BufferMap Build() => _builder.Count > 0
        ? _builder.TryBuild()
            ?? throw new BufferInputException(ErrorIds.PoolTooLarge, "There is not enough memory for a map of these states.")
        : throw new BufferInputException(ErrorIds.EmptyMap, "The state text is empty; a map needs at least one buffer.");

    private BufferInputException Error(string id, int column, string found, string expected) =>
        new(id, new Place(null, _line, column, Unnamed: "state text"), found, expected);
}
