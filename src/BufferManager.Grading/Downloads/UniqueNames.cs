namespace BufferManager.Downloads;

/// <summary>Hands out each name once. A name that is taken gets a number, as in "Ann (2)".</summary>
internal sealed class UniqueNames(StringComparer comparer)
{
    private readonly HashSet<string> _taken = new(comparer);

    /// <summary>The name itself, and then its numbered forms without end.</summary>
    public static IEnumerable<string> FormsOf(string stem, string extension = "")
    {
        yield return stem + extension;
        for (int number = 2; ; number++)
        {
            yield return $"{stem} ({number}){extension}";
        }
    }

    public string Take(string name) => FormsOf(name).First(_taken.Add);
}
