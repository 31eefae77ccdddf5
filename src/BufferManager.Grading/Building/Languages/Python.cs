using System.Text.RegularExpressions;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Checks the syntax of Python programs, and runs them.</summary>
internal static class Python
{
    /// <summary>py_compile has one form for a syntax error, and another for an error of indentation.</summary>
    public const string ErrorPattern =
        @"File ""(?<file>.+)"", line (?<line>\d+)(?s:.*?)\n(?<message>\w+Error: .*)"
        + @"|Sorry: (?<message>.*) \((?<file>.+), line (?<line>\d+)\)";

    /// <summary>It prints the real interpreter, and the installation behind a virtual environment. It fails in Python 2.</summary>
    private const string Probe = "import sys; sys.stdout.buffer.write((sys.executable + '\\n' + sys.base_prefix + '\\n').encode())";

    public static readonly Tool Interpreter = new(["python3", "python", "py"], ["-c", Probe], "Python 3")
    {
        Location = @"\A(?<program>.+)\n(?<home>.+)",
    };

    public static readonly Syntax Syntax = new()
    {
        CommentsAndLiterals = @"(?<comment>#[^\n]*)",
        Includes = @"(?m)^[ \t]*(from|import)\b([ \t.,]+(?<name>\w+))+",
        TestFramework = @"(?m)^(from|import)[ \t]+(unittest|pytest)\b",
    };

    public static Recipe[] Build(BuildPlan plan)
    {
        string python = plan.Tool.Path;
        return [new Recipe([new Command([python, "-m", "py_compile", .. plan.InputPaths])], new Command(python, plan.MainPath))];
    }

    /// <summary>Python refuses to run such a file, although py_compile accepts it if the bytes are in a comment.</summary>
    public static byte[] Encode(SourceFile file)
    {
        bool declaresEncoding = Regex.IsMatch(file.Text, @"\A(.*\n)?[ \t\f]*#.*coding[:=]");
        if (file.FirstLineNotInUtf8 is { } line && !declaresEncoding)
        {
            throw new SubmissionException(
                Verdict.CompilationError,
                $"Line {line} of {Wording.Escape(file.Name)}: the text is not UTF-8, which Python requires. Save the file as UTF-8.");
        }

        return file.Bytes;
    }
}
