using BufferManager.Messages;

namespace BufferManager.Commands;

/// <summary>Checks a size in bytes. Someone who gives less than a megabyte has probably left out the unit.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MemorySizeAttribute : ValidateArgumentsAttribute
{
    private const long Megabyte = 1 << 20;

    protected override void Validate(object arguments, EngineIntrinsics engineIntrinsics)
    {
        if (arguments is long bytes && bytes < Megabyte)
        {
            throw new ValidationMetadataException(
                $"A limit of {Wording.Count(bytes, "byte")} is less than 1 MB. Write it with its unit, as in -MemoryLimit 64MB.");
        }
    }
}
