using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Decides what the build and the runs of a program may read.</summary>
internal static class ProgramAccess
{
    public static Confinement For(SourceProgram program, InstalledTool tool)
    {
        if (!Confinement.IsEnforced)
        {
            return new Confinement([]);
        }

        SourceFile main = program.Inputs[0];
        string[] tools = [.. new Installations(main.Path).Of(tool)];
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
}
