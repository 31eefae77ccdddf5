using System.Text;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Building;

/// <summary>Describes a file that is in none of our languages: an executable, a script, or a file for -Interpreter.</summary>
internal static class ReadyProgram
{
    /// <summary>Linux reads no more than this of a #! line.</summary>
    private const int StartLength = 256;

    public static Language Interpreted(string[] interpreter, string path)
    {
        Language? known = Languages.Of(path);
        Language language = Describe(known?.Name ?? "", InstalledTool.OfCommand([.. interpreter, path]));
        return language with { EmptyProgram = known?.EmptyProgram ?? default };
    }

    /// <summary>Throws a <see cref="SubmissionException"/> if the file cannot be started.</summary>
    public static Language Of(string path)
    {
        if (FileKinds.Describe(path) is { } kind)
        {
            throw SubmissionException.CannotRun($"The file is {kind}");
        }

        string start = ReadStart(path);
        bool isScript = Platform.IsWindows
            ? Path.GetExtension(path).ToLowerInvariant() is ".cmd" or ".bat"
            : start.StartsWith("#!", StringComparison.Ordinal);

        // A shell would take any other text for a script of its own.
        if (!isScript && !start.Contains('\0'))
        {
            throw SubmissionException.CannotRun(
                "The file is in no known language, and is not an executable. If it is a script, name its -Interpreter.");
        }

        if (!Platform.CanExecute(path))
        {
            throw SubmissionException.CannotRun(
                "The file has no execute permission. Give it that with chmod +x, or name its -Interpreter.");
        }

        if (isScript)
        {
            return Describe("", new InstalledTool(path) { Parts = Platform.IsWindows ? [] : [.. InterpretersIn(start)] });
        }

        if (DotNet.IsExecutable(path))
        {
            return Describe(DotNet.Name, new InstalledTool(path)) with { EmptyProgram = DotNet.EmptyProgram };
        }

        return Describe("", new InstalledTool(path)) with { IsNative = true };
    }

    /// <summary>Any of these programs may turn out to run on .NET, so all get its settings.</summary>
    private static Language Describe(string name, InstalledTool command)
    {
        var run = new Command([command.Path, .. command.Arguments]) { Variables = DotNet.RunVariables };
        return new Language(name, [], Tool.Of(command), _ => [new Recipe([], run)]) { RunsInPlace = true };
    }

    /// <summary>The programs that a #! line names, as in /usr/bin/env ruby.</summary>
    private static IEnumerable<string> InterpretersIn(string start)
    {
        string[] words = start.Substring("#!".Length).Split('\n')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

        // The line is the student's text. It can make a tool readable only if the user has that tool in PATH.
        return words.Select(static word => word.Split('/').Last()).SelectMany(Platform.FindCommands);
    }

    private static string ReadStart(string path)
    {
        try
        {
            using var reader = new BinaryReader(Files.OpenUnlessEmpty(Platform.RealPath(path)));
            return Encoding.UTF8.GetString(reader.ReadBytes(StartLength));
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw SubmissionException.CannotRun($"The file cannot be read: {Wording.Escape(exception.Message)}");
        }
    }
}
