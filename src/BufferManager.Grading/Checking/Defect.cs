using BufferManager.Messages;

namespace BufferManager.Checking;

/// <summary>An invalid operation that a checked build has found in the user's own file.</summary>
/// <param name="Kind">What the line did.</param>
/// <param name="File">The name of the user's file.</param>
/// <param name="Line">The number of the line.</param>
internal sealed record Defect(DefectKind Kind, string File, string Line)
{
    public string Note => $"Line {Line} of {Wording.Escape(File)} {Kind.Action}";
}
