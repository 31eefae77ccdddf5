namespace BufferManager;

/// <summary>Scripts match on these, so none is ever renamed. docs/errors.md and docs/input-format.md explain each.</summary>
internal static class ErrorIds
{
    // Contest input and state text
    public const string NoCase = nameof(NoCase);
    public const string InvalidCaseCount = nameof(InvalidCaseCount);
    public const string InvalidHeader = nameof(InvalidHeader);
    public const string InvalidBufferCount = nameof(InvalidBufferCount);
    public const string InvalidBlockCount = nameof(InvalidBlockCount);
    public const string InvalidState = nameof(InvalidState);
    public const string SpaceInStates = nameof(SpaceInStates);
    public const string TooFewStates = nameof(TooFewStates);
    public const string TooManyStates = nameof(TooManyStates);
    public const string TooFewCases = nameof(TooFewCases);
    public const string NotContestLayout = nameof(NotContestLayout);
    public const string OutsideContestBounds = nameof(OutsideContestBounds);
    public const string EmptyMap = nameof(EmptyMap);

    // Any source
    public const string TooManyErrors = nameof(TooManyErrors);

    // Files
    public const string PathNotFound = nameof(PathNotFound);
    public const string PathIsFolder = nameof(PathIsFolder);
    public const string NotFileSystemPath = nameof(NotFileSystemPath);
    public const string FileUnreadable = nameof(FileUnreadable);
    public const string FileExists = nameof(FileExists);
    public const string FileUnwritable = nameof(FileUnwritable);
    public const string UnclearLayout = nameof(UnclearLayout);

    // Objects and arguments
    public const string InvalidInputObject = nameof(InvalidInputObject);
    public const string BlockCountRequired = nameof(BlockCountRequired);
    public const string PoolTooLarge = nameof(PoolTooLarge);
    public const string InvalidRatio = nameof(InvalidRatio);
    public const string MoreThanOneCase = nameof(MoreThanOneCase);
    public const string RangeOutsidePool = nameof(RangeOutsidePool);
    public const string WindowNotFound = nameof(WindowNotFound);
    public const string WindowFromOtherPool = nameof(WindowFromOtherPool);
    public const string InterpreterNotFound = nameof(InterpreterNotFound);
    public const string ConflictingInputForms = nameof(ConflictingInputForms);
    public const string ConsentRequired = nameof(ConsentRequired);
    public const string RepeatedPath = nameof(RepeatedPath);
    public const string AnswerAfterInvalidCase = nameof(AnswerAfterInvalidCase);

    // Rows of pg_buffercache and of traces
    public const string MissingColumn = nameof(MissingColumn);
    public const string InvalidColumnValue = nameof(InvalidColumnValue);
    public const string DuplicateBufferId = nameof(DuplicateBufferId);
    public const string NoRows = nameof(NoRows);
    public const string InvalidTraceLine = nameof(InvalidTraceLine);
    public const string UnknownTraceHeader = nameof(UnknownTraceHeader);
    public const string RequestTooLarge = nameof(RequestTooLarge);
    public const string DamagedGzip = nameof(DamagedGzip);
    public const string DamagedZstd = nameof(DamagedZstd);
    public const string UnsupportedCompression = nameof(UnsupportedCompression);
    public const string RowCountMismatch = nameof(RowCountMismatch);
    public const string TooManyVolumes = nameof(TooManyVolumes);
    public const string InvalidColumnRole = nameof(InvalidColumnRole);
    public const string EmptyTrace = nameof(EmptyTrace);
}
