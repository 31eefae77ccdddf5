using System.Text;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Source files, with the real compilers. A test is skipped if its compiler is not installed.</summary>
public sealed class LanguageTests : IDisposable
{
    private const string OnlyLinux = "the messages are those of GCC on Linux";

    private readonly SubmissionFolder _folder = new();

    public static bool IsLinux => OperatingSystem.IsLinux();

    public static TheoryData<string> Extensions => SubmissionFolder.Extensions;

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_correct_source_is_accepted_with_any_name_a_byte_order_mark_and_CRLF(string extension)
    {
        _folder.Options = _folder.Options with { Tests = [BuiltInTests.Create(1)[0], BuiltInTests.Create(1)[^1]] };
        string name = "-Иван's [1] @x_test" + extension;

        SolutionResult result = _folder.GradeSource(name, "\uFEFF" + SubmissionFolder.RightSource(extension).Replace("\n", "\r\n"));

        Assert.Equal(("", Verdict.Accepted, 2, "./" + name), (result.Reason, result.Verdict, result.Passed, result.Name));
        Assert.Equal([result.Path], Directory.GetFileSystemEntries(_folder.Root));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_wrong_source_is_explained(string extension)
    {
        _folder.Options = _folder.Options with { Tests = [new SolutionTest("tie", [SolutionTest.Case("00", 1)])] };
        string source = SubmissionFolder.RightSource(extension).Replace("cost < best", "cost <= best");

        SolutionResult result = _folder.GradeSource("wrong" + extension, source);

        Assert.StartsWith("The windows at 1 and 2 both cost 0.", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_broken_source_gets_the_name_and_line_of_its_first_error(string extension)
    {
        string source = SubmissionFolder.RightSource(extension).Replace("// marker", "= = ;").Replace("# marker", "= = ;");

        SolutionResult result = _folder.GradeSource("моя задача" + extension, source);

        Assert.Equal((Verdict.CompilationError, 0, 1), (result.Verdict, result.Passed, result.Total));
        Assert.StartsWith($"Line 4 of моя задача{extension}: ", result.Reason, StringComparison.Ordinal);
        Assert.Contains("моя задача" + extension, result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(".cpp", "")]
    [InlineData(".pas", "")]
    [InlineData(".java", "")]
    [InlineData(".cs", "")]
    [InlineData(".js", "")]
    [InlineData(".py", "Line 4 of old.py: the text is not UTF-8, which Python requires. Save the file as UTF-8.")]
    public void A_comment_may_be_in_Windows_1251_unless_the_language_forbids_it(string extension, string reason)
    {
        SubmissionFolder.Require(extension);
        string source = SubmissionFolder.RightSource(extension).Replace("marker", "\u00F0\u00E5\u00F8\u00E5\u00ED\u00E8\u00E5");

        SolutionResult result = _folder.Grade(_folder.Write("old" + extension, Encoding.Latin1.GetBytes(source)));

        Assert.Equal(reason, result.Reason);
    }

    [Theory]
    [InlineData("judge.c", "#include <stdio.h>\n#ifdef ONLINE_JUDGE\nint main(void) { puts(\"1\"); }\n#endif")]
    [InlineData("judge.cpp", "#include <cstdio>\n#ifdef ONLINE_JUDGE\nint main() { puts(\"1\"); }\n#endif")]
    [InlineData("judge.pas", "begin {$IFDEF ONLINE_JUDGE} writeln(1) {$ENDIF} end.")]
    [InlineData("judge.cs", "#if ONLINE_JUDGE\nConsole.WriteLine(1);\n#endif")]
    [InlineData("judge.java", "class A { public static void main(String[] a) { if (System.getProperty(\"ONLINE_JUDGE\") != null) "
        + "System.out.println(1); } }")]
    [InlineData("culture.cs", "Console.WriteLine(1.ToString(new System.Globalization.CultureInfo(\"en-US\")));")]
    [InlineData("undeclared.c", "main() { printf(\"%d\\n\", (int) sqrt(getchar() - 48)); return 0; }")]
    [InlineData("own-bool.c", "#include <stdio.h>\ntypedef int bool;\nint main(void) { bool one = 1; printf(\"%d\", one); }")]
    [InlineData("gets.cpp", "#include <cstdio>\nint main() { char line[99]; puts(gets(line)); }")]
    [InlineData("self.cpp", "#if __INCLUDE_LEVEL__\n#include <cstdio>\n#else\n#include __FILE__\nint main() { puts(\"1\"); }\n#endif")]
    [InlineData("integer.pas", "var big: integer; begin big := 70000; writeln(big div 70000) end.")]
    [InlineData("edition.rs", "fn main() { println!(\"{}\", u8::try_from(1i64).unwrap()); }")]
    [InlineData("package.java", "package a.b; /* public class Other {} */ public class Task { static class In { "
        + "public static void main(String[] a) { System.out.println(1); } } }")]
    [InlineData("annotation.java", "public @SuppressWarnings({\"all\"}) class Task { "
        + "public static void main(String[] a) { System.out.println(1); } }")]
    [InlineData("random.py", "import random\nprint(random.randint(1, 1))")]
    [InlineData("shebang.py", "#!/usr/bin/env python3\r\nprint(1)")]
    [InlineData("module.js", "import fs from 'fs';\nfs.writeSync(1, '1');")]
    public void What_judges_accept_is_accepted(string name, string source)
    {
        SolutionResult result = _folder.GradeSource(name, source);

        Assert.Equal(("", Verdict.Accepted), (result.Reason, result.Verdict));
    }

    [Theory]
    [InlineData("main.c", "src/main.c: #include \"one.h\"\n#include \"say.c\"\nint main(void) { say(one()); }",
        "src/say.c: #include <stdio.h>\nvoid say(int n) { printf(\"%d\", n); }",
        "include/one.h: int one(void);", "src/one.c: int one(void) { return 1; }", "build/old.c: int main(void) { return 1; }")]
    [InlineData("main.pas", "task.pas: uses Helper; begin writeln(One) end.",
        "Helper.pas: unit Helper; interface const One = 1; implementation end.")]
    [InlineData("main.rs", "src/main.rs: mod one;\nfn main() { println!(\"{}\", one::ONE); }", "src/one.rs: pub const ONE: i32 = 1;")]
    [InlineData("main.go", "a.go: package main\nfunc main() { show() }",
        "b.go: package main\nimport \"fmt\"\nfunc show() { fmt.Print(1) }")]
    [InlineData("main.java", "x_Main.java: public class Main { public static void main(String[] a) { System.out.print(One.VALUE); } }",
        "x_One.java: public class One { static int VALUE = 1; }")]
    [InlineData("main.cs", "Program.cs: Console.Write(One.Value);", "One.cs: static class One { public const int Value = 1; }",
        "obj/Debug/Generated.cs: not code")]
    [InlineData("main.py", "main.py: import one\nprint(one.VALUE)", "draft.py: not ) code",
        "one.py: import sys\nVALUE = sys.stdin.read().split()[1]")]
    [InlineData("main.js", "main.js: console.log(require('./one'))", "one.js: module.exports = 1")]
    public void The_files_of_a_folder_are_built_together(string kind, params string[] files)
    {
        SubmissionFolder.Require(kind);
        _folder.WriteAll(files);

        SolutionResult result = _folder.Grade(_folder.Root);

        Assert.Equal(("", Verdict.Accepted), (result.Reason, result.Verdict));
        Assert.Equal(files.Length, Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void Among_several_files_only_one_with_a_plain_name_keeps_it()
    {
        _folder.WriteAll("Program.cs: Console.Write(One.Value);", "one, two.cs: static class One { public const int Value = 1; }");

        SolutionResult result = _folder.Grade(_folder.Root);

        Assert.Equal(Verdict.Accepted, result.Verdict);
        Assert.Contains(_folder.Log, command => command.EndsWith(" source/Program.cs source/submitted2.cs", StringComparison.Ordinal));
    }

    [Fact]
    public void A_single_C_file_may_include_the_files_beside_it()
    {
        _folder.Write("one.h", "#define ONE \"1\"");

        SolutionResult result = _folder.GradeSource("mine.c", "#include <stdio.h>\n#include \"one.h\"\nint main(void) { puts(ONE); }");

        Assert.Equal(Verdict.Accepted, result.Verdict);
    }

    [Fact]
    public void A_single_Python_file_cannot_import_the_files_beside_it_and_its_traceback_has_its_own_name()
    {
        _folder.Write("classmate.py", "print(1)");

        SolutionResult result = _folder.GradeSource("mine.py", "import classmate");

        Assert.Equal(Verdict.RuntimeError, result.Verdict);
        Assert.Contains("File \"mine.py\", line 1", result.Reason, StringComparison.Ordinal);
    }

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData("empty.c", "", "main")]
    [InlineData("empty.java", "", "no main program")]
    [InlineData("unit.pas", "unit submitted1; interface implementation end.", "no main program")]
    [InlineData("template.cpp", "#include <algorithm>\nstruct A {} a[2];\nint main() { std::sort(a, a + 2); }", "Line 3 of template.cpp: ")]
    public void An_error_outside_the_source_is_still_explained(string name, string source, string reason)
    {
        SolutionResult result = _folder.GradeSource(name, source);

        Assert.Equal(Verdict.CompilationError, result.Verdict);
        Assert.Contains(reason, result.Reason, StringComparison.Ordinal);
    }

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData("#error old", "old")]
    [InlineData("#error old\n#error older", "new")]
    public void Of_several_failed_builds_the_first_with_the_fewest_errors_is_reported(string errorsInC11, string reported)
    {
        string source = $"#if __STDC_VERSION__ > 201112L\n#error new\n#else\n{errorsInC11}\n#endif\nint main(void) {{}}";

        SolutionResult result = _folder.GradeSource("dialect.c", source);

        Assert.Equal(Verdict.CompilationError, result.Verdict);
        Assert.EndsWith(" " + reported, result.Reason, StringComparison.Ordinal);
    }

    [Fact(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    public void A_compiler_that_prints_without_end_is_stopped()
    {
        SolutionResult result = _folder.GradeSource("endless.c", "#include \"endless.c\"\n#include \"endless.c\"\n");

        // clang stops by itself.
        Assert.Equal(Verdict.CompilationError, result.Verdict);
        Assert.Matches("printed too many messages|nested too deeply", result.Reason);
        Assert.InRange(result.Output.Length, 1, 1100);
    }

    [Fact]
    public void A_jar_is_run_with_java()
    {
        SubmissionFolder.Require(".java");
        _folder.Write("Main.java", SubmissionFolder.RightSource(".java"));
        _folder.RunTool("javac", "Main.java");
        _folder.RunTool("jar", "--create", "--file", "my task.jar", "--main-class", "Main", "Main.class");

        SolutionResult jar = _folder.Grade(Path.Combine(_folder.Root, "my task.jar"));
        SolutionResult single = _folder.Grade(Path.Combine(_folder.Root, "Main.class"));

        Assert.Equal((Verdict.Accepted, "Java"), (jar.Verdict, jar.Language));
        Assert.EndsWith("give its source file instead.", single.Reason, StringComparison.Ordinal);
    }
}
