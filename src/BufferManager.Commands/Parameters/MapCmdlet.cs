namespace BufferManager.Commands;

/// <summary>The cmdlets whose first argument is K, unless it is the pool. Each is handed one map at a time.</summary>
public abstract class MapCmdlet : BufferCmdlet
{
    private protected const string MapSet = nameof(Map);
    private protected const string PoolSet = nameof(Pool);

    private readonly PipedMaps _maps;
    private bool _isArgument;

    private protected MapCmdlet() => _maps = new PipedMaps(this, Process);

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = MapSet)]
    [Alias("InputObject")]
    public PSObject? Map { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PoolSet, DontShow = true)]
    public PoolArgument[]? Pool
    {
        get;
        set
        {
            field = value;
            Map = value is [var one] ? one.Value : new PSObject(value!.Select(static pool => pool.Value).ToArray());
        }
    }

    protected override void BeginProcessing() => _isArgument = Map is not null;

    /// <summary>
    /// Refuses a second value for -BlockCount. In Find-FlushWindow '3100042' 2, PowerShell binds both arguments to it,
    /// because it has a different position in each parameter set.
    /// </summary>
    private protected static T FirstBlockCount<T>(T bound, T value) => bound is null
        ? value
        : throw new ArgumentException(
            "Both arguments are numbers, so both were taken as K. If the first is a pool, name it: -Map '3100042' -BlockCount 2.");

    private protected sealed override void Process() => _maps.Read(Map, _isArgument);

    private protected abstract void Process(MapInput input);
}
