using System.Text.RegularExpressions;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>Finds the classes of a Java file, so that the file may have any name.</summary>
internal static class JavaSource
{
    private const string MainMethod = @"\bvoid\s+main\s*\(";

    private const string Landmarks =
        @"(?<![\w$.])(?:class|interface|enum)\s+(?<type>[\w$]+)|\brecord\s+(?<type>[\w$]+)\s*[(<]"
        + $@"|(?<main>{MainMethod})|\b(?:public|static)\b|[{{}};]";

    /// <summary>An annotation may stand between modifiers, and its arguments may have braces that open no block.</summary>
    private const string Annotation = @"@[\w$.]+\s*\([^()]*\)";

    public static readonly Syntax Syntax = new()
    {
        EntryPoint = MainMethod,
        Definitions = @"\b(class|interface|enum|record)\s+(?<name>\w+)",
    };

    /// <summary>The name of the public class, which javac wants as the name of the file. It is null if there is none.</summary>
    public static string? PublicClass(SourceFile file) =>
        Scan(Syntax.CodeOf(file)).Types.Find(static type => type.IsPublic && type.Outer is null)?.Name;

    /// <summary>The full name of the class to run.</summary>
    /// <param name="file">The source.</param>
    /// <param name="fileName">The name of its copy, which is the name of the class if main stands outside any class.</param>
    public static string MainClass(SourceFile file, string fileName)
    {
        string code = Syntax.CodeOf(file);
        List<MainDeclaration> mains = Scan(code).Mains;
        if (mains.Count == 0)
        {
            return "";
        }

        // Of several main methods, a judge runs that of the public class, or of the class Main.
        JavaType? owner = mains
            .OrderByDescending(static main => main.IsStatic)
            .ThenByDescending(static main => main.Owner is { IsPublic: true, Outer: null })
            .ThenByDescending(static main => main.Owner?.Name == "Main")
            .First().Owner;
        string name = owner?.BinaryName ?? fileName;
        Match package = LimitedRegex.Match(code, @"\bpackage\s+([\w$.]+)\s*;");
        return package.Success ? $"{package.Groups[1].Value}.{name}" : name;
    }

    private static (List<JavaType> Types, List<MainDeclaration> Mains) Scan(string code)
    {
        List<JavaType> types = [];
        List<MainDeclaration> mains = [];
        HashSet<string> modifiers = [];

        // For each open brace, the type that its block lies in.
        var blocks = new Stack<JavaType?>();
        JavaType? declared = null;
        foreach (Match landmark in LimitedRegex.Matches(LimitedRegex.Replace(code, Annotation, " "), Landmarks))
        {
            JavaType? current = blocks.Count > 0 ? blocks.Peek() : null;
            if (landmark.Groups["type"].Success)
            {
                declared = new JavaType(landmark.Groups["type"].Value, modifiers.Contains("public"), current);
                types.Add(declared);
            }
            else if (landmark.Groups["main"].Success)
            {
                mains.Add(new MainDeclaration(current, modifiers.Contains("static")));
            }
            else if (landmark.Value is "public" or "static")
            {
                modifiers.Add(landmark.Value);
                continue;
            }
            else if (landmark.Value == "{")
            {
                blocks.Push(declared ?? current);
                declared = null;
            }
            else if (landmark.Value == "}" && blocks.Count > 0)
            {
                blocks.Pop();
            }

            modifiers.Clear();
        }

        return (types, mains);
    }

    private sealed record JavaType(string Name, bool IsPublic, JavaType? Outer)
    {
        public string BinaryName => Outer is null ? Name : $"{Outer.BinaryName}${Name}";
    }

    private sealed record MainDeclaration(JavaType? Owner, bool IsStatic);
}
