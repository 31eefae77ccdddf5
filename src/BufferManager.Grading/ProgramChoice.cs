using System.Collections.Concurrent;
using BufferManager.Building;
using BufferManager.Messages;

namespace BufferManager.Grading;

/// <summary>
/// Chooses the solution among the programs of a folder, by the table in docs/judging.md. A student is not failed for a file that
/// may not be the solution, and is not passed on the best of several tries. Disposing this removes the temporary folders.
/// </summary>
internal sealed class ProgramChoice(Candidate[] candidates, Func<SourceProgram, Trial> newTrial) : IDisposable
{
    /// <summary>A folder with more programs that no other file uses is probably a whole class, or a whole course.</summary>
    private const int MaxPrograms = 8;

    private const string Advice =
        "Choose one with -Program. If the folder is a whole class, pipe its items: Get-ChildItem FOLDER | Test-BufferSolution.";

    private readonly Candidate[] _usual = Array.FindAll(candidates, static candidate => !candidate.IsSetAside);
    private readonly ConcurrentDictionary<Candidate, Trial> _trials = new();

    private bool AreTooMany => Unused(_usual).Length > MaxPrograms;

    /// <summary>Returns null if the choice is unclear.</summary>
    public Candidate? Choose()
    {
        if (candidates.Length == 1)
        {
            return candidates[0];
        }

        // Whatever the others do, an accepted main program is never failed. Only a program that uses it may take its place.
        Candidate? main = MainOf(_usual) is { } named && IsAccepted(named) ? named : null;
        if (AreTooMany || (main is not null && Unused(_usual).Contains(main)))
        {
            return main;
        }

        Candidate? chosen = ChooseAmongContenders();
        if (chosen is null || IsAccepted(chosen))
        {
            return chosen ?? main;
        }

        // A script that imports the solution answers too, and may then fail in tests of its own.
        return main ?? (candidates.Any(part => IsPartOf(part, chosen) && IsAccepted(part)) ? null : chosen);
    }

    /// <summary>Says what each program did, after <see cref="Choose"/> has found none.</summary>
    public string WhyUnclear()
    {
        string list = AreTooMany
            ? SourceFile.List([.. Unused(_usual).Select(static candidate => candidate.File)])
            : string.Join(", ", candidates.Select(candidate => $"{Wording.Escape(candidate.File.Name)} ({Describe(candidate)})"));
        return $"The folder has several programs: {list}. {Advice}";
    }

    /// <summary>A program that was built or tested for the choice is not built or tested again.</summary>
    public Trial TrialOf(Candidate candidate) => _trials.GetOrAdd(candidate, _ => newTrial(candidate.Program));

    /// <summary>The programs that are not part of the chosen one, by whether they were tested and accepted too.</summary>
    public ILookup<bool, SourceFile> OthersThan(Candidate chosen) => candidates
        .Where(other => other != chosen && !chosen.Uses.Contains(other.File))
        .ToLookup(other => _trials.TryGetValue(other, out Trial? trial) && trial.WasAccepted, static other => other.File);

    public void Dispose() => _trials.Values.ToList().ForEach(static trial => trial.Dispose());

    private static Candidate? OnlyOf(Candidate[] some) => some.Length == 1 ? some[0] : null;

    private static Candidate? MainOf(Candidate[] some) => OnlyOf(Array.FindAll(some, static one => one.File.IsCalledMain));

    /// <summary>Of two files that use each other, neither is a part of the other.</summary>
    private static bool IsPartOf(Candidate part, Candidate whole) => whole.Uses.Contains(part.File) && !part.Uses.Contains(whole.File);

    private static Candidate[] Unused(Candidate[] some) => Array.FindAll(some, one => !some.Any(other => IsPartOf(one, other)));

    private Candidate? ChooseAmongContenders()
    {
        Candidate[] possible = Array.FindAll(_usual, one => TrialOf(one).Behaviour != Behaviour.GivesNoAnswer);
        possible = possible.Length > 0 ? possible : Array.FindAll(candidates, Answers);

        // A file that does not build also keeps its user from building, so the two are one program.
        Candidate[] contenders =
            Array.FindAll(possible, one => !possible.Any(other => IsPartOf(one, other) && (Answers(other) || !Answers(one))));
        if (contenders.Length == 0)
        {
            Candidate[] programs = Array.FindAll(candidates, static one => !one.File.IsUnitTest);
            return OnlyOf(Unused(programs)) ?? MainOf(programs);
        }

        Candidate[] deciding = MainOf(contenders) is { } main ? [main] : Array.FindAll(contenders, Answers);
        return OnlyOf(contenders) ?? (deciding.All(IsAccepted) ? deciding.FirstOrDefault() : null);
    }

    private bool Answers(Candidate candidate) => TrialOf(candidate).Behaviour == Behaviour.Answers;

    private bool IsAccepted(Candidate candidate) => Answers(candidate) && TrialOf(candidate).IsAccepted;

    private string Describe(Candidate candidate) => (_trials.ContainsKey(candidate) ? TrialOf(candidate).Behaviour : default) switch
    {
        Behaviour.Answers => TrialOf(candidate).Score,
        Behaviour.GivesNoAnswer => "gives no answer",
        Behaviour.DoesNotBuild => "does not build",
        Behaviour.CannotBeRun => "cannot be run",
        _ => "not tried",
    };
}
