namespace BufferManager.Running;

/// <summary>All that a system needs to start one run.</summary>
/// <param name="Command">What to start.</param>
/// <param name="Folder">The working folder.</param>
/// <param name="InputPath">The file that is its standard input.</param>
/// <param name="Variables">Its whole environment, as NAME=VALUE.</param>
/// <param name="Limits">Its limits.</param>
/// <param name="Confinement">The files that it may use, or null if it may use all.</param>
internal sealed record Launch(
    Command Command, string Folder, string InputPath, string[] Variables, Limits Limits, Confinement? Confinement);
