using System.Reflection;

namespace BufferManager.Building;

/// <summary>The headers and scripts that a recipe writes beside a program. The project file embeds them.</summary>
internal static class SupportFiles
{
    /// <summary>The files whose paths in the workspace begin with this text.</summary>
    public static (string Name, string Text)[] Named(string start)
    {
        Assembly assembly = typeof(SupportFiles).Assembly;
        string Read(string name)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return reader.ReadToEnd();
        }

        IEnumerable<string> names = assembly.GetManifestResourceNames().Where(name => name.StartsWith(start, StringComparison.Ordinal));
        return [.. names.Select(name => (name, Read(name)))];
    }
}
