using BufferManager.Messages;

namespace BufferManager.Maps;

internal static class MapEditor
{
    /// <summary>A copy of the map with <paramref name="count"/> buffers, from number <paramref name="start"/> on, set to one state.</summary>
    public static BufferMap Set(BufferMap map, int start, int count, string state)
    {
        if (state.Length != 1 || !Cells.IsState(state[0]))
        {
            throw new BufferInputException(ErrorIds.InvalidState, $"Found {Wording.Quote(state)}; expected one character, {Wording.AState}.");
        }

        long end = (long)start + count - 1;
        if (start < 1 || count < 1 || end > map.BufferCount)
        {
            throw new BufferInputException(
                ErrorIds.RangeOutsidePool,
                FormattableString.Invariant($"Buffers {start} to {end} are no range in this pool, whose buffers are 1 to {map.BufferCount}."));
        }

        ulong[] cells = (ulong[])map.Packed.Clone();
        Cells.Fill(cells, start - 1, count, Cells.FromState(state[0]));
        return new BufferMap(cells, map.BufferCount);
    }
}
