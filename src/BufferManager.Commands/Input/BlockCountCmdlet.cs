namespace BufferManager.Commands;

/// <summary>The base of the cmdlets whose first argument is K, unless it is the pool.</summary>
public abstract class BlockCountCmdlet : MapCmdlet
{
    private protected const string MapSet = nameof(Map);
    private protected const string PoolSet = nameof(Pool);

    private protected BlockCountCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = MapSet)]
    [Alias("InputObject")]
    public sealed override PSObject? Map { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PoolSet, DontShow = true)]
    public PoolArgument[]? Pool
    {
        get;
        set => (field, Map) = (value, value is [var one] ? one.Value : new PSObject(value?.Select(static pool => pool.Value).ToArray() ?? []));
    }
}
