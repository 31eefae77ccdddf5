namespace BufferManager.Tests;

internal static class Mutation
{
    /// <summary>A few cuts and insertions, half of them of the bytes that mean most to the reader.</summary>
    public static byte[] Of(byte[] original, Random random, ReadOnlySpan<byte> meaningful)
    {
        List<byte> bytes = [.. original];
        for (int changes = random.Next(1, 6); changes > 0; changes--)
        {
            int index = random.Next(bytes.Count + 1);
            bytes.RemoveRange(index, Math.Min(bytes.Count - index, new[] { 0, 1, 1, 90, 5000 }[random.Next(5)]));
            for (int added = random.Next(4); added > 0; added--)
            {
                bytes.Insert(index, random.Next(2) == 0 ? (byte)random.Next(256) : meaningful[random.Next(meaningful.Length)]);
            }
        }

        return [.. bytes];
    }
}
