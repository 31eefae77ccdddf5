using System.Collections;

namespace BufferManager.Commands;

/// <summary>What Get-Content has noted on a line, or on a batch of lines.</summary>
/// <param name="Path">The file, which may have its provider in front.</param>
/// <param name="First">The number of the first of the lines in that file; 0 if none was noted.</param>
internal readonly record struct LineNote(string Path, long First)
{
    public static LineNote? Of(PSObject input)
    {
        if (FilePaths.OfLine(input) is not { } path)
        {
            return null;
        }

        // A batch has the count of its last line.
        long last = input.Properties["ReadCount"]?.Value is long count ? count : 0;
        int lines = input.BaseObject is ICollection batch ? batch.Count : 1;
        return new LineNote(path, Math.Max(0, last - lines + 1));
    }
}
