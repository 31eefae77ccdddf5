namespace BufferManager.Running;

/// <summary>About how much time and memory a program needs.</summary>
internal readonly record struct Footprint(double Seconds, double Megabytes);
