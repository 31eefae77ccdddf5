namespace BufferManager.Solving;

/// <summary>An unlocked window. <paramref name="Start"/> counts from 0.</summary>
internal readonly record struct Candidate(int Start, long Cost);
