namespace BufferManager.Tables;

/// <summary>The spellings of a truth value, in any letter case.</summary>
internal static class TruthValues
{
    public static readonly string[] True = ["t", "true", "y", "yes", "1"];
    public static readonly string[] False = ["f", "false", "n", "no", "0"];

    public static bool? Of(string text)
    {
        string word = WrittenNumbers.WithoutZeroFraction(text).ToLowerInvariant();
        if (False.Contains(word))
        {
            return false;
        }

        return True.Contains(word) ? true : null;
    }
}
