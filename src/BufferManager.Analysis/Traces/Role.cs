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
    IsWrite,
}

/// <summary>What a role says, in whatever unit.</summary>
internal enum Purpose
{
    Start,
    Count,
    Volume,
    Operation,
}

/// <summary>What a row's operation does.</summary>
internal enum Direction
{
    /// <summary>The trace does not say.</summary>
    Unknown,
    Read,
    Write,

    /// <summary>It moves no data, like a discard or a flush.</summary>
    Neither,

    /// <summary>The field is not one of the format's codes.</summary>
    Unreadable,
}

internal static class Roles
{
    public const int SectorSize = 512;

    public static readonly string[] Names = Enum.GetNames(typeof(Role));

    public static Role? Named(string heading)
    {
        int index = ColumnName.IndexIn(Names, heading);
        return index >= 0 ? (Role)index : null;
    }

    extension(Role role)
    {
        public bool IsStart => role.Purpose == Purpose.Start;

        public bool IsCount => role.Purpose == Purpose.Count;

        public Purpose Purpose => role switch
        {
            <= Role.StartByte => Purpose.Start,
            <= Role.ByteCount => Purpose.Count,
            Role.Volume => Purpose.Volume,
            _ => Purpose.Operation,
        };

        /// <summary>The bytes in one of its units, or 0 for blocks.</summary>
        public uint Unit => role switch
        {
            Role.StartSector or Role.SectorCount => SectorSize,
            Role.StartByte or Role.ByteCount => 1,
            _ => 0,
        };

        public string UnitName => role.Unit switch { 0 => "block", 1 => "byte", _ => "sector" };
    }
}
