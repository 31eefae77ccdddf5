namespace BufferManager.Solving;

/// <summary>The widest kernel that a search may use. Only tests and benchmarks ask for a narrow one.</summary>
internal enum Kernel
{
    Scalar,
    Word,
    Vector,
}
