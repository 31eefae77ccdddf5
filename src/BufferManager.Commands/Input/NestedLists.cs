namespace BufferManager.Commands;

/// <summary>Reads lists that may hold more lists.</summary>
internal static class NestedLists
{
    /// <summary>Far more than any script needs, and far less than would overflow the stack.</summary>
    private const int MaxDepth = 100;

    /// <summary>The items of a list and of all lists in it, in order. Any other value is its own only item.</summary>
    /// <param name="value">A list or a single value.</param>
    /// <param name="isOneItem">Picks lists that are returned whole, such as a batch of lines.</param>
    public static IEnumerable<PSObject?> Flatten(object? value, Func<PSObject, bool>? isOneItem = null) =>
        Flatten(value, isOneItem, []);

    private static IEnumerable<PSObject?> Flatten(object? value, Func<PSObject, bool>? isOneItem, object[] outerLists)
    {
        PSObject? item = value is null ? null : PSObject.AsPSObject(value);
        if (Values.AsList(item) is not { } items || isOneItem?.Invoke(item!) == true)
        {
            return [item];
        }

        if (outerLists.Length == MaxDepth || Array.Exists(outerLists, outer => ReferenceEquals(outer, item!.BaseObject)))
        {
            throw new BufferInputException(
                ErrorIds.InvalidInputObject,
                $"Found a list that contains itself or is nested more than {MaxDepth} deep; expected a plain list.");
        }

        object[] lists = [.. outerLists, item!.BaseObject];
        return items.SelectMany(inner => Flatten(inner, isOneItem, lists));
    }
}
