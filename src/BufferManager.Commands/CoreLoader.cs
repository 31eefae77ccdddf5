using System.ComponentModel;

namespace BufferManager.Commands.Internal;

/// <summary>
/// Loads the core at import, so that a script can name its types before any cmdlet has run, and starts the warm-up.
/// It is public only for PowerShell to find it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CoreLoader : IModuleAssemblyInitializer
{
    public void OnImport()
    {
        WarmUp.Start();
        GC.KeepAlive(typeof(BufferMap));
    }
}
