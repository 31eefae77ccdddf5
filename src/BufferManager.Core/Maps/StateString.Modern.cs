namespace BufferManager.Maps;

internal static partial class StateString
{
    public static unsafe partial string Of(ulong[] cells, int index, int count) =>
        string.Create(count, (cells, index), static (characters, range) =>
        {
            fixed (char* first = characters)
            {
                Write(range.cells, range.index, characters.Length, first);
            }
        });
}
