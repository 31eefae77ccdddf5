using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace BufferManager.Running;

/// <summary>
/// A shell that founds the process group of a run, and kills that group when its pipe from PowerShell closes. So the run ends
/// even if PowerShell is killed. It is not confined, since the filter must know the group before the program joins it.
/// </summary>
internal sealed class GroupLeader : IDisposable
{
    private readonly AnonymousPipeServerStream _pipe = new(PipeDirection.Out);

    public GroupLeader()
    {
        // With the pipe as its output too, the shell can neither print to the user's terminal nor hold it open.
        SafeHandle end = _pipe.ClientSafePipeHandle;
        using var request = new SpawnRequest([StartScript.Shell, "-c", "read -r _; kill -9 0"], [], [end, end, end], groupId: 0);
        GroupId = request.Start();
        _pipe.DisposeLocalCopyOfClientHandle();

        // To kill, the ids 0 and -1 mean our own group and every process.
        if (GroupId <= 1)
        {
            throw new InvalidOperationException($"The new process has the id {GroupId}.");
        }
    }

    public int GroupId { get; }

    /// <summary>No other group can get this id until the leader is disposed.</summary>
    public void KillGroup() => _ = Libc.kill(-GroupId, Libc.KillSignal);

    public void Dispose()
    {
        KillGroup();
        _ = Libc.Collect(GroupId, out _);
        _pipe.Dispose();
    }
}
