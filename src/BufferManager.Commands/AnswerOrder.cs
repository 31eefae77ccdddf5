using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>
/// Checks that the answers for a judge's output are complete and in order, because only its position says which case an
/// answer is for. The warnings are made at the end, since a case that seems to be missing may still come.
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

    public void Add(Origin origin, int blockCount, int start)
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

        _current.Add(origin, blockCount, start);
    }

    private sealed class SourceAnswers(string? path)
    {
        private readonly Dictionary<int, int> _startByBlockCount = [];
        private int _previous;
        private int _declared;
        private bool _hasFirstCase;
        private string? _gap;
        private string? _surplus;

        public string? Path => path;

        public string? Disorder { get; set; }

        public string? Problem => Disorder is null ? _gap ?? _surplus ?? MissingEnd : $"{Disorder}, so the answers are out of order.";

        private string? MissingEnd =>
            _previous < _declared ? $"{Missing(_declared)}, so the output is incomplete." : null;

        public void Add(Origin origin, int blockCount, int start)
        {
            CheckForSecondWindow(origin.Case, blockCount, start);

            // Answers to one case for several values of K are fine, and so is the same source read again.
            if (origin.Case == 1 && _hasFirstCase && _previous > 1)
            {
                _gap ??= MissingEnd;
            }
            else if (origin.Case < _previous)
            {
                Disorder ??= $"case {origin.Case} comes after case {_previous}";
            }
            else if (origin.Case > _previous + 1)
            {
                _gap ??=
                    $"{Missing(origin.Case - 1)}, so the answer to case {origin.Case} and those after it are out of place.";
            }

            _hasFirstCase |= origin.Case == 1;
            _previous = origin.Case;
            _declared = origin.LastCase;
        }

        private void CheckForSecondWindow(int number, int blockCount, int start)
        {
            if (number != _previous)
            {
                _startByBlockCount.Clear();
            }

            // Without a file, two windows may well be from different pools.
            if (path is not null && _startByBlockCount.TryGetValue(blockCount, out int earlier) && earlier != start)
            {
                _surplus ??= $"case {number} has more than one window for K = {blockCount}, but a judge expects one answer "
                    + "for each case. Leave out -Top.";
            }

            _startByBlockCount[blockCount] = start;
        }

        private string Missing(int upTo) =>
            upTo == _previous + 1 ? $"case {upTo} is missing" : $"cases {_previous + 1} to {upTo} are missing";
    }
}
