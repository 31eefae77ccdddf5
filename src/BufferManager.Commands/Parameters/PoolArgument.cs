using System.ComponentModel;

namespace BufferManager.Commands;

/// <summary>
/// A pool typed as the first argument. PowerShell prefers a parameter that needs no conversion, so -Map in that
/// position would take a K that is text. Everything must be converted to this type, so K always comes first.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[TypeConverter(typeof(Converter))]
public sealed class PoolArgument
{
    private PoolArgument(PSObject value) => Value = value;

    internal PSObject Value { get; }

    internal sealed class Converter : PSTypeConverter
    {
        // A number that is no K is an error of K, not a pool.
        public override bool CanConvertFrom(object sourceValue, Type destinationType) => !Values.IsNumber(sourceValue);

        public override object ConvertFrom(
            object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
            new PoolArgument(PSObject.AsPSObject(sourceValue));

        public override object ConvertFrom(
            PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
            new PoolArgument(sourceValue);

        public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

        public override object ConvertTo(
            object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
            throw new NotSupportedException();
    }
}
