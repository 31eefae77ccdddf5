using System.Diagnostics;
using System.Globalization;

namespace BufferManager.Running;

/// <summary>
/// Measures a program and its descendants. Their processor times are added up. Of their memory, the largest peak counts,
/// because they share pages and the sum could be too high.
/// </summary>
internal sealed class LinuxMeter(int processId) : UsageMeter
{
    /// <summary>Looking for descendants takes a list of all processes, so it is not done for each reading of the memory.</summary>
    private const int ScanMilliseconds = 20;

    private readonly Dictionary<long, LinuxProcess> _family = new() { [processId] = new LinuxProcess(processId) };
    private readonly HashSet<int> _seen = [];
    private readonly Stopwatch _sinceScan = Stopwatch.StartNew();

    public override double? ProcessorSeconds => _family.Values.Sum(static process => process.ProcessorSeconds);

    public override void Update()
    {
        bool isScanDue = _sinceScan.ElapsedMilliseconds >= ScanMilliseconds;
        if (isScanDue)
        {
            FindDescendants();
            _sinceScan.Restart();
        }

        foreach (LinuxProcess process in _family.Values)
        {
            PeakBytes = Math.Max(PeakBytes, process.ReadPeakBytes());
            if (isScanDue)
            {
                process.ReadStat();
            }
        }
    }

    public override void Dispose()
    {
        foreach (LinuxProcess process in _family.Values)
        {
            process.Dispose();
        }
    }

    private static IEnumerable<int> AllProcessIds()
    {
        foreach (string folder in Directory.EnumerateDirectories("/proc"))
        {
            if (int.TryParse(Path.GetFileName(folder), NumberStyles.None, CultureInfo.InvariantCulture, out int id))
            {
                yield return id;
            }
        }
    }

    /// <summary>Ids rise, so a child comes after its parent. One that starts after the ids have wrapped around is missed.</summary>
    private void FindDescendants()
    {
        foreach (int id in AllProcessIds())
        {
            if (id <= processId || !_seen.Add(id))
            {
                continue;
            }

            var process = new LinuxProcess(id);
            process.ReadStat();
            if (process.GroupId == processId || _family.ContainsKey(process.ParentId))
            {
                _family[id] = process;
            }
            else
            {
                process.Dispose();
            }
        }
    }
}
