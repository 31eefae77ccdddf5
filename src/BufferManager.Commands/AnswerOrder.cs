using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>
/// Watches answers on their way into a judge's output, where only its place says which case an answer is for.
/// It judges at the end, since a case that seems to be missing may still come.
/// </summary>
internal sealed class AnswerOrder
{
    private readonly Dictionary<string, SourceAnswers> _bySource = [];
    private readonly List<SourceAnswers> _sources = [];
    private SourceAnswers? _current;

    /// <summary>At most one for each source.</summary>
    public IEnumerable<string> Warnings =>
        from source in _sources
        where source.Problem is not null
        select $"{new Place(source.Path, Unnamed: "piped input")}: {source.Problem}";

    public void Add(Origin origin)
    {
        if (_current is null || origin.Source != _current.Path)
        {
            if (!_bySource.TryGetValue(origin.Source ?? "", out _current))
            {
                _current = _bySource[origin.Source ?? ""] = new SourceAnswers(origin.Source);
                _sources.Add(_current);
            }
            else if (origin.Case > 1)
            {
                _current.Disorder ??= $"case {origin.Case} comes after an answer from another source";
            }
        }

        _current.Add(origin);
    }

    private sealed class SourceAnswers(string? path)
    {
        private Origin _last;
        private bool _hasFirstCase;
        private string? _gap;

        public string? Path => path;

        public string? Disorder { get; set; }

        public string? Problem => Disorder is null ? _gap ?? MissingEnd : $"{Disorder}, so the answers are out of order.";

        private string? MissingEnd =>
            _last.Case < _last.LastCase ? $"{Missing(_last.LastCase)}, so the output is incomplete." : null;

        public void Add(Origin origin)
        {
            // Several answers to one case are no fault, and neither is the same source read again.
            if (origin.Case == 1 && _hasFirstCase && _last.Case > 1)
            {
                _gap ??= MissingEnd;
            }
            else if (origin.Case < _last.Case)
            {
                Disorder ??= $"case {origin.Case} comes after case {_last.Case}";
            }
            else if (origin.Case > _last.Case + 1)
            {
                _gap ??=
                    $"{Missing(origin.Case - 1)}, so the answer to case {origin.Case} and those after it are out of place.";
            }

            _hasFirstCase |= origin.Case == 1;
            _last = origin;
        }

        private string Missing(int upTo) =>
            upTo == _last.Case + 1 ? $"case {upTo} is missing" : $"cases {_last.Case + 1} to {upTo} are missing";
    }
}
