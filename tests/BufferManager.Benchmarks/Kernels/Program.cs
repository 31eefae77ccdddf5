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

Console.WriteLine("Solver, N = 100,000: the word and the vector kernel's speed over the scalar kernel's, and the vector kernel's time");
foreach (var shape in summary.Reports.GroupBy(report => report.BenchmarkCase.Parameters[nameof(SolverBenchmarks.Shape)]))
{
    Console.Write($"  {shape.Key,-18}");
    foreach (var pair in shape.GroupBy(report => report.BenchmarkCase.Parameters[nameof(SolverBenchmarks.K)]))
    {
        double Median(string kernel) =>
            pair.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == kernel).ResultStatistics.Median;
        double scalar = Median("Scalar");
        Console.Write(
            $"   K={pair.Key}: {scalar / Median("Word"),4:F1}x {scalar / Median("Vector"),4:F1}x {Median("Vector") / 1000,4:F1} us");
    }

    Console.WriteLine();
}

return 0;
