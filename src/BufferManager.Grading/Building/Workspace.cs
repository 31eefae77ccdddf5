using System.Text;
using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Building;

/// <summary>A new temporary folder, which is removed with everything in it when this is disposed.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>More than the build of any solution needs.</summary>
    private const int RoomMegabytes = 32;

    private readonly Action<string> _warn;
    private readonly string _root = Path.Combine(Path.GetTempPath(), $"BufferManager-{Guid.NewGuid():N}");

    public Workspace(Action<string> warn)
    {
        _warn = warn;
        try
        {
            Runs = new RunFolder(_root);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public RunFolder Runs { get; }

    /// <summary>The folder in which all commands run.</summary>
    public string Folder => Runs.Path;

    /// <summary>Tries to write to a new workspace. Returns the reason why that fails, or null if the machine is in order.</summary>
    public static string? FindFault(Action<string> warn)
    {
        try
        {
            using var workspace = new Workspace(warn);
            workspace.Write("room", new byte[RoomMegabytes * Limits.Megabyte]);
            return null;
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            return $"The temporary folder is full or cannot be written: {Wording.Escape(exception.Message)}";
        }
    }

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] content)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    }

    /// <summary>Every later run starts with the files that are here now.</summary>
    public void Save() => Runs.Save();

    public void Dispose()
    {
        try
        {
            FolderTree.Remove(_root);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            _warn($"The temporary folder '{Wording.Escape(_root)}' could not be removed: {Wording.Escape(exception.Message)}");
        }
    }
}
