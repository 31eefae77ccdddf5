using BufferManager.Messages;
using BufferManager.Running;
using BufferManager.Text;

namespace BufferManager.Downloads;

/// <summary>A class download that is open for unpacking. This is what Expand-BufferSubmission calls.</summary>
internal sealed class ClassDownload : IDisposable
{
    private readonly string _destination;
    private readonly Action<string> _warn;
    private readonly ItemReader _reader;
    private readonly ZipItems? _zip;
    private readonly Dictionary<string, Student> _students;

    /// <param name="path">The full path of a zip or a folder.</param>
    /// <param name="destination">The full path of the folder that gets the students' folders.</param>
    /// <param name="list">Names those folders.</param>
    /// <param name="warn">Shows a warning.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ClassDownload(string path, string destination, ClassList list, Action<string> warn, CancellationToken cancellation)
    {
        RefuseOverlap(path, destination);
        _destination = destination;
        _warn = warn;
        _reader = new ItemReader(cancellation);

        Student[] students;
        try
        {
            _zip = Directory.Exists(path) ? null : new ZipItems(path, _reader);
            students = list.StudentsIn(path, _zip?.Items() ?? FolderItems.In(path, _reader));
        }
        catch (InvalidDataException exception)
        {
            Dispose();
            string problem = $"Cannot read '{Wording.Escape(path)}' as a zip or a folder: {Wording.Escape(exception.Message)}";
            throw new BufferInputException(ErrorIds.FileUnreadable, problem, path, exception.InnerException ?? exception);
        }
        catch
        {
            Dispose();
            throw;
        }

        _students = students.ToDictionary(static student => student.Name);
        Names = [.. students.Select(static student => student.Name)];
        if (students.Length == 0)
        {
            warn($"The download '{Wording.Escape(path)}' holds no submission.");
        }
    }

    /// <summary>The names of the students' folders, in order.</summary>
    public string[] Names { get; }

    /// <summary>Writes a student's folder, and returns its path. An old folder is replaced only by a complete one.</summary>
    public string Unpack(string name)
    {
        string target = Path.Combine(_destination, name);
        string staging = Path.Combine(_destination, $".unpacking-{Guid.NewGuid():N}");
        string fresh = Path.Combine(staging, "new");
        try
        {
            Directory.CreateDirectory(fresh);
            var folder = new StudentFolder(fresh, _reader, warning => _warn($"{Wording.Escape(name)}: {warning}"));
            bool isComplete = folder.Write(_students[name].Items);
            bool exists = Directory.Exists(target) || File.Exists(target);
            if (exists && !isComplete)
            {
                string problem = $"'{Wording.Escape(target)}' was not replaced, because a file of that student cannot be read.";
                throw new BufferInputException(ErrorIds.FileUnreadable, problem, target);
            }

            Replace(target, fresh, exists ? Path.Combine(staging, "old") : null);
            return target;
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            throw CannotWrite(target, Wording.Escape(exception.Message), exception);
        }
        finally
        {
            Remove(staging);
        }
    }

    public void Dispose() => _zip?.Dispose();

    private static void RefuseOverlap(string path, string destination)
    {
        string download = Platform.RealPath(path);
        string target = RealPathOfNew(destination);
        if (Platform.IsWithin(download, target) || Platform.IsWithin(target, download))
        {
            throw CannotWrite(destination, $"it must neither contain the download '{Wording.Escape(path)}' nor lie in it.");
        }
    }

    private static string RealPathOfNew(string path)
    {
        if (Directory.Exists(path) || Path.GetDirectoryName(path) is not { } parent)
        {
            return Platform.RealPath(path);
        }

        return Path.Combine(RealPathOfNew(parent), Path.GetFileName(path));
    }

    private static BufferInputException CannotWrite(string path, string problem, Exception? cause = null) =>
        new(ErrorIds.FileUnwritable, $"Cannot write to '{Wording.Escape(path)}': {problem}", path, cause);

    /// <summary>It also moves a file or a link that has the student's name.</summary>
    private static void Replace(string target, string fresh, string? aside)
    {
        if (aside is not null)
        {
            FolderTree.Move(target, aside);
        }

        try
        {
            FolderTree.Move(fresh, target);
        }
        catch (Exception exception) when (Files.IsError(exception) && aside is not null)
        {
            FolderTree.Move(aside, target);
            throw;
        }
    }

    private void Remove(string staging)
    {
        try
        {
            FolderTree.Remove(staging);
        }
        catch (Exception exception) when (Files.IsError(exception))
        {
            _warn($"The folder '{Wording.Escape(staging)}' could not be removed: {Wording.Escape(exception.Message)}");
        }
    }
}
