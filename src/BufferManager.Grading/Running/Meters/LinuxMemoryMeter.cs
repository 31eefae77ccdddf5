using System.Diagnostics;
using System.Globalization;

namespace BufferManager.Running;

/// <summary>
/// Reads the peak of a process and of its descendants from /proc, and returns the largest. Their sum could be too high,
/// since they share pages. Process.PeakWorkingSet64 is much slower, because it also reads a file for each thread.
/// </summary>
internal sealed class LinuxMemoryMeter(int processId, bool isStartedByShell) : MemoryMeter
{
    /// <summary>Looking for descendants takes a list of all processes, so it is not done for each reading.</summary>
    private const int ScanMilliseconds = 20;

    private readonly Dictionary<int, StatusFile> _family = new() { [processId] = new StatusFile(processId) };
    private readonly HashSet<int> _seen = [];
    private readonly Stopwatch _sinceScan = Stopwatch.StartNew();

    public override void Dispose()
    {
        foreach (StatusFile file in _family.Values)
        {
            file.Dispose();
        }

        base.Dispose();
    }

    protected override long Read()
    {
        if (_sinceScan.ElapsedMilliseconds >= ScanMilliseconds)
        {
            FindDescendants();
            _sinceScan.Restart();
        }

        long peak = 0;
        foreach (StatusFile file in _family.Values)
        {
            ProcessStatus status = file.Read();
            bool isOurShell = isStartedByShell && status.Name == LargeStack.ShellName;
            if (!isOurShell)
            {
                peak = Math.Max(peak, status.PeakBytes);
            }
        }

        return peak;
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

            using var file = new StatusFile(id);
            if (_family.ContainsKey(file.Read().ParentId))
            {
                _family[id] = new StatusFile(id);
            }
        }
    }
}
