using BufferManager.Grading;
using BufferManager.TestSets;

namespace BufferManager.Commands;

[Cmdlet(VerbsDiagnostic.Test, "BufferSolution", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SolutionResult), typeof(bool))]
public sealed class TestBufferSolutionCommand() : BufferCmdlet("Testing solutions")
{
    private Tester? _tester;
    private bool _hasInput;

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
    public SwitchParameter AnyForm { get; set; }

    [Parameter]
    [ValidateRange(0.001, 86400.0)]
    [Number]
    public double? TimeoutSeconds { get; set; }

    [Parameter]
    [MemorySize]
    [Number]
    public long? MemoryLimit { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public string[]? TestPath { get; set; }

    [Parameter]
    [Number]
    public long Seed { get; set; } = BuiltInTests.DefaultSeed;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    public SwitchParameter Unconfined { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Program { get; set; }

    private Consent Consent => field ??= new Consent(this);

    protected override void BeginProcessing() => TerminatingOnError(() =>
    {
        if (AnyForm && SingleCase)
        {
            throw ErrorRecords.ConflictingInputForms();
        }

        string[]? interpreter = Interpreter is null ? null : Interpreters.Resolve(this, Interpreter);
        SolutionTest[] tests = TestPath is null ? BuiltInTests.Create(Seed) : new UserTests(this).Read(TestPath);
        var options = new TesterOptions(tests, () => Interpreters.PowerShell(this))
        {
            Interpreter = interpreter,
            AreTestsBuiltIn = TestPath is null,
            Program = Program,
            IsQuick = Quiet,
            SingleCase = SingleCase,
            AnyForm = AnyForm,
            TimeoutSeconds = TimeoutSeconds,
            MemoryBytes = MemoryLimit,
            IsUnconfined = Unconfined,
        };
        _tester = Own(new Tester(options, new TesterFeedback(WriteWarning, WriteVerbose, Progress.ShowIfDue, Cancellation)));
    });

    private protected override void Process()
    {
        _hasInput = true;
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        string[] paths = (isLiteral ? LiteralPath : Path)!;
        FileEntry[] programs = [.. paths.SelectMany(path => ProgramPaths.Resolve(SessionState.Path, path, isLiteral))];
        bool areSeveral = programs.Length > 1 || MyInvocation.ExpectingInput;
        if (areSeveral && !Force && !Unconfined && !Consent.IsGiven())
        {
            return;
        }

        foreach (FileEntry program in programs)
        {
            ReportingErrors(() => Test(program, areSeveral));
        }
    }

    private protected override void End()
    {
        if (!_hasInput)
        {
            WriteWarning(
                "The pipeline brought no program, so nothing was tested. Check the path and the filter of the command before this one.");
        }
    }

    private void Test(FileEntry program, bool isOneOfMany)
    {
        // An interpreter runs files, so a folder is an error for it.
        bool isFolder = Interpreter is null && program.Error is null && Directory.Exists(program.Path);
        string path = isFolder ? program.Path : program.ExistingFile();
        if (Quiet)
        {
            WriteObject(_tester!.IsAccepted(path));
            return;
        }

        var result = PSObject.AsPSObject(_tester!.Grade(path));
        if (isOneOfMany)
        {
            // This type name selects the table, which has one row for each program.
            result.TypeNames.Insert(0, "BufferManager.SolutionResult#Row");
        }

        WriteObject(result);
    }
}
