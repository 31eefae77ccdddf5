using System.Text.RegularExpressions;

namespace BufferManager.Building;

/// <summary>Finds every program among the files of a folder. It never picks between them.</summary>
internal sealed class FolderCandidates
{
    private readonly SourceFile[] _files;
    private readonly SourceFile[] _sources;

    /// <summary>For each source, the other sources that it includes or imports.</summary>
    private readonly Dictionary<SourceFile, SourceFile[]> _uses;

    private FolderCandidates(SourceFile[] files, Func<SourceFile, bool> isSource)
    {
        _files = files;

        // A .dll in a folder is a library, or an old build of the source.
        _sources = [.. files.Where(file => file.Language is { Name: not DotNet.Name } && isSource(file))];
        _uses = _sources.ToDictionary(static file => file, Uses);
    }

    /// <summary>Unit tests, and then backups, are looked at only if the folder has no other program.</summary>
    public static Candidate[] In(SourceFile[] files)
    {
        SourceFile[] current = [.. files.Where(static file => !IsBackup(file))];
        Candidate[] withoutTests = new FolderCandidates(current, static file => !IsUnitTest(file)).Find();
        if (withoutTests.Any(IsSourceProgram))
        {
            return withoutTests;
        }

        Candidate[] withTests = new FolderCandidates(current, static _ => true).Find();
        if (withTests.Length == 0)
        {
            return new FolderCandidates(files, static _ => true).Find();
        }

        return withTests.Any(IsSourceProgram) || withoutTests.Length == 0 ? withTests : withoutTests;
    }

    private static bool IsSourceProgram(Candidate candidate) =>
        candidate.Round != Round.NoEntryPoint && !candidate.Program.Language.IsSecondary;

    private static bool IsBackup(SourceFile file) => file.Folder.Split('/').Contains("backup", StringComparer.OrdinalIgnoreCase);

    private static bool IsUnitTest(SourceFile file) => !IsMainScript(file) && file.Language!.Syntax.ImportsTestFramework(file);

    private static bool IsMainScript(SourceFile file) =>
        file.Language is { IsSecondary: false, Syntax.IsScript: true } && file.Stem.Equals("main", StringComparison.OrdinalIgnoreCase);

    private static bool HasEntryPoint(SourceFile file) => file.Language!.Syntax.HasEntryPoint(file);

    private SourceFile[] Uses(SourceFile file)
    {
        Language language = file.Language!;
        IEnumerable<SourceFile> related = _sources.Where(other => language.MayInclude(other.Language!));
        return [.. language.Syntax.IncludedBy(file, related)];
    }

    private Candidate[] Find()
    {
        HashSet<SourceFile> used = [.. _uses.Values.SelectMany(static files => files)];
        List<Candidate> candidates =
            [.. _sources.Where(static file => file.Language!.Syntax.IsScript).Select(file => OfScript(file, used))];

        // A compiler puts the text of an included file into another one. Files that include each other all stay.
        SourceFile[] compiled = [.. _sources.Where(static file => !file.Language!.Syntax.IsScript)];
        SourceFile[] roots = compiled.All(used.Contains) ? compiled : [.. compiled.Except(used)];
        SourceFile[] mains = Array.FindAll(roots, HasEntryPoint);
        SourceFile[] helpers = [.. roots.Except(mains)];
        candidates.AddRange(mains.Select(main => OfCompiled(main, mains, helpers)));

        if (helpers.Length > 0 && candidates.All(static candidate => candidate.File.Language!.IsSecondary))
        {
            candidates.Add(OfCompiled(helpers[0], [], helpers) with { Round = Round.NoEntryPoint });
        }

        return [.. candidates.OrderBy(static candidate => candidate.File.Name, StringComparer.Ordinal)];
    }

    /// <summary>Its inputs are the scripts that it imports. A syntax error in any other one does not matter.</summary>
    private Candidate OfScript(SourceFile script, HashSet<SourceFile> used)
    {
        SourceProgram program = ProgramOf(Reachable([script], file => _uses[file]));
        if (IsMainScript(script))
        {
            return new Candidate(program, Round.MainScript);
        }

        return new Candidate(program, script.Language!.IsSecondary || used.Contains(script) ? Round.Secondary : Round.Unused);
    }

    private Candidate OfCompiled(SourceFile main, SourceFile[] mains, SourceFile[] helpers)
    {
        Language language = main.Language!;
        if (language.TakesMainFileOnly)
        {
            return new Candidate(ProgramOf([main]));
        }

        SourceFile[] inputs = [.. helpers.Where(file => file.Language == language).Prepend(main).Distinct()];
        if (!language.AllowsSeveralMains)
        {
            return new Candidate(ProgramOf(inputs));
        }

        // A class that the program uses may have a main method of its own, for trying it out.
        SourceFile[] classes = [.. mains.Where(file => file.Language == language)];
        bool isUsed = classes.Any(other => Names(other, main));
        SourceProgram program = ProgramOf(Reachable(inputs, file => classes.Where(other => Names(file, other))));
        return new Candidate(program, isUsed ? Round.Secondary : Round.Unused);
    }

    /// <summary>Whether a file uses the class that another file is named for, and does not declare one with that name itself.</summary>
    private static bool Names(SourceFile file, SourceFile other)
    {
        if (file.Stem == other.Stem)
        {
            return false;
        }

        string code = file.Language!.Syntax.CodeOf(file);
        string name = Regex.Escape(other.Stem);
        return Regex.IsMatch(code, $@"\bnew\s+{name}\b|\b{name}\s*(\.|::)") && !Regex.IsMatch(code, $@"\bclass\s+{name}\b");
    }

    private static SourceFile[] Reachable(SourceFile[] start, Func<SourceFile, IEnumerable<SourceFile>> next)
    {
        List<SourceFile> found = [.. start];
        for (int index = 0; index < found.Count; index++)
        {
            found.AddRange([.. next(found[index]).Except(found)]);
        }

        return [.. found];
    }

    private SourceProgram ProgramOf(SourceFile[] inputs)
    {
        Language language = inputs[0].Language!;
        bool MayBeNeeded(SourceFile file) =>
            language.Companions.Contains(file.Extension) || (file.Language is { } other && language.MayInclude(other));

        return new SourceProgram(language, inputs, [.. _files.Where(MayBeNeeded).Except(inputs)]);
    }
}
