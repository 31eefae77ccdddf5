using BufferManager.Grading;

namespace BufferManager.Commands;

/// <summary>Asks the user before several programs are run on a system that cannot confine them.</summary>
internal sealed class Consent(BufferCmdlet cmdlet)
{
    private const string Risk = "This system cannot confine the programs, so they can use all of your files and the network. "
        + "Linux confines them, also in WSL 2 or a container.";

    /// <summary>A yes holds for the rest of this PowerShell.</summary>
    private static volatile bool s_hasAgreed;

    private bool _hasRefused;

    /// <summary>Asks at most once. It ends the command if the host cannot ask.</summary>
    public bool IsGiven()
    {
        if (Tester.CanConfine || s_hasAgreed)
        {
            return true;
        }

        if (_hasRefused || !Ask())
        {
            _hasRefused = true;
            return false;
        }

        s_hasAgreed = true;
        return true;
    }

    private bool Ask()
    {
        try
        {
            // In this form of the question, the default answer is No.
            bool yesToAll = false;
            bool noToAll = false;
            return cmdlet.ShouldContinue(
                $"{Risk} Run them anyway?", "Run unconfined programs", hasSecurityImpact: true, ref yesToAll, ref noToAll);
        }
        catch (Exception exception) when (exception is not (PipelineStoppedException or ActionPreferenceStopException))
        {
            // Each host fails in its own way. At the end of redirected input, the console throws a NullReferenceException.
            string message = $"Nothing was run, because this PowerShell cannot ask for your consent. {Risk} To run them here, add -Force.";
            cmdlet.Terminate(new BufferInputException(ErrorIds.ConsentRequired, message, cause: exception));
            return false;
        }
    }
}
