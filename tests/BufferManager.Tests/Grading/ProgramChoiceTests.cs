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
    public void The_only_program_of_the_earliest_round_that_answers_is_tested(string program, string note, params string[] files)
    {
        SolutionResult result = Grade(files);

        Assert.Equal((Verdict.Accepted, program, note), (result.Verdict, result.Program, result.Note));
    }

    [Theory]
    [InlineData("a.py (answers), b.c (answers), gen.py (gives no answer).", "a.py: RIGHT", "b.c: RIGHT", Generator)]
    [InlineData("a.py (answers), b.py (does not build).", "a.py: RIGHT", "b.py: = ;")]
    [InlineData("a.py (answers), b.py (answers).", "a.py: RIGHT", "b.py: print(2)")]
    [InlineData("a.py (gives no answer), b.py (gives no answer).", "a.py", "b.py")]
    public void Several_programs_that_may_be_the_solution_are_listed(string list, params string[] files)
    {
        SolutionResult result = Grade(files);

        Assert.Equal((Verdict.CannotRun, ""), (result.Verdict, result.Program));
        Assert.StartsWith("The folder has several programs: " + list, result.Reason, StringComparison.Ordinal);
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
            if (extension != ".ps1")
            {
                SubmissionFolder.Require(extension);
            }

            _folder.WriteAll(
                file.EndsWith("RIGHT", StringComparison.Ordinal) ? file.Replace("RIGHT", SubmissionFolder.RightSource(extension)) : file);
        }

        return _folder.Grade(_folder.Root);
    }
}
