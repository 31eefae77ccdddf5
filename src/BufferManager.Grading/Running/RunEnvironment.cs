using System.Collections;

namespace BufferManager.Running;

/// <summary>Makes the environment of a run. The user's variables may hold secrets, and may change what a program prints.</summary>
internal static class RunEnvironment
{
    private static readonly StringComparer Names = Platform.IsWindows ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>The user's variables that every run gets.</summary>
    private static readonly string[] Kept =
    [
        // Where tools and their libraries are.
        "PATH", "LD_LIBRARY_PATH", "JAVA_HOME", "DOTNET_ROOT", "DOTNET_ROOT_X64", "DOTNET_ROOT_ARM64", "SDKROOT", "DEVELOPER_DIR",

        // The same on Windows. Rust and clang find Microsoft's linker through the last five.
        "SystemRoot", "SystemDrive", "windir", "ComSpec", "PATHEXT", "ProgramData", "ProgramFiles", "ProgramFiles(x86)", "INCLUDE", "LIB",

        // Without these, .NET does not start on a system that lacks ICU, and PowerShell may refuse every script.
        "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "PSExecutionPolicyPreference",
    ];

    private static readonly string[] HomeFolders = Platform.IsWindows ? ["HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA"] : ["HOME"];

    private static readonly string[] TemporaryFolders = Platform.IsWindows ? ["TMP", "TEMP"] : ["TMPDIR"];

    /// <summary>Returns each variable as NAME=VALUE, in the order of the names, which Windows requires.</summary>
    public static string[] For(Command command, string folder, bool keepsUserVariables)
    {
        SortedDictionary<string, string> variables = keepsUserVariables ? UserVariables() : CleanVariables(folder);

        // A process that is killed leaves its temporary files behind.
        foreach (string name in TemporaryFolders)
        {
            variables[name] = Platform.PlainPath(folder);
        }

        // Messages are English and UTF-8, whatever the user's language is.
        variables["LANGUAGE"] = "en";
        if (!Platform.IsWindows)
        {
            variables["LC_ALL"] = "C.UTF-8";
        }

        foreach ((string name, string value) in command.Variables)
        {
            variables[name] = value;
        }

        return [.. variables.Select(static variable => $"{variable.Key}={variable.Value}")];
    }

    private static SortedDictionary<string, string> UserVariables()
    {
        var variables = new SortedDictionary<string, string>(Names);
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            variables[(string)variable.Key] = (string?)variable.Value ?? "";
        }

        return variables;
    }

    private static SortedDictionary<string, string> CleanVariables(string folder)
    {
        var variables = new SortedDictionary<string, string>(Names);
        foreach (string name in Kept)
        {
            if (Environment.GetEnvironmentVariable(name) is { } value)
            {
                variables[name] = value;
            }
        }

        foreach (string name in HomeFolders)
        {
            variables[name] = folder;
        }

        return variables;
    }
}
