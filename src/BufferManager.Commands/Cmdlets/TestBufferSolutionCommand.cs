using BufferManager.Judging;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.TestSets;

namespace BufferManager.Commands;

[Cmdlet(VerbsDiagnostic.Test, "BufferSolution", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SolutionResult), typeof(bool))]
public sealed class TestBufferSolutionCommand() : BufferCmdlet("Testing solutions")
{
    private SolutionTest[] _tests = [];
    private Launcher? _launcher;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Interpreter { get; set; }

    [Parameter]
    public SwitchParameter SingleCase { get; set; }

    [Parameter]
    [ValidateRange(0.001, 86400.0)]
    [Number]
    public double? TimeoutSeconds { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? TestPath { get; set; }

    [Parameter]
    [Number]
    public long Seed { get; set; } = BuiltInTests.DefaultSeed;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    protected override void BeginProcessing() => TerminatingOnError(() =>
    {
        _launcher = new Launcher(this, Interpreter, TimeoutSeconds);
        _tests = TestPath is null ? BuiltInTests.Create(Seed) : UserTests.Read(this, TestPath);
    });

    private protected override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        FileEntry[] programs = [.. (isLiteral ? LiteralPath : Path)!.SelectMany(path => _launcher!.FindPrograms(path, isLiteral))];
        foreach (FileEntry program in programs)
        {
            ReportingErrors(() => Test(program.ExistingFile(), isOneOfMany: programs.Length > 1 || MyInvocation.ExpectingInput));
        }
    }

    private void Test(string path, bool isOneOfMany)
    {
        string name = Wording.Escape(System.IO.Path.GetFileName(path));
        var grader = new Grader(_tests, SingleCase)
        {
            OnTest = (done, test, verdict, seconds) =>
            {
                WriteVerbose(FormattableString.Invariant($"{name}: {Wording.Escape(test)}: {verdict}, {seconds:F3} s"));
                Progress.ShowIfDue($"{name}: {done} of {_tests.Length} tests", 100 * done / _tests.Length);
            },
        };
        RunProgram program = _launcher!.Runner(path);
        if (Quiet)
        {
            WriteObject(grader.IsAccepted(program));
            return;
        }

        var result = PSObject.AsPSObject(grader.Grade(path, program, _launcher.ShrinkSeconds(path)));
        if (isOneOfMany)
        {
            // This type name selects the table, which has one row for each program.
            result.TypeNames.Insert(0, "BufferManager.SolutionResult#Row");
        }

        WriteObject(result);
    }
}
