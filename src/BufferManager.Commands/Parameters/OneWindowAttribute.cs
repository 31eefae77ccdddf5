namespace BufferManager.Commands;

/// <summary>
/// Wraps a piped window for a parameter that is an array. PowerShell would do that by reflection,
/// in more time than all the rest of binding takes.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneWindowAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        inputData is PSObject { BaseObject: FlushWindow } window ? new[] { window } : inputData;
}
