using BufferManager.Messages;

namespace BufferManager.Contest;

/// <summary>Watches answers on their way into a judge's output, where only its place says which case an answer is for.</summary>
internal sealed class CaseGaps(Action<string> warn)
{
    private Origin _last;
    private bool _hasWarned;

    public void Add(Origin origin)
    {
        // Several answers to one case are no gap, and case 1 again is the same source read again.
        if (origin.Source != _last.Source || (origin.Case == 1 && _last.Case > 1))
        {
            End();
        }

        if (origin.Case > _last.Case + 1)
        {
            Warn(origin, $"{Missing(origin.Case - 1)}, so the answer to case {origin.Case} and those after it are out of place.");
        }
        else if (origin.Case < _last.Case)
        {
            Warn(origin, $"case {origin.Case} comes after case {_last.Case}, so the answers are out of place.");
        }

        _last = origin;
    }

    /// <summary>Ends the current source.</summary>
    public void End()
    {
        if (_last.Case < _last.LastCase)
        {
            Warn(_last, $"{Missing(_last.LastCase)}, so the output is incomplete.");
        }

        (_last, _hasWarned) = (default, false);
    }

    private string Missing(int upTo) => upTo == _last.Case + 1 ? $"case {upTo} is missing" : $"cases {_last.Case + 1} to {upTo} are missing";

    private void Warn(Origin origin, string problem)
    {
        if (!_hasWarned)
        {
            _hasWarned = true;
            warn($"{new Place(origin.Source, Unnamed: "piped input")}: {problem}");
        }
    }
}
