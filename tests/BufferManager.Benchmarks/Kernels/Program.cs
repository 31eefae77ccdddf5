using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using BufferManager.Benchmarks;
using Perfolizer.Horology;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(2).WithIterationCount(9).WithIterationTime(TimeInterval.FromMilliseconds(60));
var summary = BenchmarkRunner.Run<SolverBenchmarks>(
    ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithArtifactsPath(args.FirstOrDefault() ?? "."));
if (summary.Reports.IsEmpty || summary.Reports.Any(report => report.ResultStatistics is null))
{
    Console.Error.WriteLine("A kernel benchmark failed; see the log in " + summary.LogFilePath);
    return 1;
}

Console.WriteLine("Solver, N = 100,000: the vector path's speed over the scalar path's, and its time");
foreach (var shape in summary.Reports.GroupBy(report => report.BenchmarkCase.Parameters[nameof(SolverBenchmarks.Shape)]))
{
    Console.Write($"  {shape.Key,-18}");
    foreach (var pair in shape.GroupBy(report => report.BenchmarkCase.Parameters[nameof(SolverBenchmarks.K)]))
    {
        double Median(bool scalar) => pair.Single(report => report.BenchmarkCase.Descriptor.Baseline == scalar).ResultStatistics.Median;
        Console.Write($"   K={pair.Key}: {Median(true) / Median(false),4:F1}x {Median(false) / 1000,4:F1} us");
    }

    Console.WriteLine();
}

return 0;
