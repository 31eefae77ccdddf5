using BufferManager.Tables;

namespace BufferManager.Commands;

/// <summary>What a cmdlet does with one source of rows.</summary>
/// <param name="Table">Reads the source.</param>
/// <param name="Finish">Writes the results, once all of it has been read.</param>
/// <param name="Consumer">What the table hands its data to, if that must be disposed.</param>
internal sealed record TableJob(Table Table, Action Finish, IDisposable? Consumer = null) : IDisposable
{
    public void Dispose() => Consumer?.Dispose();
}
