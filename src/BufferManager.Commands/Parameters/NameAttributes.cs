using System.Collections;
using System.Management.Automation.Language;
using BufferManager.Downloads;
using BufferManager.Messages;
using BufferManager.Replay;
using BufferManager.Traces;

namespace BufferManager.Commands;

/// <summary>Checks and completes a name from a list. A ValidateSet would need a second copy of that list.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class NameAttribute : ValidateEnumeratedArgumentsAttribute, IArgumentCompleter
{
    protected abstract IEnumerable<string> Names { get; }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        Names.Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(static name => new CompletionResult(name));

    protected override void ValidateElement(object element)
    {
        string text = Values.Text(element) ?? "";
        if (!Names.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            throw new ValidationMetadataException($"Found {Wording.Quote(text)}; expected one of {string.Join(", ", Names)}.");
        }
    }
}

internal sealed class PolicyNameAttribute : NameAttribute
{
    protected override IEnumerable<string> Names => ReplayOptions.KnownNames;
}

internal sealed class FormatNameAttribute : NameAttribute
{
    public const string Auto = nameof(Auto);

    protected override IEnumerable<string> Names => TraceOptions.FormatNames.Prepend(Auto);
}

internal sealed class LayoutNameAttribute : NameAttribute
{
    protected override IEnumerable<string> Names => ClassList.LayoutNames;
}
