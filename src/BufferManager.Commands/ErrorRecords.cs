using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>The one place where error records are made, and the errors that only cmdlets can meet.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord From(BufferInputException exception) => new(exception, exception.ErrorId, CategoryOf(exception), exception.Path);

    public static BufferInputException WrongObject(object? value, string expected) =>
        new(ErrorIds.InvalidInputObject, $"Found {Describe(value)}; expected {expected}.");

    public static BufferInputException BlockCountRequired() =>
        new(ErrorIds.BlockCountRequired, "A map does not say how many blocks to read. Give -BlockCount, or read a whole file with Read-BufferInput.");

    public static BufferInputException BadPath(string id, string path, string problem, Exception? cause = null) =>
        new(id, $"Cannot read '{Wording.Escape(path)}': {problem}", path, cause);

    private static string Describe(object? value) => Values.Unwrap(value) switch
    {
        null => "$null",
        string text => $"the text {Wording.Quote(text)}",
        object other when Values.IsNumber(other) => $"the number {Values.Text(other)}",
        _ => $"an object of type {Wording.Escape(PSObject.AsPSObject(value).TypeNames.FirstOrDefault() ?? "unknown")}",
    };

    private static ErrorCategory CategoryOf(BufferInputException exception) => exception.ErrorId switch
    {
        ErrorIds.PathNotFound => ErrorCategory.ObjectNotFound,
        ErrorIds.FileUnreadable => exception.InnerException is UnauthorizedAccessException ? ErrorCategory.PermissionDenied : ErrorCategory.ReadError,
        ErrorIds.PoolTooLarge => ErrorCategory.ResourceUnavailable,
        ErrorIds.InvalidInputObject => ErrorCategory.InvalidType,
        ErrorIds.PathIsFolder or ErrorIds.NotFileSystemPath or ErrorIds.BlockCountRequired or ErrorIds.InvalidRatio
            or ErrorIds.MoreThanOneCase or ErrorIds.RangeOutsidePool or ErrorIds.WindowNotFound
            or ErrorIds.WindowFromOtherPool => ErrorCategory.InvalidArgument,
        _ => ErrorCategory.InvalidData,
    };
}
