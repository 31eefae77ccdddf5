using BufferManager.Building;
using BufferManager.Messages;

namespace BufferManager.Grading;

/// <summary>
/// Chooses the solution among the programs of a folder by what they do, and never by their score.
/// Disposing this removes their temporary folders.
/// </summary>
internal sealed class ProgramChoice(Candidate[] candidates, Func<SourceProgram, Trial> newTrial) : IDisposable
{
    /// <summary>A folder with more programs that no other file uses is probably a whole class, or a whole course.</summary>
    private const int MaxCandidates = 8;

    private const string Advice =
        "Give the one to test. If the folder is a whole class, pipe its items: Get-ChildItem FOLDER | Test-BufferSolution.";

    private readonly Dictionary<Candidate, Trial> _trials = [];

    /// <summary>Throws a <see cref="SubmissionException"/> unless exactly one program can be the solution.</summary>
    public Candidate Choose()
    {
        if (candidates.Length == 1)
        {
            return candidates[0];
        }

        Candidate[][] rounds =
        [
            .. from candidate in candidates
               group candidate by candidate.Round into round
               orderby round.Key
               select round.ToArray(),
        ];
        List<Attempt> attempts = [];
        foreach (Candidate[] round in rounds)
        {
            if (round.Length > MaxCandidates && round[0].Round != Round.Secondary)
            {
                throw Several(SourceFile.List([.. round.Select(static candidate => candidate.File)]));
            }

            attempts.AddRange(round.Select(Try));
            Candidate[] counting = [.. attempts.Where(static attempt => attempt.Counts).Select(static attempt => attempt.Candidate)];
            if (counting.Length > 0)
            {
                return OnlyOf(counting) ?? throw Several(string.Join(", ", attempts));
            }
        }

        // Testing it explains its failure.
        return OnlyOf(rounds[0]) ?? throw Several(string.Join(", ", attempts));
    }

    /// <summary>A program that was built for the choice is not built again.</summary>
    public Trial TrialOf(Candidate candidate)
    {
        if (!_trials.TryGetValue(candidate, out Trial? trial))
        {
            trial = newTrial(candidate.Program);
            _trials[candidate] = trial;
        }

        return trial;
    }

    /// <summary>The candidates that are not part of the chosen one.</summary>
    public SourceFile[] OthersThan(Candidate chosen) =>
        [.. candidates.Select(static candidate => candidate.File).Except(chosen.Program.Inputs)];

    public void Dispose()
    {
        foreach (Trial trial in _trials.Values)
        {
            trial.Dispose();
        }
    }

    private static Candidate? OnlyOf(Candidate[] candidates) => candidates.Length == 1 ? candidates[0] : null;

    private static SubmissionException Several(string list) =>
        SubmissionException.CannotRun($"The folder has several programs: {list}. {Advice}");

    private Attempt Try(Candidate candidate)
    {
        try
        {
            bool answers = TrialOf(candidate).GivesPlausibleAnswer();
            return new Attempt(candidate, answers, answers ? "answers" : "gives no answer");
        }
        catch (SubmissionException refusal)
        {
            // It may still be the solution.
            return new Attempt(candidate, Counts: true, refusal.Verdict == Verdict.CompilationError ? "does not build" : "cannot be run");
        }
    }

    private sealed record Attempt(Candidate Candidate, bool Counts, string Behaviour)
    {
        public override string ToString() => $"{Wording.Escape(Candidate.File.Name)} ({Behaviour})";
    }
}
