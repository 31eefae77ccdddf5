using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>The one place where error records are made, and the errors that only cmdlets can meet.</summary>
internal static class ErrorRecords
{
    private const string CauseKey = "Cause";

    public static ErrorRecord From(BufferInputException exception) =>
        new(exception, exception.ErrorId, CategoryOf(exception), exception.Path);

    public static BufferInputException WrongObject(object? value, string expected, bool advise = true)
    {
        Hint? hint = value is null ? null : Hints.For(PSObject.AsPSObject(value));
        string advice = advise && hint is not null ? $" {hint.Advice}." : "";
        string message = $"Found {hint?.Kind ?? Describe(value)}; expected {expected}.{advice}";

        // The message quotes a text or a number, but all of one type have one cause.
        object? plain = Values.Unwrap(value);
        return Once(new BufferInputException(ErrorIds.InvalidInputObject, message),
            plain is string or ValueType ? $"{plain.GetType()} {expected}" : message);
    }

    public static BufferInputException BlockCountRequired(bool isText)
    {
        string message = isText
            ? "State text does not say how many blocks to read. Give -BlockCount, or read a whole file with Read-BufferInput."
            : "A map has no K, the number of blocks to read. Give -BlockCount.";
        return Once(new BufferInputException(ErrorIds.BlockCountRequired, message), ErrorIds.BlockCountRequired);
    }

    /// <summary>An error that is shown only once, however many piped objects cause it.</summary>
    public static BufferInputException Once(string id, string message) => Once(new BufferInputException(id, message), message);

    public static BufferInputException StatesNotSaved() => new(
        ErrorIds.InvalidInputObject,
        "Found a map with no State. If it was not left out on purpose, memory was too short for its text "
        + "when the map was saved or sent, which PowerShell does not report. "
        + "Save a large map with ConvertTo-BufferInput and Set-Content.");

    public static BufferInputException ConflictingInputForms() => new(
        ErrorIds.ConflictingInputForms,
        "-AnyForm and -SingleCase cannot be combined. Use -SingleCase if every program must read one case with no count line, "
        + "or -AnyForm to allow both forms.");

    public static BufferInputException AnswerAfter(BufferInputException invalidCase)
    {
        var place = new Place(invalidCase.Path, Case: invalidCase.Case, Unnamed: "piped input");
        return new BufferInputException(ErrorIds.AnswerAfterInvalidCase, place, "an invalid case", "a case with an answer")
            .WithAdvice("The later answers would move into its place, so none of them is written.");
    }

    /// <summary>What makes errors one and the same, for those that every object of a wrong kind would repeat.</summary>
    public static string? CauseOf(BufferInputException exception) => exception.Data[CauseKey] as string;

    public static BufferInputException BadPath(string id, string path, string problem, Exception? cause = null)
    {
        string message = path.IndexOfAny(['\n', '\r']) < 0
            ? $"Cannot read '{Wording.Escape(path)}': {problem}"
            : $"Cannot read {Wording.Quote(path)}: it has line ends, so it seems to be text and not a path. "
                + "Pipe the text to this command.";
        return new(id, message, path, cause);
    }

    public static BufferInputException CannotWrite(string id, string path, string problem, Exception? cause = null) =>
        new(id, $"Cannot write to '{Wording.Escape(path)}': {problem}", path, cause);

    public static BufferInputException PathIsFolder(string path) => BadPath(
        ErrorIds.PathIsFolder, path, "it is a folder. Pipe its files from Get-ChildItem -File, with -Recurse for those in subfolders.");

    private static BufferInputException Once(BufferInputException exception, string cause)
    {
        exception.Data[CauseKey] = cause;
        return exception;
    }

    private static string Describe(object? value) => Values.Unwrap(value) switch
    {
        null => "$null",
        string text => $"the text {Wording.Quote(text)}",
        object other when Values.IsNumber(other) => $"the number {Values.Text(other)}",
        _ => $"an object of type {Wording.Escape(PSObject.AsPSObject(value).TypeNames.FirstOrDefault() ?? "unknown")}",
    };

    private static ErrorCategory CategoryOf(BufferInputException exception) => exception.ErrorId switch
    {
        ErrorIds.PathNotFound or ErrorIds.InterpreterNotFound => ErrorCategory.ObjectNotFound,
        ErrorIds.FileExists => ErrorCategory.ResourceExists,
        ErrorIds.ConsentRequired => ErrorCategory.SecurityError,
        ErrorIds.FileUnwritable => ErrorCategory.WriteError,
        ErrorIds.FileUnreadable when exception.InnerException is UnauthorizedAccessException =>
            ErrorCategory.PermissionDenied,
        ErrorIds.FileUnreadable => ErrorCategory.ReadError,
        ErrorIds.PoolTooLarge => ErrorCategory.ResourceUnavailable,
        ErrorIds.TooManyErrors => ErrorCategory.LimitsExceeded,
        ErrorIds.InvalidInputObject => ErrorCategory.InvalidType,
        ErrorIds.PathIsFolder or ErrorIds.NotFileSystemPath or ErrorIds.BlockCountRequired or ErrorIds.InvalidRatio
            or ErrorIds.InvalidColumnRole or ErrorIds.MoreThanOneCase or ErrorIds.RangeOutsidePool or ErrorIds.WindowNotFound
            or ErrorIds.WindowFromOtherPool or ErrorIds.ConflictingInputForms or ErrorIds.RepeatedPath => ErrorCategory.InvalidArgument,
        _ => ErrorCategory.InvalidData,
    };
}
