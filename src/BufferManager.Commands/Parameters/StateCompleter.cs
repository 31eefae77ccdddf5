using System.Collections;
using System.Management.Automation.Language;

namespace BufferManager.Commands;

/// <summary>Completes -State to states. It always offers something, since PowerShell offers file names otherwise.</summary>
internal sealed class StateCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        wordToComplete.Trim('\'', '"').Length > 0
            ? [new CompletionResult(wordToComplete)]
            : "0123456789*".Select(static state => new CompletionResult(
                state == '*' ? "'*'" : $"{state}", $"{state}", CompletionResultType.ParameterValue,
                state switch { '0' => "Free", '*' => "Locked", _ => $"Occupied, with worthiness {state}" }));
}
