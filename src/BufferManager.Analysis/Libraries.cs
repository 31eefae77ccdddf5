using System.Reflection;

namespace BufferManager;

/// <summary>
/// Calls into BufferManager.Adapters, which is loaded on first use with the third-party libraries that it wraps.
/// </summary>
/// <remarks>
/// All modules of a process share their assemblies, so these go into a load context of their own, where another module's
/// version cannot clash. .NET Framework has no such contexts, but keeps versions of a signed library side by side.
/// </remarks>
internal static class Libraries
{
    private const string Adapters = "BufferManager.Adapters";

    // By reflection, since netstandard2.0 does not know the type even where the runtime has it.
    private static readonly object? Context =
        Type.GetType("System.Runtime.Loader.AssemblyLoadContext, System.Runtime.Loader")?
            .GetConstructor([typeof(string), typeof(bool)])?.Invoke([Adapters, false]);

    /// <summary>A static method of an adapter, which needs <paramref name="library"/>.</summary>
    public static T Get<T>(string library, string type, string method)
        where T : Delegate
    {
        Load(library);
        Type adapter = Load(Adapters).GetType($"{Adapters}.{type}", throwOnError: true)!;
        return (T)Delegate.CreateDelegate(typeof(T), adapter, method);
    }

    /// <summary>The runtime loads a path only once.</summary>
    private static Assembly Load(string name)
    {
        // The module keeps them in bin/lib, where PowerShell does not look. A program has them beside itself.
        string folder = Path.GetDirectoryName(typeof(Libraries).Assembly.Location)!;
        string path = Path.GetFullPath(Path.Combine(folder, "..", "lib", name + ".dll"));
        if (!File.Exists(path))
        {
            path = Path.Combine(folder, name + ".dll");
        }

        MethodInfo? loadIntoContext = Context?.GetType().GetMethod("LoadFromAssemblyPath");
        return (Assembly?)loadIntoContext?.Invoke(Context, [path]) ?? Assembly.LoadFrom(path);
    }
}
