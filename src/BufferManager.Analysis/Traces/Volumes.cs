using System.Runtime.CompilerServices;
using System.Text;
using BufferManager.Messages;
using BufferManager.Tables;

namespace BufferManager.Traces;

/// <summary>Numbers the volumes of a trace as they appear. The number goes into the top bits of a block's address.</summary>
internal sealed class Volumes : IEqualityComparer<ArraySegment<byte>>
{
    public const int BlockBits = 47;
    public const int MaxCount = 1 << (64 - BlockBits);

    private const int MaxNameBytes = 32 << 20;

    private readonly Dictionary<ArraySegment<byte>, int> _numbers;

    // The name being looked up: its fields, each followed by a line end.
    private byte[] _name = new byte[64];
    private int _length;
    private int _nameBytes;

    /// <summary>The volume that was added last. Most traces have only one, and it needs no hashing.</summary>
    private (ArraySegment<byte> Name, int Number) _last = (new([]), -1);

    public Volumes() => _numbers = new(this);

    /// <summary>The volume that these fields name together.</summary>
    [MethodImpl(Jit.Hot)]
    public int Of(Row row, int[] fields)
    {
        _length = 0;
        foreach (int field in fields)
        {
            if (IsNumbered(row, field) && row.TryWhole(field, out ulong number))
            {
                AppendNumber(number);
            }
            else
            {
                Append(row.Bytes(field));
            }
        }

        return Find(row);
    }

    public int Of(Row row, string name) => Of(row, new ArraySegment<byte>(Encoding.UTF8.GetBytes(name)));

    /// <summary>The volume of a name that is text, even if it looks like a number.</summary>
    [MethodImpl(Jit.Hot)]
    public int Of(Row row, ArraySegment<byte> name)
    {
        _length = 0;
        Append(name);
        return Find(row);
    }

    [MethodImpl(Jit.Inline)]
    public bool Equals(ArraySegment<byte> x, ArraySegment<byte> y)
    {
        int same = 0;
        while (x.Count == y.Count && same < x.Count && x.Array![same] == y.Array![same])
        {
            same++;
        }

        return same == x.Count && same == y.Count;
    }

    [MethodImpl(Jit.Hot)]
    public int GetHashCode(ArraySegment<byte> obj)
    {
        int hash = 0;
        for (int i = 0; i < obj.Count; i++)
        {
            hash = (hash * 16777619) ^ obj.Array![i];
        }

        return hash;
    }

    /// <summary>7, 07 and 7.0 are one volume. Any other text is a name, though 01E2 could be read as 100.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsNumbered(Row row, int field) => row.IsDigits(field)
        || (row.MayBeNumber(field) && WrittenNumbers.WithoutZeroFraction(row.Text(field)).All(char.IsDigit));

    [MethodImpl(Jit.Inline)]
    private void AppendNumber(ulong number)
    {
        MakeRoom(21);
        for (; number > 0; number /= 10)
        {
            _name[_length++] = (byte)(number % 10);
        }

        _name[_length++] = (byte)'\r';
    }

    [MethodImpl(Jit.Inline)]
    private void Append(ArraySegment<byte> text)
    {
        MakeRoom(text.Count + 1);
        Buffer.BlockCopy(text.Array!, text.Offset, _name, _length, text.Count);
        _length += text.Count;
        _name[_length++] = (byte)'\n';
    }

    [MethodImpl(Jit.Inline)]
    private void MakeRoom(int more)
    {
        if (_length + more > _name.Length)
        {
            Array.Resize(ref _name, 2 * (_length + more));
        }
    }

    [MethodImpl(Jit.Inline)]
    private int Find(Row row)
    {
        var name = new ArraySegment<byte>(_name, 0, _length);
        if (Equals(name, _last.Name))
        {
            return _last.Number;
        }

        return _numbers.TryGetValue(name, out int number) ? number : Add(name, row);
    }

    private int Add(ArraySegment<byte> name, Row row)
    {
        _nameBytes += name.Count;
        if (_numbers.Count == MaxCount || _nameBytes > MaxNameBytes)
        {
            throw new BufferInputException(
                ErrorIds.TooManyVolumes, row.Place, $"volume number {Wording.Number(_numbers.Count + 1)}",
                $"at most {Wording.Number(MaxCount)}, whose names take at most {MaxNameBytes >> 20} MiB. "
                + "Check which column is the volume");
        }

        _last = (new([.. name]), _numbers.Count);
        return _numbers[_last.Name] = _last.Number;
    }
}
