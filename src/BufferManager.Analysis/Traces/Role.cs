using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>What a column of a trace can be. The names are public: as headers, as properties and as the keys of -Column.</summary>
internal enum Role
{
    StartBlock,
    StartSector,
    StartByte,
    BlockCount,
    SectorCount,
    ByteCount,
    Volume,
    Operation,
}

internal enum Direction
{
    /// <summary>Not known, or as a filter, any.</summary>
    All,
    Read,
    Write,
}

internal static class Roles
{
    public const int SectorSize = 512;

    public static readonly Role[] All = [.. Enumerable.Range(0, (int)Role.Operation + 1).Select(static role => (Role)role)];

    private static readonly string[] Names = [.. All.Select(static role => $"{role}")];

    public static Role? Named(string heading) => ColumnName.IndexIn(Names, heading) is >= 0 and int index ? (Role)index : null;

    extension(Role role)
    {
        public bool IsStart => role <= Role.StartByte;

        public bool IsCount => role is >= Role.BlockCount and <= Role.ByteCount;

        /// <summary>The first of the roles that say the same thing in other units.</summary>
        public Role Group => role.IsStart ? Role.StartBlock : role.IsCount ? Role.BlockCount : role;

        /// <summary>The bytes in one of its units, or 0 for blocks.</summary>
        public uint Unit => role switch { Role.StartSector or Role.SectorCount => SectorSize, Role.StartByte or Role.ByteCount => 1, _ => 0 };
    }
}
