using System.Collections;
using System.Management.Automation.Language;
using BufferManager.Traces;

namespace BufferManager.Commands;

/// <summary>Completes -Column to a table with one of its keys.</summary>
internal sealed class ColumnCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        from key in TraceOptions.ColumnKeys
        where key.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase)
        select new CompletionResult($"@{{ {key} = ", key, CompletionResultType.ParameterValue, key);
}
