using System.Management.Automation.Host;

namespace BufferManager.Commands;

/// <summary>What the host's screen can show.</summary>
internal static class Terminal
{
    private const int DefaultWidth = 80;

    public static bool IsScreen(PSHost host) => host.UI is { SupportsVirtualTerminal: true } && !Console.IsOutputRedirected;

    /// <summary>
    /// PowerShell 7.2 and later, which have $PSStyle, take colour out of what they redirect to a file.
    /// Earlier versions would keep it, so they get none.
    /// </summary>
    public static bool ShowsColour(PSHost host, SessionState session) =>
        IsScreen(host)
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && session.PSVariable.GetValue("global:PSStyle") is { } style
        && Values.GetText(PSObject.AsPSObject(style), "OutputRendering") != "PlainText";

    /// <summary>The longest line that does not wrap. Some consoles wrap a line that fills the last column.</summary>
    public static int Width(PSHost host)
    {
        try
        {
            int width = host.UI?.RawUI?.WindowSize.Width ?? 0;
            return (width > 0 ? width : DefaultWidth) - 1;
        }
        catch (Exception exception) when (exception is HostException or NotImplementedException or IOException)
        {
            return DefaultWidth - 1;
        }
    }
}
