using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace BufferManager.Building;

/// <summary>Finds out which files of a folder need which others. Where a name fits several files, it means the nearest.</summary>
internal sealed class SourceLinks(SourceFile[] files)
{
    private readonly ILookup<string, SourceFile> _byImportName = Index(files, static file => file.ImportNames());
    private readonly ILookup<string, SourceFile> _byDefinition = Index(files, static file => file.Syntax.DefinedNames(file));
    private readonly ConcurrentDictionary<SourceFile, SourceFile[]> _included = new();
    private readonly ConcurrentDictionary<SourceFile, string[]> _needed = new();
    private readonly ConcurrentDictionary<SourceFile, bool> _starts = new();

    /// <summary>Any script can start a program. Other source must have an entry point, or include one.</summary>
    public bool StartsProgram(SourceFile file) =>
        _starts.GetOrAdd(file, _ => file.Syntax.IsScript || IncludedBy(file).Prepend(file).Any(file.Syntax.HasEntryPoint));

    /// <summary>The files that this one includes or imports.</summary>
    public SourceFile[] IncludedBy(SourceFile file) => _included.GetOrAdd(file, _ =>
    [
        .. from name in file.Syntax.IncludedNames(file)
           from other in Nearest(file, _byImportName[Regex.Replace(name.Replace('\\', '/'), @"\A(\.*/)+", "")])
           select other,
    ]);

    /// <summary>The other files that the program needs which starts here.</summary>
    public SourceFile[] UsedBy(SourceFile start)
    {
        List<SourceFile> found = [start];
        HashSet<SourceFile> seen = [start];
        bool MayJoin(SourceFile other) => other.Language == start.Language && (start.Language!.AllowsSeveralMains || !StartsProgram(other));

        for (int index = 0; index < found.Count; index++)
        {
            SourceFile file = found[index];
            found.AddRange(IncludedBy(file).Where(seen.Add));

            // A header stands for the source with its name, and any other name for the file that defines it.
            found.AddRange(file.Language is null ? Nearest(file, _byImportName[file.Stem].Where(MayJoin)).Where(seen.Add) : []);
            string[] names = _needed.GetOrAdd(file, _ => [.. file.Syntax.NeededNames(file)]);
            foreach (string name in names.Where(name => !_byDefinition[name].Any(seen.Contains)))
            {
                SourceFile[] definers = Nearest(file, _byDefinition[name].Where(MayJoin));
                found.AddRange((Array.Find(definers, one => one.Stem == name) is { } namesake ? [namesake] : definers).Where(seen.Add));
            }
        }

        return [.. found.Skip(1)];
    }

    private static ILookup<string, SourceFile> Index(SourceFile[] files, Func<SourceFile, IEnumerable<string>> namesOf) =>
        files.SelectMany(namesOf, static (file, name) => (file, name)).ToLookup(static pair => pair.name, static pair => pair.file);

    private static SourceFile[] Nearest(SourceFile file, IEnumerable<SourceFile> fitting)
    {
        SourceFile[] related = [.. fitting.Where(other => other != file && other.Syntax == file.Syntax)];
        return related.Length < 2 ? related : [.. related.GroupBy(file.NearnessTo).OrderByDescending(static group => group.Key).First()];
    }
}
