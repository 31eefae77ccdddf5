namespace BufferManager.Replay;

/// <summary>How the FlushWindow policy values its buffers.</summary>
/// <param name="Initial">What a block is worth when it is read, 1 to 9.</param>
/// <param name="HitBonus">What a hit adds, up to 9 in all.</param>
/// <param name="AgingRate">How many buffers the clock hand passes for each missed block.</param>
internal sealed record Worthiness(int Initial, int HitBonus, int AgingRate)
{
    public static Worthiness Default { get; } = new(Initial: 3, HitBonus: 2, AgingRate: 2);
}
