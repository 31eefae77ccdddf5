using System.Diagnostics;
using System.Globalization;

namespace BufferManager.Running;

/// <summary>
/// Measures a program and its descendants. Their processor times are added up. Of their memory, the largest peak counts,
/// because they share pages and the sum could be too high.
/// </summary>
/// <param name="processId">The program.</param>
/// <param name="groupId">Its process group.</param>
internal sealed class LinuxMeter(int processId, int groupId) : UsageMeter
{
    /// <summary>Looking for descendants takes a list of all processes, so it is not done for each reading of the memory.</summary>
    private const int ScanMilliseconds = 20;

    private readonly Dictionary<long, LinuxProcess> _family = new() { [processId] = new LinuxProcess(processId) };
    private readonly HashSet<int> _seen = [];
    private readonly Stopwatch _sinceScan = Stopwatch.StartNew();

    public override double? ProcessorSeconds => _family.Values.Sum(static process => process.ProcessorSeconds);

    public override void Update()
    {
        if (_sinceScan.ElapsedMilliseconds >= ScanMilliseconds)
        {
            Scan();
        }

        ReadPeaks();
    }

    /// <summary>A program can start many children and end before the first scan is due.</summary>
    public override void UpdateLastTime()
    {
        Scan();
        ReadPeaks();
    }

    public override void ReadPeakOf(int id)
    {
        using var process = new LinuxProcess(id);
        PeakBytes = Math.Max(PeakBytes, process.ReadPeakBytes());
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

    private void ReadPeaks() => PeakBytes = Math.Max(PeakBytes, _family.Values.Max(static process => process.ReadPeakBytes()));

    /// <summary>The old processes are read after the new ones were found, so that none is counted beside its successor.</summary>
    private void Scan()
    {
        FindDescendants();

        // The program itself counts also in the last scan, when it has just ended.
        int count = _family.Count(member => member.Value.ReadStat() || member.Key == processId);
        PeakProcesses = Math.Max(PeakProcesses, count);
        _sinceScan.Restart();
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
            if (process.GroupId == groupId || _family.ContainsKey(process.ParentId))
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
