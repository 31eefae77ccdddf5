using System.Collections.Concurrent;

namespace BufferManager.Building;

/// <summary>Makes each value once, while other threads that want it wait. A failure is not kept, so the next thread tries again.</summary>
internal sealed class OncePerKey<TKey, TValue>
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, object> _locks = new();
    private readonly ConcurrentDictionary<TKey, TValue> _values = new();

    public TValue Get(TKey key, Func<TValue> make)
    {
        lock (_locks.GetOrAdd(key, static _ => new object()))
        {
            return _values.GetOrAdd(key, _ => make());
        }
    }
}
