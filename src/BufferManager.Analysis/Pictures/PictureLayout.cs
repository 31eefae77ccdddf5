namespace BufferManager.Pictures;

/// <summary>How a pool is cut into rows of characters for a given line width.</summary>
internal readonly record struct PictureLayout(int LabelWidth, int CellsPerRow, int BuffersPerCell)
{
    private const int MaxExactRows = 16;

    /// <summary>With a line of marks under each, and the captions, these fit a screen of 24 lines.</summary>
    private const int MaxSummaryRows = 8;

    public static PictureLayout For(int bufferCount, int width)
    {
        int labelWidth = $"{bufferCount}".Length;

        // Whole tens, so that the row labels are easy to count on from.
        int cellsPerRow = (width - labelWidth - " ||".Length) / 10 * 10;
        if (bufferCount <= MaxExactRows * cellsPerRow)
        {
            return new PictureLayout(labelWidth, cellsPerRow, 1);
        }

        // Rounded up to two significant digits, for the same reason.
        int least = DivideUp(bufferCount, MaxSummaryRows * cellsPerRow);
        int step = 1;
        while (least > 100 * step)
        {
            step *= 10;
        }

        return new PictureLayout(labelWidth, cellsPerRow, DivideUp(least, step) * step);
    }

    private static int DivideUp(int value, int divisor) => (value + divisor - 1) / divisor;
}
