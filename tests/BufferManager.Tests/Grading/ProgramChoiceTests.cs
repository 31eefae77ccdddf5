using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Which of a folder's programs is tested, with the real compilers. RIGHT stands for a correct source.</summary>
public sealed class ProgramChoiceTests : IDisposable
{
    private const string Generator = "gen.py: print('1\\n\\n2 1\\n00')";

    private readonly SubmissionFolder _folder = new();

    public ProgramChoiceTests() => _folder.Options = _folder.Options with { Tests = [BuiltInTests.Create(1)[0]], AnyForm = true };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("template", "buffer_manager.py")]
    [InlineData("pytest", "solution.py")]
    [InlineData("junit", "src/Main.java")]
    [InlineData("javadoc", "src/Main.java")]
    [InlineData("virtual-environment", "task.py")]
    [InlineData("backup", "task.pas")]
    [InlineData("lazarus", "project1.lpr")]
    [InlineData("visual-studio", "Buffer/Buffer.cpp")]
    [InlineData("code-runner", "task.cpp")]
    [InlineData("unused-class", "Main.java")]
    [InlineData("own-tests", "solution.py")]
    [InlineData("pycharm", "src/main.py")]
    [InlineData("package", "buffers/__main__.py")]
    [InlineData("unfinished", "task.py")]
    public void The_solution_is_found_in_the_project_of_an_editor(string folder, string program)
    {
        SubmissionFolder.Require(program);
        SubmissionFolder.Require(folder == "javadoc" ? ".js" : program);

        SolutionResult result = _folder.Grade(SubmissionFolder.CasePath("folders/" + folder));

        Assert.Equal((Verdict.Accepted, "", program), (result.Verdict, result.Reason, result.Program));
    }

    [Theory]
    [InlineData("main.cpp", "Not tested: gen.py.", "main.cpp: RIGHT", Generator)]
    [InlineData("main.py", "Not tested: brute.py.", "main.py: RIGHT", "brute.py: RIGHT")]
    [InlineData("main.cpp", "Not tested: run.ps1.", "main.cpp: RIGHT", "run.ps1: ./main")]
    [InlineData("a.c", "Not tested: b.c.", "a.c: RIGHT", "b.c: int main(void) { puts(\"0\"); }")]
    [InlineData("main.py", "", "main.py: import solve", "solve.py: RIGHT")]
    [InlineData("Run.java", "",
        "Run.java: class Run { public static void main(String[] a) throws Exception { Main.main(a); } }", "Main.java: RIGHT")]
    [InlineData("a.py", "Also accepted: b.c. Not tested: gen.py.", "a.py: RIGHT", "b.c: RIGHT", Generator)]
    [InlineData("b.py", "Not tested: a.py.", "a.py: = ;", "b.py: RIGHT")]
    [InlineData("a/main.py", "Also accepted: b/main.py.", "a/main.py: RIGHT", "b/main.py: RIGHT")]
    [InlineData("main.py", "Not tested: stress.py.", "main.py: RIGHT", "stress.py: import main\n1 / 0")]
    [InlineData("a.py", "Not tested: test_a.py, tests/b.py.", "a.py: RIGHT", "test_a.py: = ;", "tests/b.py: print(2)")]
    [InlineData("test/a.py", "Not tested: gen.py.", "test/a.py: RIGHT", Generator)]
    [InlineData("a.py", "Not tested: words.py.", "a.py: from b import words", "b.py: RIGHT", "words.py: = ;")]
    [InlineData("a.c", "", "a.c: #include \"b.c\"", "b.c: RIGHT")]
    [InlineData("code/__main__.py", "", "code/__main__.py: import solve", "code/solve.py: RIGHT")]
    [InlineData("__main__.py", "", "__main__.py: from . import solve", "solve.py: RIGHT")]
    [InlineData("a/b/__main__.py", "", "a/b/__main__.py: from .. import solve", "a/solve.py: RIGHT", "a/__init__.py")]
    public void The_solution_is_found_among_other_programs(string program, string note, params string[] files)
    {
        SolutionResult result = Grade(files);

        Assert.Equal((Verdict.Accepted, program, note), (result.Verdict, result.Program, result.Note));
    }

    [Theory]
    [InlineData("a.py (Accepted, 1 of 1), b.py (WrongAnswer, 0 of 1).", "a.py: RIGHT", "b.py: print(2)")]
    [InlineData("a.py (Accepted, 1 of 1), main.py (does not build).", "a.py: RIGHT", "main.py: = ;")]
    [InlineData("a.py (WrongAnswer, 0 of 1), b.py (does not build), c.ps1 (not tried).", "a.py: print(2)", "b.py: = ;", "c.ps1")]
    [InlineData("a.py (Accepted, 1 of 1), check.py (RuntimeError, 0 of 1).", "a.py: RIGHT", "check.py: import a\n1 / 0")]
    [InlineData("a.py (does not build), b.py (does not build).", "a.py: = ;", "b.py: = ;")]
    [InlineData("a.py (gives no answer), b.py (gives no answer).", "a.py", "b.py")]
    public void Several_programs_that_may_be_the_solution_are_listed(string list, params string[] files)
    {
        SolutionResult result = Grade(files);

        Assert.Equal((Verdict.CannotRun, ""), (result.Verdict, result.Program));
        Assert.StartsWith($"The folder has several programs: {list} Choose one with -Program.", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Verdict.RuntimeError, "main.py: 1 / 0")]
    [InlineData(Verdict.CompilationError, "main.py: = ;")]
    public void A_failure_names_the_file_that_was_tested(Verdict verdict, string main)
    {
        SolutionResult result = Grade(main, Generator);

        Assert.Equal((verdict, "main.py"), (result.Verdict, result.Program));
        Assert.EndsWith(" The file that was tested is main.py.", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(7, "a.py", Verdict.Accepted)]
    [InlineData(8, "a.py", Verdict.CannotRun)]
    [InlineData(9, "main.py", Verdict.Accepted)]
    public void No_more_than_eight_programs_are_compared(int others, string solution, Verdict verdict) =>
        Assert.Equal(verdict, Grade([$"{solution}: RIGHT", .. Enumerable.Range(0, others).Select(index => $"empty{index}.py")]).Verdict);

    [Theory]
    [InlineData("main.py", "main.py: import solve", "solve.py: = ;")]
    [InlineData("src/Main.java", "src/Main.java: class Main { void main( }", "dist/Main.jar")]
    [InlineData("a.c", "a.c: int one(void);\nint main(void) { return one(); }", "one.c: int one(void) { = ; }", "stray.c: = ;")]
    public void A_program_that_needs_a_broken_file_does_not_build(string program, params string[] files)
    {
        SolutionResult result = Grade(files);

        Assert.Equal((Verdict.CompilationError, program), (result.Verdict, result.Program));
        Assert.DoesNotContain("stray", result.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.c: int one(void);\nextern int zero;\nint main(void) { printf(\"%d\", one() + zero); }",
        "b.c: int one(void) { return 1; }", "c.c: int zero = 0;", "d.c: int n;\nint other(void) { = ; }")]
    [InlineData("a.cpp: #include \"s.h\"\nint main() { S().show(); }", "s.h: struct S { void show(); };",
        "s.cpp: #include <cstdio>\n#include \"s.h\"\nvoid S::show() { puts(\"1\"); }", "s_old.cpp: void S::show() { = ; }")]
    [InlineData("A.java: class A { public static void main(String[] a) { System.out.print(One.VALUE); } }",
        "One.java: class One { static int VALUE = 1; }", "One - Copy.java: class One { }", "ATest.java: import org.junit.Test;")]
    [InlineData("A.cs: Console.Write(0.Next());", "B.cs: static class B { public static int Next(this int n) => n + 1; }",
        "Tests.cs: using Xunit;\nclass Tests { [Fact] void T() { } }")]
    [InlineData("a.go: package main\nfunc main() { show() }", "b.go: package main\nimport \"fmt\"\nfunc show() { fmt.Print(1) }",
        "c.go: package main\nfunc other() { = ; }")]
    public void A_source_that_the_program_does_not_need_does_not_break_its_build(params string[] files)
    {
        _folder.Options = _folder.Options with { Tests = [SubmissionFolder.Tiny], AnyForm = false };

        SolutionResult result = Grade(files);

        Assert.Equal(("", Verdict.Accepted), (result.Reason, result.Verdict));
    }

    [Theory]
    [InlineData("v1/main.c", Verdict.WrongAnswer)]
    [InlineData("./v2/main.c", Verdict.Accepted)]
    [InlineData("V2\\Main.c", Verdict.Accepted)]
    [InlineData("build/main.c", Verdict.Accepted)]
    [InlineData("main.c", Verdict.CannotRun)]
    [InlineData("v2/../../main.c", Verdict.CannotRun)]
    public void The_user_can_choose_a_program_with_its_own_helpers(string program, Verdict verdict)
    {
        _folder.Options = _folder.Options with { Tests = [SubmissionFolder.Tiny], AnyForm = false, Program = program };
        string[] Version(string folder, int answer) =>
        [
            $"{folder}/main.c: #include \"one.h\"\nint main(void) {{ printf(\"%d\", one() * ONE); }}",
            $"{folder}/include/one.h: int one(void);\n#define ONE {answer}",
            $"{folder}/one.c: int one(void) {{ return {answer}; }}",
        ];

        Assert.Equal(verdict, Grade([.. Version("v1", 0), .. Version("v2", 1), .. Version("build", 1)]).Verdict);
    }

    [Fact]
    public void A_solution_beside_eight_unit_tests_is_accepted() =>
        Assert.Equal(Verdict.Accepted, Grade(["a.py: RIGHT", .. Enumerable.Range(0, 8).Select(index => $"test_{index}.py")]).Verdict);

    [Fact]
    public void A_template_is_not_blamed_if_there_are_too_many_other_programs() =>
        Assert.Equal(Verdict.CannotRun, Grade(["main.py", .. Enumerable.Range(0, 9).Select(index => $"empty{index}.py")]).Verdict);

    [Fact]
    public void The_only_program_of_a_folder_is_run_only_on_the_tests()
    {
        _folder.Options = _folder.Options with { Tests = [SubmissionFolder.Tiny], AnyForm = false, IsUnconfined = true };
        string runs = Path.Combine(_folder.Root, "runs");

        SolutionResult result = Grade($"a.py: open(r'{runs}', 'a').write('x'); print(1)");

        Assert.Equal((Verdict.Accepted, "x"), (result.Verdict, File.ReadAllText(runs)));
    }

    private SolutionResult Grade(params string[] files)
    {
        foreach (string file in files)
        {
            string extension = Path.GetExtension(file.Split(':')[0]);
            if (extension is not (".ps1" or ".jar" or ".h"))
            {
                SubmissionFolder.Require(extension);
            }

            _folder.WriteAll(
                file.EndsWith("RIGHT", StringComparison.Ordinal) ? file.Replace("RIGHT", SubmissionFolder.RightSource(extension)) : file);
        }

        return _folder.Grade(_folder.Root);
    }
}
