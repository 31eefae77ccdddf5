using System.Collections.Concurrent;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Precompiles GCC's bits/stdc++.h for the builds of a class. Reading it takes three quarters of each build.</summary>
/// <param name="cacheFolder">Returns the folder that keeps the results.</param>
internal sealed class SharedHeaders(Func<string> cacheFolder)
{
    /// <summary>Precompiling takes as long as it saves in three builds, so it waits until a second one suggests a class.</summary>
    private const int WorthwhileBuilds = 2;

    private readonly ConcurrentDictionary<string, int> _builds = new();
    private readonly ConcurrentDictionary<string, string> _folders = new();

    /// <summary>Returns the build with the precompiled header, or as it is if that is not ready. No build waits for another.</summary>
    /// <param name="build">A build whose sources all begin by including the header.</param>
    /// <param name="compiler">Its compiler and options, without its files.</param>
    /// <param name="succeeds">Runs a command.</param>
    public Command AddTo(Command build, Command compiler, Func<Command, bool> succeeds)
    {
        string key = compiler.ToString();
        if (_builds.AddOrUpdate(key, 1, static (_, count) => count + 1) == WorthwhileBuilds && Precompile(compiler, succeeds) is { } made)
        {
            _folders[key] = made;
        }

        return _folders.TryGetValue(key, out string? folder) ? Using(build, folder) : build;
    }

    /// <summary>GCC looks for NAME.gch in each folder before it looks for the header itself.</summary>
    private static Command Using(Command build, string folder) =>
        build with { Words = [.. build.Words, "-I", folder], ReadableFolders = [folder] };

    private string? Precompile(Command compiler, Func<Command, bool> succeeds)
    {
        string folder = Path.Combine(cacheFolder(), $"headers-{Guid.NewGuid():N}");
        string source = Path.Combine(folder, "all.cpp");
        Directory.CreateDirectory(Path.Combine(folder, "bits"));
        File.WriteAllText(source, "#include <bits/stdc++.h>\n");
        Command make = compiler with
        {
            Words = [.. compiler.Words, "-x", "c++-header", source, "-o", Path.Combine(folder, "bits", "stdc++.h.gch")],
            WritableFolders = [folder],
        };

        // Some builds of GCC cannot load what they have precompiled, and no student must be blamed for that.
        if (succeeds(make) && succeeds(Using(compiler with { Words = [.. compiler.Words, "-fsyntax-only", source] }, folder)))
        {
            return folder;
        }

        FolderTree.Remove(folder);
        return null;
    }
}
