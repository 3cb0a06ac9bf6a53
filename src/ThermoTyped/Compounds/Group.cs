namespace ThermoTyped;

/// <summary>A group of an organic molecule. The default is no group, and is refused.</summary>
public readonly struct Group : IEquatable<Group>
{
    [MethodImpl(AggressiveInlining)]
    internal Group(ulong key, Part part)
    {
        Key = key;
        Part = part;
    }

    /// <summary>The number of neighbours that the group joins.</summary>
    public int OpenBonds => Keys.Valence(Key);

    /// <summary>The name in English.</summary>
    public string Name => Part?.Name ?? "";

    // Held beside the part, so that the JIT sees it as a constant.
    internal ulong Key { get; }

    internal Part? Part { get; }

    /// <summary>A count of this group. It may be fractional. One that comes out as zero drops the term.</summary>
    public GroupTerm this[double count]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(this, count);
    }

    /// <summary>Whether both are the same group.</summary>
    public static bool operator ==(Group left, Group right) => left.Equals(right);

    /// <summary>Whether they are different groups.</summary>
    public static bool operator !=(Group left, Group right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(Group other) => Key == other.Key;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Group other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <summary>The symbol, such as CH2.</summary>
    public override string ToString() => Part?.Symbol ?? "";
}

/// <summary>The built-in groups. Import them with <c>using static ThermoTyped.Groups;</c>.</summary>
public static partial class Groups;
