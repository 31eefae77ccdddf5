namespace BufferManager.Grading;

/// <summary>What a program does when it is tried on a few tiny inputs.</summary>
internal enum Behaviour
{
    Unknown,

    /// <summary>It answers as a solution with or without a bug would.</summary>
    Answers,
    GivesNoAnswer,
    DoesNotBuild,
    CannotBeRun,
}
