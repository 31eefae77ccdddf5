using static System.FormattableString;

namespace BufferManager.Judging;

/// <summary>Explains exit codes. Unix reports a signal as 128 plus its number, and Windows reports a status code.</summary>
internal static class ExitCodes
{
    /// <summary>Returns null for a code that the program may have chosen itself.</summary>
    public static string? MeaningOf(int exitCode) => (uint)exitCode switch
    {
        132 or 133 or 0xC000001D =>
            "illegal instruction, such as the end of a function that returns no value, or code for another processor",
        134 => "aborted",
        135 or 138 => "bus error, which is an invalid memory access",
        136 or 0xC0000094 or 0xC0000095 => "arithmetic error, such as division by zero",
        137 => "killed, usually because the system ran out of memory",
        139 => "invalid memory access, such as an index outside an array, or a stack overflow",
        0xC0000005 => "invalid memory access, such as an index outside an array",
        0xC00000FD => "stack overflow",
        0xC0000135 => "a DLL that it needs was not found, so add its folder to PATH or build with -static",
        0xC0000139 or 0xC000007B => "a DLL that it needs is of the wrong version, so check PATH or build with -static",
        0xC0000374 => "damaged heap, such as after a write outside an array",
        0xC0000409 => "aborted, such as by a failed assertion, an uncaught exception or a write outside a local array",
        _ => null,
    };

    /// <summary>The code and its meaning. The status codes of Windows are known by their hexadecimal form.</summary>
    public static string Describe(int exitCode)
    {
        bool isStatusCode = (uint)exitCode >> 28 == 0xC;
        string code = isStatusCode ? $"0x{exitCode:X8}" : Invariant($"{exitCode}");
        return MeaningOf(exitCode) is { } meaning ? $"exit code {code} ({meaning})" : $"exit code {code}";
    }
}
