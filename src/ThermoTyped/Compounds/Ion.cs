namespace ThermoTyped;

/// <summary>
/// An ion or a neutral ligand. Two are equal when their atoms and charge are, whichever assembly defines them. The
/// default is no ion, and is refused.
/// </summary>
public readonly struct Ion : IEquatable<Ion>
{
    [MethodImpl(AggressiveInlining)]
    internal Ion(ulong key, Part part)
    {
        Key = key;
        Part = part;
    }

    /// <summary>The charge, in elementary charges.</summary>
    public int Charge => Keys.Valence(Key);

    /// <summary>The name in English.</summary>
    public string Name => Part?.Name ?? "";

    // Held beside the part, so that the JIT sees it as a constant.
    internal ulong Key { get; }

    internal Part? Part { get; }

    /// <summary>A count of this ion. It may be fractional. One that comes out as zero drops the term.</summary>
    public IonTerm this[double count]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(this, count);
    }

    /// <summary>Whether both are the same ion.</summary>
    public static bool operator ==(Ion left, Ion right) => left.Equals(right);

    /// <summary>Whether they are different ions.</summary>
    public static bool operator !=(Ion left, Ion right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(Ion other) => Key == other.Key;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Ion other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <summary>The symbol, such as SO4-2.</summary>
    public override string ToString() => Part?.Symbol ?? "";
}

/// <summary>The built-in ions. Import them with <c>using static ThermoTyped.Ions;</c>.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "CO and Co differ by case in chemistry too.")]
public static partial class Ions;
