namespace System;

/// <summary>The ways to allocate that the core uses and netstandard2.0 lacks.</summary>
internal static class Allocation
{
    extension(GC)
    {
        public static T[] AllocateUninitializedArray<T>(int length) => new T[length];
    }
}
