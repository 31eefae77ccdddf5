using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Decides what the build and the runs of a program may read.</summary>
internal static class ProgramAccess
{
    public static Confinement For(SourceProgram program, InstalledTool tool)
    {
        if (!Confinement.RestrictsFiles)
        {
            return new Confinement([]);
        }

        SourceFile main = program.Inputs[0];
        string[] tools = [.. new Installations(main.Path).Of(tool).Where(NeedsRule)];
        if (program.Language.RunsInPlace)
        {
            // .NET lists the folder of a program that has no .deps.json file.
            bool isDotNet = program.Language.Name == DotNet.Name;
            return new Confinement([.. tools, main.Path, .. Neighbours.LibrariesOf(main.Path)])
            {
                Listable = isDotNet ? [Path.GetDirectoryName(main.Path)!] : [],
            };
        }

        bool seesNeighbours = program.Neighbourhood is not null && program.Language.SeesNeighbours;
        return new Confinement(seesNeighbours ? [.. tools, .. Neighbours.IncludedBy(main, program.Language)] : tools);
    }

    /// <summary>The rules are made anew for each run, so those that change nothing are left out.</summary>
    private static bool NeedsRule(string path) =>
        (File.Exists(path) || Directory.Exists(path)) && !SystemFiles.Include(Platform.RealPath(path));
}
