using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>
/// Decides which windows Show-BufferMap and Edit-BufferMap apply to each input. A map gets all of them. A request gets
/// the windows of its own case and those that were found on a map. As an exception, a single request gets the windows
/// of a single other case, with a warning.
/// </summary>
internal sealed class WindowPairing
{
    private readonly BufferCmdlet _cmdlet;
    private readonly Action<MapInput, IEnumerable<WindowInput>> _apply;
    private readonly List<WindowInput> _all;
    private readonly List<WindowInput> _foundOnMaps;
    private readonly ILookup<CaseKey, WindowInput> _byCase;

    /// <summary>The first request, while its windows depend on whether more input follows.</summary>
    private MapInput? _held;
    private long _inputCount;
    private long _mapCount;
    private bool _hasAppliedAny;
    private bool _hasSkippedRequest;

    /// <param name="cmdlet">Gets the warnings.</param>
    /// <param name="windows">All the windows that the cmdlet was given.</param>
    /// <param name="apply">Is called once for each input, in order, with its windows.</param>
    public WindowPairing(BufferCmdlet cmdlet, IEnumerable<WindowInput> windows, Action<MapInput, IEnumerable<WindowInput>> apply)
    {
        _cmdlet = cmdlet;
        _apply = apply;
        _all = [.. windows];
        _foundOnMaps = _all.FindAll(static window => !window.Origin.IsCase);
        _byCase = _all.Where(static window => window.Origin.IsCase).ToLookup(static window => new CaseKey(window.Origin));
    }

    /// <summary>If set, a warning with this advice is written when the windows of one case skip other requests.</summary>
    public string? AdviceForSkippedRequests { get; init; }

    private CaseKey FirstCase => _byCase.First().Key;

    public void Add(MapInput input)
    {
        _inputCount++;
        if (_held is { } first)
        {
            _held = null;
            _cmdlet.ReportingErrors(() => ApplyToRequest(first));
        }

        if (input.Origin is not { } origin)
        {
            ApplyToMap(input);
        }
        else if (_inputCount == 1 && _byCase.Count == 1 && !_byCase.Contains(new CaseKey(origin)))
        {
            _held = input;
        }
        else
        {
            ApplyToRequest(input);
        }
    }

    /// <summary>Call this after the last input.</summary>
    public void End()
    {
        string? advice = _byCase.Count == 1 && _hasSkippedRequest ? AdviceForSkippedRequests : null;
        if (_held is { Origin: { } origin } only)
        {
            _cmdlet.WriteWarning($"A window of {FirstCase} is applied to a different request, {new CaseKey(origin)}.");
            _apply(only, _all);
        }
        else if (_byCase.Count > 0 && !_hasAppliedAny)
        {
            string others = _byCase.Count > 1 ? $" and {Wording.Count(_byCase.Count - 1, "more case")}" : "";
            _cmdlet.WriteWarning(
                $"No window was applied. The windows belong to {FirstCase}{others}, and no such request was in the input. {advice}"
                    .TrimEnd());
        }
        else if (advice is not null)
        {
            _cmdlet.WriteWarning($"The windows of {FirstCase} were not applied to the other requests. {advice}");
        }
    }

    private void ApplyToMap(MapInput map)
    {
        // Windows from different snapshot files answer different questions, just as those from different cases do.
        int CountCases() =>
            _byCase.Count + _foundOnMaps.Select(static window => window.Origin.Source).OfType<string>().Distinct().Count();

        if (++_mapCount == 2 && CountCases() > 1)
        {
            _cmdlet.WriteWarning(
                $"The windows answer {Wording.Count(CountCases(), "case")}, but a map has no case, so every map gets all of them. "
                + "Pass the requests instead of their maps, or one map at a time.");
        }

        _hasAppliedAny = true;
        _apply(map, _all);
    }

    private void ApplyToRequest(MapInput request)
    {
        var key = new CaseKey(request.Origin!.Value);
        bool hasOwn = _byCase.Contains(key);
        _hasSkippedRequest |= !hasOwn;
        _hasAppliedAny |= hasOwn || _foundOnMaps.Count > 0;
        _apply(request, _byCase[key].Concat(_foundOnMaps));
    }

    private readonly record struct CaseKey(string? Source, int Case)
    {
        public CaseKey(Origin origin)
            : this(origin.Source, origin.Case)
        {
        }

        public override string ToString() => $"case {Case} of {new Place(Source)}";
    }
}
