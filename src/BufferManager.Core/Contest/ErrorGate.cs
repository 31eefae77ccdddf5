namespace BufferManager.Contest;

/// <summary>
/// Holds errors back while their meaning is open: above the first case, where the input may turn out
/// to be no contest file at all, and during a <see cref="Contest.Doubt"/>. Either way one cause gives one error.
/// </summary>
internal sealed class ErrorGate(IContestListener listener)
{
    /// <summary>More errors than this in a row have more than one cause.</summary>
    private const int MaxHeld = 1000;

    private readonly List<BufferInputException> _held = [];
    private BufferInputException? _noCase;
    private bool _aboveFirstCase = true;

    public Doubt? Doubt { get; set; }

    /// <summary>The one error for a source that never came to a case, if any line earned one.</summary>
    public BufferInputException? Verdict =>
        _held.Count > 0 && (_noCase is null || _held[0].Line < _noCase.Line || _held[0].ErrorId == ErrorIds.InvalidCaseCount) ? _held[0] : _noCase;

    /// <summary>Offers the error for a source that has no case, unless an earlier line did.</summary>
    public void IfNoCaseComes(BufferInputException error) => _noCase ??= error;

    public void Report(BufferInputException error)
    {
        if (_aboveFirstCase)
        {
            if (_held.Count == 0 || _held[_held.Count - 1].ErrorId != error.ErrorId)
            {
                _held.Add(error);
            }

            return;
        }

        _held.Add(error);
        if (Doubt is null || _held.Count > MaxHeld)
        {
            Open();
        }
    }

    /// <summary>Replaces what the doubt held back with its own error, and returns that.</summary>
    public BufferInputException Withdraw()
    {
        _held.Clear();
        _held.Add(Doubt!.AsStateLine);
        return _held[0];
    }

    /// <summary>Lets through what was held, and all that follows.</summary>
    public void Open()
    {
        _aboveFirstCase = false;
        Doubt = null;
        foreach (BufferInputException error in _held)
        {
            listener.OnError(error);
        }

        _held.Clear();
    }
}
