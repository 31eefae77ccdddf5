namespace BufferManager.Checking;

/// <summary>A kind of defect that the checks of GCC, clang or Free Pascal report.</summary>
/// <param name="Action">What a note says that the line did.</param>
/// <param name="Pattern">Matches the start of such a report.</param>
internal sealed record DefectKind(string Action, string Pattern)
{
    private const string OutsideArray = @"AddressSanitizer: (\S+-(over|under)flow|unknown-crash) on address .*\n";

    public static readonly DefectKind Write = new("writes outside an array.", OutsideArray + "WRITE of size");

    public static readonly DefectKind Read = new("reads outside an array.", OutsideArray + "READ of size");

    /// <summary>These checks come before the access, so they cannot tell a read from a write.</summary>
    public static readonly DefectKind Index = new(
        "uses an index outside an array.",
        @"runtime error: index -?\d+ out of bounds|Assertion '.*(__n|__pos) <|instance of 'std::out_of_range'");

    public static readonly DefectKind StackOverflow = new(
        "overflows the stack. Look for endless recursion, or for a very large local array.", "AddressSanitizer: stack-overflow");

    public static readonly DefectKind[] All =
    [
        Write,
        Read,
        Index,
        StackOverflow,
        new("uses an element of an empty container.", @"Assertion '.*empty\(\)"),
        new("uses an invalid address, such as one far outside an array.", "AddressSanitizer: (SEGV|BUS) on unknown address"),
        new("divides by zero.", "runtime error: division by zero|Runtime error 200 |EDivByZero: "),
        new("overflows a signed integer.", "runtime error: (signed integer overflow|negation of|division of)"),
        new("uses an index outside an array, or a value outside the range of its type.", "Runtime error 201 |ERangeError: "),
    ];
}
