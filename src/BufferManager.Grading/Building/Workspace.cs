using System.Text;
using BufferManager.Messages;

namespace BufferManager.Building;

/// <summary>A new temporary folder, which is removed with everything in it when this is disposed.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>On Windows, a virus scanner or a process that was just killed can hold a file for a moment.</summary>
    private const int RemoveAttempts = 20;
    private const int RetryMilliseconds = 100;

    private readonly Action<string> _warn;

    public Workspace(Action<string> warn)
    {
        _warn = warn;
        Folder = Path.Combine(Path.GetTempPath(), $"BufferManager-{Guid.NewGuid():N}");
        Change(() => Directory.CreateDirectory(Folder));
    }

    public string Folder { get; }

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content) => Change(() =>
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    });

    public void Dispose()
    {
        for (int attempt = 1; Directory.Exists(Folder); attempt++)
        {
            try
            {
                Directory.Delete(Folder, recursive: true);
            }
            catch (Exception exception) when (SubmissionException.IsFileError(exception))
            {
                if (attempt == RemoveAttempts)
                {
                    _warn($"The temporary folder '{Wording.Escape(Folder)}' could not be removed: {Wording.Escape(exception.Message)}");
                    return;
                }

                Thread.Sleep(RetryMilliseconds);
            }
        }
    }

    private static void Change(Action change)
    {
        try
        {
            change();
        }
        catch (Exception exception) when (SubmissionException.IsFileError(exception))
        {
            throw SubmissionException.CannotRun($"The temporary folder cannot be written: {Wording.Escape(exception.Message)}");
        }
    }
}
