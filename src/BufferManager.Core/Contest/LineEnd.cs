namespace BufferManager.Contest;

internal enum LineEnd
{
    None,
    Lf,
    CrLf,
    Cr,
}
