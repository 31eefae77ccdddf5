using System.Text;
using System.Text.RegularExpressions;
using BufferManager.Building;
using BufferManager.Running;

namespace BufferManager.Downloads;

/// <summary>Turns a name from a download into the name of a file on this system.</summary>
internal static class FileNames
{
    /// <summary>File systems allow 255 bytes. This leaves room for the number that makes a name unique.</summary>
    private const int MaxBytes = 240;

    private const string Extension = @"\A(?<stem>.+?)(?<extension>(\.\w{1,10})?)\z";

    /// <summary>Windows also drops a dot or a space at the end of a name, and takes some names for devices.</summary>
    private static readonly string Forbidden = Platform.IsWindows
        ? @"(?i)[\p{Cc}<>:""/\\|?*]|[. ]\z|\A(?=(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|\z))"
        : @"[\p{Cc}/]|\A\.\.?\z";

    public static (string Stem, string Extension) Split(string name)
    {
        Match match = Regex.Match(name, Extension, RegexOptions.Singleline);
        return (match.Groups["stem"].Value, match.Groups["extension"].Value);
    }

    /// <summary>A name that the system accepts, and that cannot lead to another folder.</summary>
    public static string Safe(string name)
    {
        (string stem, string extension) = Split(Regex.Replace(NameEncoding.Spell(name), Forbidden, "_"));
        while (Encoding.UTF8.GetByteCount(stem + extension) > MaxBytes)
        {
            int lastCharacter = char.IsLowSurrogate(stem, stem.Length - 1) ? 2 : 1;
            stem = stem.Substring(0, Math.Min(stem.Length - lastCharacter, MaxBytes));
        }

        return stem + extension;
    }

    /// <summary>Some systems and editors turn a.cpp into a.cpp.txt.</summary>
    public static string WithoutTextExtension(string name)
    {
        (string stem, string extension) = Split(name);
        bool isSource = extension.Equals(".txt", StringComparison.OrdinalIgnoreCase) && Languages.IsSourceExtension(Split(stem).Extension);
        return isSource ? stem : name;
    }
}
