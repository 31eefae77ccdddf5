using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace BufferManager.Commands;

/// <summary>
/// Does jobs on other threads, and hands their results to the calling thread in order. A job must not use PowerShell itself, but
/// can post work for the calling thread.
/// </summary>
/// <param name="userStop">Ctrl+C.</param>
internal sealed class Workers(CancellationToken userStop) : IDisposable
{
    private readonly CancellationTokenSource _stop = CancellationTokenSource.CreateLinkedTokenSource(userStop);
    private readonly BlockingCollection<Action> _posted = [];

    /// <summary>Ends the jobs after Ctrl+C, and when the calling thread no longer takes their results.</summary>
    public CancellationToken Cancellation => _stop.Token;

    /// <summary>How many jobs have ended, in all calls. Only the calling thread may read this.</summary>
    public int Done { get; private set; }

    public void Post(Action work) => _posted.Add(work);

    /// <summary>However this ends, every job has ended before it returns.</summary>
    /// <param name="jobs">Each returns what the calling thread must do with its result.</param>
    /// <param name="threadCount">How many jobs run at once.</param>
    public void Run(IReadOnlyList<Func<Action>> jobs, int threadCount)
    {
        var waiting = new ConcurrentQueue<int>(Enumerable.Range(0, jobs.Count));
        var results = new Action?[jobs.Count];
        void Work()
        {
            while (!_stop.IsCancellationRequested && waiting.TryDequeue(out int index))
            {
                Action result = Attempt(jobs[index]);
                Post(() =>
                {
                    results[index] = result;
                    Done++;
                });
            }
        }

        Task[] threads = [.. jobs.Take(threadCount).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))];
        try
        {
            DeliverInOrder(results);
        }
        catch
        {
            _stop.Cancel();
            throw;
        }
        finally
        {
            Task.WaitAll(threads, CancellationToken.None);
        }
    }

    public void Dispose()
    {
        _stop.Dispose();
        _posted.Dispose();
    }

    /// <summary>An exception is thrown again on the calling thread, in the place of the result.</summary>
    private static Action Attempt(Func<Action> job)
    {
        try
        {
            return job();
        }
        catch (Exception exception)
        {
            return ExceptionDispatchInfo.Capture(exception).Throw;
        }
    }

    private void DeliverInOrder(Action?[] results)
    {
        for (int next = 0; next < results.Length; next++)
        {
            while (results[next] is null)
            {
                _posted.Take(Cancellation)();
            }

            results[next]!();
            results[next] = null;
        }
    }
}
