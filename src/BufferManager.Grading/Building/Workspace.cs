using System.Text;
using BufferManager.Messages;
using BufferManager.Running;

namespace BufferManager.Building;

/// <summary>A new temporary folder, which is removed with everything in it when this is disposed.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Action<string> _warn;
    private readonly string _root = Path.Combine(Path.GetTempPath(), $"BufferManager-{Guid.NewGuid():N}");

    public Workspace(Action<string> warn)
    {
        _warn = warn;
        Runs = Change(() => new RunFolder(_root));
    }

    public RunFolder Runs { get; }

    /// <summary>The folder in which all commands run.</summary>
    public string Folder => Runs.Path;

    /// <summary>Does work that writes to a workspace. If that fails, the fault is the machine's.</summary>
    public static T Change<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (FolderTree.IsFileError(exception))
        {
            throw SubmissionException.CannotRun($"The temporary folder cannot be written: {Wording.Escape(exception.Message)}");
        }
    }

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content) => Change(() =>
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    });

    /// <summary>Every later run starts with the files that are here now.</summary>
    public void Save() => Change(Runs.Save);

    public void Dispose()
    {
        try
        {
            FolderTree.Remove(_root);
        }
        catch (Exception exception) when (FolderTree.IsFileError(exception))
        {
            _warn($"The temporary folder '{Wording.Escape(_root)}' could not be removed: {Wording.Escape(exception.Message)}");
        }
    }

    private static void Change(Action work) => Change(() =>
    {
        work();
        return true;
    });
}
