using System.Collections.Concurrent;

namespace BufferManager.Building;

/// <summary>Finds out which files of a folder need which others. Where a name fits several files, it means the nearest.</summary>
internal sealed class SourceLinks(SourceFile[] files)
{
    private readonly ConcurrentDictionary<SourceFile, SourceFile[]> _included = new();
    private readonly ConcurrentDictionary<SourceFile, HashSet<string>> _defined = new();
    private readonly ConcurrentDictionary<SourceFile, bool> _starts = new();

    /// <summary>Any script can start a program. Other source must have an entry point, or include one.</summary>
    public bool StartsProgram(SourceFile file) => _starts.GetOrAdd(file, _ =>
        file.Syntax.IsScript || IncludedBy(file).Prepend(file).Any(file.Syntax.HasEntryPoint));

    /// <summary>The files that this one includes or imports.</summary>
    public SourceFile[] IncludedBy(SourceFile file) => _included.GetOrAdd(file, _ =>
        [.. file.Syntax.IncludedNames(file).SelectMany(name => Nearest(file, other => other.HasName(name)))]);

    /// <summary>The other files that the program needs which starts here.</summary>
    public SourceFile[] UsedBy(SourceFile start)
    {
        List<SourceFile> found = [start];
        for (int index = 0; index < found.Count; index++)
        {
            SourceFile file = found[index];
            found.AddRange([.. IncludedBy(file).Except(found)]);

            // A header stands for the source with its name, and any other name for the file that defines it.
            found.AddRange([.. Nearest(file, other => !file.IsSource && other.Stem == file.Stem && MayJoin(start, other)).Except(found)]);
            foreach (string name in file.Syntax.NeededNames(file).Where(name => !found.Exists(one => DefinedIn(one).Contains(name))))
            {
                SourceFile[] definers = Nearest(file, other => MayJoin(start, other) && DefinedIn(other).Contains(name));
                found.AddRange(Array.Find(definers, one => one.Stem == name) is { } namesake ? [namesake] : definers);
            }
        }

        return [.. found.Skip(1)];
    }

    private bool MayJoin(SourceFile start, SourceFile other) =>
        other.Language == start.Language && (start.Language!.AllowsSeveralMains || !StartsProgram(other));

    private HashSet<string> DefinedIn(SourceFile file) => _defined.GetOrAdd(file, _ => [.. file.Syntax.DefinedNames(file)]);

    private SourceFile[] Nearest(SourceFile file, Func<SourceFile, bool> fits)
    {
        IEnumerable<SourceFile> fitting = files.Where(other => other != file && other.Syntax == file.Syntax && fits(other));
        return [.. fitting.GroupBy(file.NearnessTo).OrderByDescending(static group => group.Key).FirstOrDefault() ?? fitting];
    }
}
