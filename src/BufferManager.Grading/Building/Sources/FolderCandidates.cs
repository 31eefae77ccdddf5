namespace BufferManager.Building;

/// <summary>Finds every program among the files of a folder. It never picks between them.</summary>
internal sealed class FolderCandidates(SourceFile[] files)
{
    private readonly SourceLinks _links = new(files);

    public Candidate[] All()
    {
        SourceFile[] sources = Array.FindAll(files, static file => file.IsSource);
        List<Candidate> candidates = [.. sources.Where(_links.StartsProgram).Select(StartingAt)];

        // A macro may hide the start of a program. Otherwise the compiler will say that it is missing.
        if (candidates.TrueForAll(static one => one.IsSetAside) && Array.Find(sources, file => !_links.StartsProgram(file)) is { } first)
        {
            candidates.Add(StartingAt(first) with { IsSetAside = true });
        }

        return [.. candidates.OrderBy(static candidate => candidate.File.Name, StringComparer.Ordinal)];
    }

    public Candidate StartingAt(SourceFile start)
    {
        Language language = start.Language!;
        SourceFile[] uses = _links.UsedBy(start);
        SourceProgram program = ProgramOf(start, language.TakesMainFileOnly ? [] : uses);

        // We cannot see every use of a file. So the first build gets all helpers, and the second only those that are clearly needed.
        if (language.Syntax.Definitions is not null)
        {
            IEnumerable<SourceFile> helpers = files.Where(file => file.IsSource && !file.IsUnitTest && !_links.StartsProgram(file));
            SourceProgram whole = ProgramOf(start, [.. helpers.Union(uses)]);
            program = whole.Inputs.Length > program.Inputs.Length ? whole with { WithoutUnused = program } : whole;
        }

        return new Candidate(program) { Uses = [.. uses], IsSetAside = language.IsSecondary || start.IsUnitTest };
    }

    private SourceProgram ProgramOf(SourceFile start, SourceFile[] helpers)
    {
        // A compiler puts the text of an included file into another one, so it must not get that file again.
        Language language = start.Language!;
        IEnumerable<SourceFile> included = language.Syntax.IsScript ? [] : helpers.Append(start).SelectMany(_links.IncludedBy);
        SourceFile[] inputs = [start, .. helpers.Where(file => file.Language == language).Except([start, .. included])];
        return new SourceProgram(language, inputs, [.. files.Where(language.MayUse).Except(inputs)]);
    }
}
