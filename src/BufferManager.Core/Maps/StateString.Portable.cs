namespace BufferManager.Maps;

internal static partial class StateString
{
    // With no string.Create, the new string is filled in place before anyone else can see it.
    public static unsafe partial string Of(ulong[] cells, int index, int count)
    {
        string text = new('0', count);
        fixed (char* first = text)
        {
            Write(cells, index, count, first);
        }

        return text;
    }
}
