using System.Text;
using BufferManager.Postgres;
using BufferManager.Text;

namespace BufferManager.Tests;

/// <summary>All that was read from one export of pg_buffercache.</summary>
internal sealed record PgReading(BufferMap Map, List<string> Warnings, BufferInputException Error)
{
    public static PgReading Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static PgReading Of(byte[] bytes) => Of(new TextSource(null), snapshot => snapshot.Read(new MemoryStream(bytes)));

    public static PgReading OfLines(string[] lines) => Of(new TextSource(null, isPiped: true), snapshot => snapshot.ReadLines(lines));

    public static PgReading OfObjects(List<string[]> lines) => Of(source: null, snapshot => snapshot.ReadObjects(lines));

    private static PgReading Of(TextSource source, Action<PgSnapshot> read)
    {
        List<string> warnings = [];
        var snapshot = new PgSnapshot(source, warnings.Add);
        try
        {
            read(snapshot);
            return new PgReading(snapshot.ToMap(), warnings, null);
        }
        catch (BufferInputException error)
        {
            return new PgReading(null, warnings, error);
        }
    }
}
