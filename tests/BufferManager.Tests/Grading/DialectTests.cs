using BufferManager.Building;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Tests;

/// <summary>Source that needs a further try to build, with the real compilers.</summary>
public sealed class DialectTests : IDisposable
{
    private const string Reliance = "The source relies on Visual C++, and a judge with GCC would reject it. ";

    /// <summary>MinGW and clang have some of these names themselves, and word their errors otherwise.</summary>
    private const string OnlyLinux = "the notes and errors are those of GCC on Linux";

    private readonly SubmissionFolder _folder = new();

    public static bool IsLinux => Platform.IsLinux;

    public void Dispose() => _folder.Dispose();

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData("void-main.c", "Line 3 of void-main.c: main must return int.")]
    [InlineData("void-main.cpp", "Line 3 of void-main.cpp: main must return int.")]
    [InlineData("int64.cpp", "Line 6 of int64.cpp: ")]
    [InlineData("scanf_s.cpp", "Line 7 of scanf_s.cpp: ")]
    [InlineData("conio.cpp", "Line 2 of conio.cpp: ")]
    [InlineData("../windows/windows-h.cpp", "Line 1 of windows-h.cpp: ")]
    [InlineData("iostream-h.cpp", "Line 1 of iostream-h.cpp: ")]
    [InlineData("iostream-only.cpp", "Line 8 of iostream-only.cpp: ")]
    public void Source_for_Visual_CPlusPlus_is_accepted_with_a_note(string name, string cause)
    {
        SolutionResult result = GradeCase(name);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Reason));
        Assert.StartsWith(Reliance + cause, result.Note, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("register17.cpp")]
    [InlineData("fpc-mode.pas")]
    [InlineData("delphi.dpr")]
    [InlineData("delphi-xe.dpr")]
    [InlineData("own-list.cs")]
    [InlineData("letchain.rs")]
    [InlineData("esm.mjs")]
    public void Source_in_another_dialect_is_accepted(string name)
    {
        SolutionResult result = GradeCase(name);

        Assert.Equal((Verdict.Accepted, "", ""), (result.Verdict, result.Reason, result.Note));
    }

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData(".c", "int main() { char c, s[9]; int n = 5;\nscanf_s(\"%c%*d %1[]%1] %d\", &c, 1, s, 9, &n); "
        + "printf(\"%d\", n + 1); }", "scanf_s is not standard.")]
    [InlineData(".cpp", "int main() { char c, s[9]; int k = 5;\nscanf_s(\"%c %1s %d\", &c, 1, s, 9, &k); printf(\"%d\", k); }", "scanf_s")]
    [InlineData(".cpp", "int main() {\nprintf(\"%I64d\", 1LL); }", "write %ll in place of %I64.")]
    [InlineData(".cpp", "int index, y1; int main() { char line[9];\ngets_s(line); puts(line); }", "gets_s")]
    public void The_functions_of_Visual_CPlusPlus_work_as_they_do_there(string extension, string source, string cause)
    {
        SolutionResult result = _folder.GradeSource("a" + extension, "#include <stdio.h>\n" + source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Reason));
        Assert.StartsWith($"{Reliance}Line 3 of a{extension}: ", result.Note, StringComparison.Ordinal);
        Assert.Contains(cause, result.Note, StringComparison.Ordinal);
    }

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData(".cpp",
        "// void main() printf(\"%I64d\")\ntypedef long long __int64; int main() { __int64 one = 1; printf(\"%lld\", one); }")]
    [InlineData(".cpp",
        "#ifdef _WIN32\n#define SHOW(n) printf(\"%I64d\", n)\n#else\n#define SHOW(n) puts(#n)\n#endif\nint main() { SHOW(1); }")]
    [InlineData(".cpp", "long long n; int main() { scanf(\"%I64d\", &n); printf(\"%d\", (int) n); }")]
    [InlineData(".c", "#include <stdlib.h>\nvoid main() { puts(\"1\"); exit(0); }")]
    public void Source_that_GCC_accepts_gets_no_note(string extension, string source)
    {
        SolutionResult result = _folder.GradeSource("a" + extension, "#include <stdio.h>\n" + source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Note));
    }

    [Theory(Skip = OnlyLinux, SkipUnless = nameof(IsLinux))]
    [InlineData("a.cpp", "#include \"stdafx.h\"\nint main() {\nunknown = 1;\nother = 2; }")]
    [InlineData("a.cpp", "#include <conio.h>\nvoid main() {\nunknown = 1;\nother = 2; }")]
    [InlineData("a.cpp", "int main() { __int64 n;\n\nunknown = n; }")]
    [InlineData("a.cpp", "int main() { char s[2] = {};\n\nreturn s[0] == \"*\"; }")]
    [InlineData("a.cpp", "int toupper;\nint main() {\nunknown = 1; }")]
    [InlineData("a.pas", "function F: integer; var result: integer; begin F := 1 end;\nbegin\nunknown := 1 end.")]
    [InlineData("a.pas", "function F: integer; begin result := 1 end;\nbegin\nunknown := 1;\nother := 1 end.")]
    public void A_real_error_is_reported_on_its_own_line(string name, string source)
    {
        SolutionResult result = _folder.GradeSource(name, source);

        Assert.Equal(Verdict.CompilationError, result.Verdict);
        Assert.StartsWith($"Line 3 of {name}: ", result.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void The_checked_build_names_the_line_of_a_mistake_in_source_for_Visual_CPlusPlus()
    {
        SubmissionFolder.RequireChecks();

        SolutionResult result = _folder.GradeSource(
            "a.cpp", "#include \"stdafx.h\"\nvoid main() { volatile int top = INT_MAX;\ntop = top + 1; puts(\"1\"); }");

        Assert.StartsWith("Line 3 of a.cpp overflows a signed integer. " + Reliance, result.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Source_that_builds_only_as_CPlusPlus_14_is_accepted()
    {
        string source = "#include <cstdio>\n#if __cplusplus != 201402L\n#error as in MinGW 8.1\n#endif\nint main() { puts(\"1\"); }";

        SolutionResult result = _folder.GradeSource("a.cpp", source);

        Assert.Equal((Verdict.Accepted, ""), (result.Verdict, result.Note));
    }

    [Theory]
    [InlineData("require('fs').readFileSync('/dev/stdin', 'utf8')")]
    [InlineData("(await import('fs')).readFileSync('/dev/stdin', 'utf8')")]
    [InlineData("await require('fs').promises.readFile('/dev/stdin', 'utf8')")]
    [InlineData("await new Promise(done => require('fs').createReadStream('/dev/stdin', 'utf8').on('data', done))")]
    public void The_script_for_Windows_makes_dev_stdin_the_standard_input(string reading)
    {
        // Opening the real /dev/stdin would start at the first byte again, and give the wrong answer.
        string source = "require('fs').readSync(0, Buffer.alloc(7)); require('../dev-stdin.cjs');\n"
            + $"(async () => console.log(({reading})[0] == '0' ? 1 : 0))();";

        Assert.Equal(Verdict.Accepted, _folder.GradeSource("a.js", source).Verdict);
    }

    [Theory]
    [InlineData("7.0", false)]
    [InlineData("8.0", true)]
    [InlineData("9.0", true)]
    [InlineData("10.0", true)]
    public void CSharp_needs_version_8_of_the_SDK(string release, bool isUsable)
    {
        _folder.WriteAll(
            $"sdk/{release}.100/Roslyn/bincore/csc.dll", $"packs/Microsoft.NETCore.App.Ref/{release}.1/ref/net{release}/a.dll");

        var tool = new InstalledTool("dotnet", $"{release}.100 [{Path.Combine(_folder.Root, "sdk")}]\n");

        Assert.Equal(isUsable, DotNet.Sdk.IsUsable(tool));
    }

    [Theory]
    [InlineData("uses crt; var n: integer; begin ClrScr; TextColor(Red); read(n); writeln(n); ReadKey end.")]
    [InlineData("uses Crt; begin writeln(1); repeat until KeyPressed end.")]
    public void Pascal_with_crt_uses_the_standard_files(string source) =>
        Assert.Equal(Verdict.Accepted, _folder.GradeSource("a.pas", source).Verdict);

    [Fact]
    public void A_link_error_of_macOS_names_the_missing_symbol()
    {
        string errors = "Undefined symbols for architecture arm64:\n  \"_solve\", referenced from:\n      _main in a-1f2e.o\n"
            + "ld: symbol(s) not found for architecture arm64\nclang: error: linker command failed with exit code 1\n";

        var messages = new CompilerMessages(new ProgramRun("", ExitCode: 1, errors), Languages.Of("a.c"), new SourceNames("", [], null));

        Assert.Equal("The build failed: undefined reference to `solve'", messages.Reason());
    }

    [Fact]
    public void Clang_finds_a_malloc_header_where_the_system_has_none()
    {
        Recipe recipe = FirstRecipe("a.c", new InstalledTool("cc", "Apple clang version 17"));

        Assert.Contains(("include/malloc.h", "#include <stdlib.h>\n"), recipe.Files);
        Assert.Contains(" -idirafter include ", recipe.Build[0].ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("powershell.exe", true)]
    [InlineData("pwsh.exe", false)]
    public void Windows_PowerShell_keeps_its_list_of_commands(string host, bool isGiven) => Assert.Equal(
        isGiven, FirstRecipe("a.ps1", new InstalledTool(host)).Run.Variables.Any(variable => variable.Name == "PSModuleAnalysisCachePath"));

    private Recipe FirstRecipe(string name, InstalledTool tool)
    {
        CopiedFile input = new(new SourceFile(_folder.Write(name, ""), name), name);
        return Languages.Of(name).Recipes(new BuildPlan(tool, _folder.Root, [input], [], 0, null))[0];
    }

    private SolutionResult GradeCase(string name)
    {
        _folder.Options = _folder.Options with { Tests = [BuiltInTests.Create(1)[0]], AnyForm = true };
        return _folder.GradeCase("dialects/" + name);
    }
}
