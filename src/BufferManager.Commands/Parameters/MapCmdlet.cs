namespace BufferManager.Commands;

/// <summary>
/// The parameters of the cmdlets whose first argument is K, unless it is the pool. <see cref="PipedMaps"/> reads them.
/// </summary>
public abstract class MapCmdlet : BufferCmdlet
{
    private protected const string MapSet = nameof(Map);
    private protected const string PoolSet = nameof(Pool);

    private protected MapCmdlet()
    {
    }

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
            Map = value is [var one] ? one.Value : new PSObject(value?.Select(static pool => pool.Value).ToArray() ?? []);
        }
    }
}
