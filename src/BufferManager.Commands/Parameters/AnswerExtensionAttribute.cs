using System.Text.RegularExpressions;
using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Checks the extension of answer files. It must not be that of the inputs, and must not lead to another folder.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AnswerExtensionAttribute : ValidateArgumentsAttribute
{
    protected override void Validate(object arguments, EngineIntrinsics engineIntrinsics)
    {
        string extension = arguments as string ?? "";
        if (!Regex.IsMatch(extension, @"\A\.?\w+(\.\w+)*\z"))
        {
            throw new ValidationMetadataException(
                $"{Wording.Quote(extension)} is not an extension. Use letters, digits, underscores and dots, as in .out or .ans.");
        }

        if (extension.TrimStart('.').Equals("in", StringComparison.OrdinalIgnoreCase))
        {
            throw new ValidationMetadataException("The input files have the extension .in. Use any other, such as .out or .ans.");
        }
    }
}
