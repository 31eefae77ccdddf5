namespace BufferManager.Tests;

internal static class Checkout
{
    /// <summary>The folder of the solution, which the built tests lie below.</summary>
    public static string Root { get; } = Above(new DirectoryInfo(AppContext.BaseDirectory));

    private static string Above(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "BufferManager.sln")) ? folder.FullName : Above(folder.Parent);
}
