using BufferManager.Messages;

namespace BufferManager.Building;

/// <summary>Finds the one program among the files of a folder. It never picks between candidates.</summary>
internal static class FolderProgram
{
    private const int ListedFiles = 5;

    public static SourceProgram Find(List<SourceFile> files)
    {
        // A .ps1 or .jar file beside source usually only builds or starts that source.
        SourceFile[] sources = [.. files.Where(static file => file.Language is { RunsInPlace: false } && file.Extension != ".ps1")];
        if (sources.Length == 0)
        {
            return WithoutSource(files);
        }

        SourceFile[] roots = NotIncluded(sources);
        Language[] languages = [.. roots.Select(static file => file.Language!).Distinct()];
        if (languages.Length > 1)
        {
            throw Ambiguous($"source files in {string.Join(" and ", languages.Select(static one => one.Name))}", roots);
        }

        Language language = languages[0];
        SourceFile[] inputs = language.Syntax.IsScript ? ScriptInputs(language, roots) : CompilerInputs(language, roots);
        IEnumerable<SourceFile> companions = files.Where(file => language.Companions.Contains(file.Extension));
        return new SourceProgram(language, inputs, [.. sources.Concat(companions).Except(inputs)]);
    }

    /// <summary>Returns the only .ps1 or .jar file of a folder that has no other source.</summary>
    private static SourceProgram WithoutSource(List<SourceFile> files)
    {
        SourceFile[] programs = [.. files.Where(static file => file.Extension is ".ps1" or ".jar")];
        if (programs.Length > 1)
        {
            throw Ambiguous("several programs", programs);
        }

        if (programs.Length == 1)
        {
            Language language = programs[0].Language!;
            return new SourceProgram(language, programs, [.. files.Where(file => language.Companions.Contains(file.Extension))]);
        }

        if (files.Count == 0)
        {
            throw SubmissionException.CannotRun("The folder is empty, or has only hidden files and build folders.");
        }

        string reason = $"The folder has no source file, only {List([.. files])}.";
        if (files.Find(static file => FileKinds.Describe(file.Path) is not null) is { } known)
        {
            string subject = files.Count > 1 ? Wording.Escape(known.Name) : "It";
            reason += $" {subject} is {FileKinds.Describe(known.Path)}";
        }

        throw SubmissionException.CannotRun(reason);
    }

    /// <summary>Leaves out the files whose text a compiler puts into another one.</summary>
    private static SourceFile[] NotIncluded(SourceFile[] sources)
    {
        IEnumerable<SourceFile> included =
            from file in sources
            where !file.Language!.Syntax.IsScript
            from other in file.Language!.Syntax.IncludedBy(file, sources)
            select other;
        SourceFile[] roots = [.. sources.Except(included)];
        return roots.Length > 0 ? roots : sources;
    }

    private static SourceFile[] CompilerInputs(Language language, SourceFile[] roots)
    {
        SourceFile[] programs = Array.FindAll(roots, language.Syntax.HasEntryPoint);
        if (programs.Length > 1)
        {
            throw Ambiguous("several programs", programs);
        }

        // If no file starts a program, the compiler will say so.
        SourceFile[] mainFirst = [.. programs.Union(roots)];
        return language.TakesMainFileOnly ? [mainFirst[0]] : mainFirst;
    }

    /// <summary>The main script and those that it imports. A syntax error in any other one does not matter.</summary>
    private static SourceFile[] ScriptInputs(Language language, SourceFile[] scripts)
    {
        SourceFile[] mains = scripts.Length == 1
            ? scripts
            : Array.FindAll(scripts, static file => file.Stem.Equals("main", StringComparison.OrdinalIgnoreCase));

        // A script outside the folder of main is probably another student's.
        if (mains.Length != 1 || !scripts.All(file => file.Name.StartsWith(mains[0].Folder, StringComparison.Ordinal)))
        {
            throw Ambiguous($"several {language.Name} files, and no single file called main beside the others", scripts);
        }

        List<SourceFile> inputs = [mains[0]];
        for (int index = 0; index < inputs.Count; index++)
        {
            inputs.AddRange(language.Syntax.IncludedBy(inputs[index], [.. scripts.Except(inputs)]));
        }

        return [.. inputs];
    }

    private static SubmissionException Ambiguous(string what, SourceFile[] candidates) => SubmissionException.CannotRun(
        $"The folder has {what}: {List(candidates)}. Give the one to test. "
        + "If the folder is a whole class, pipe its items: Get-ChildItem FOLDER | Test-BufferSolution.");

    private static string List(SourceFile[] files)
    {
        string first = string.Join(", ", files.Take(ListedFiles).Select(static file => Wording.Escape(file.Name)));
        return files.Length > ListedFiles ? $"{first} and {Wording.Count(files.Length - ListedFiles, "more file")}" : first;
    }
}
