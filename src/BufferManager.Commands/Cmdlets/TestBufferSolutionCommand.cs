using BufferManager.Grading;
using BufferManager.TestSets;

namespace BufferManager.Commands;

[Cmdlet(VerbsDiagnostic.Test, "BufferSolution", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SolutionResult), typeof(bool))]
public sealed class TestBufferSolutionCommand() : BufferCmdlet("Testing solutions")
{
    private readonly List<FileEntry> _collected = [];
    private GradingRun? _run;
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

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [Number]
    public int? ThrottleLimit { get; set; }

    private Consent Consent => field ??= new Consent(this);

    /// <summary>By default, each piped item gets its result before the next is taken, since a script may rely on that.</summary>
    private bool CollectsInput => MyInvocation.ExpectingInput && ThrottleLimit > 1;

    protected override void BeginProcessing() => TerminatingOnError(() =>
    {
        if (AnyForm && SingleCase)
        {
            throw ErrorRecords.ConflictingInputForms();
        }

        string[]? interpreter = Interpreter is null ? null : Interpreters.Resolve(this, Interpreter);
        SolutionTest[] tests = TestPath is null ? BuiltInTests.Create(Seed) : new UserTests(this).Read(TestPath);
        var options = new TesterOptions(tests, Interpreters.PowerShell(this))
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
        _run = Own(new GradingRun(this, options));
    });

    private protected override void Process()
    {
        _hasInput = true;
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        string[] paths = (isLiteral ? LiteralPath : Path)!;
        FileEntry[] programs = [.. paths.SelectMany(path => ProgramPaths.Resolve(SessionState.Path, path, isLiteral))];
        if (CollectsInput)
        {
            _collected.AddRange(programs);
            return;
        }

        bool isPiped = MyInvocation.ExpectingInput;
        Test(programs, isPiped ? 1 : Throttle.ThreadCount(ThrottleLimit), mayMoreFollow: isPiped);
    }

    private protected override void End()
    {
        if (!_hasInput)
        {
            WriteWarning(
                "The pipeline brought no program, so nothing was tested. Check the path and the filter of the command before this one.");
        }
        else if (CollectsInput)
        {
            TerminatingOnError(() => ProgramPaths.RefuseRepeated(_collected));
            Test(_collected, Throttle.ThreadCount(ThrottleLimit), mayMoreFollow: false);
        }
    }

    private void Test(IReadOnlyList<FileEntry> programs, int threadCount, bool mayMoreFollow)
    {
        bool needsConsent = (programs.Count > 1 || MyInvocation.ExpectingInput) && !Force && !Unconfined;
        if (!needsConsent || Consent.IsGiven())
        {
            _run!.Test(programs, threadCount, mayMoreFollow);
        }
    }
}
