using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Tells whether Unix can start a file directly, although its name says that it is source code.</summary>
internal static class StartableFile
{
    /// <summary>Linux reads no more than this of a #! line.</summary>
    private const int StartLength = 256;

    public static bool IsStartable(string path)
    {
        if (Platform.IsWindows || !Platform.CanExecute(path))
        {
            return false;
        }

        string start = ReadStart(path);
        if (start.StartsWith("\u007FELF", StringComparison.Ordinal))
        {
            return true;
        }

        return start.StartsWith("#!", StringComparison.Ordinal) && CanStart(start.Substring(2).Split('\n')[0]);
    }

    /// <summary>A carriage return at the end of the line stays part of the last word, as it does for the system.</summary>
    private static bool CanStart(string line)
    {
        string[] words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0 || !Platform.CanExecute(words[0]))
        {
            return false;
        }

        if (Path.GetFileName(words[0]) != "env" || words.Length == 1)
        {
            return true;
        }

        // env has options, such as -S, or it gets the name of a command. Linux passes the rest of the line as that one name.
        if (words[1][0] == '-')
        {
            return true;
        }

        string command = Platform.IsLinux ? string.Join(" ", words.Skip(1)) : words[1];
        return Platform.FindCommands(command).Any();
    }

    private static string ReadStart(string path)
    {
        try
        {
            if (new FileInfo(path).Length == 0)
            {
                return "";
            }

            using var reader = new BinaryReader(File.OpenRead(path));
            return System.Text.Encoding.UTF8.GetString(reader.ReadBytes(StartLength));
        }
        catch (Exception exception) when (SubmissionException.IsFileError(exception))
        {
            // Reading it as source will name the cause.
            return "";
        }
    }
}
