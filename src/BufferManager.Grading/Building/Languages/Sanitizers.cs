using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>The settings of the address and undefined-behaviour checks of GCC and clang.</summary>
internal static class Sanitizers
{
    /// <summary>Each frame of a stack trace is printed as "at FILE:LINE", and clang may use addr2line to find those.</summary>
    private const string StackTraces = "allow_addr2line=1:stack_trace_format='at %s:%l'";

    public static readonly string[] CompilerOptions =
    [
        // Optimisation would remove some defects, and move others to another line.
        "-O0",
        "-g1",
        "-fsanitize=address,bounds,signed-integer-overflow,integer-divide-by-zero",

        // Without this, an index is found only if it is past the memory that a vector has reserved.
        "-D_GLIBCXX_ASSERTIONS",

        // With a random load address, the checks of older compilers crash at start-up on some Linux kernels.
        .. Platform.IsLinux ? new[] { "-no-pie" } : [],
    ];

    /// <summary>handle_abort gives a stack trace for a failed assertion of the standard library.</summary>
    public static readonly (string, string)[] Variables =
    [
        ("ASAN_OPTIONS", "handle_abort=1:detect_leaks=0:detect_stack_use_after_return=0:" + StackTraces),
        ("UBSAN_OPTIONS", "print_stacktrace=1:" + StackTraces),
    ];
}
