using System.Runtime.CompilerServices;

namespace ThermoTyped.Chemistry;

/// <summary>
/// The identity of an ion, a group or a fitted term as one number, with its charge or open bonds in the low byte.
/// Keys are compiled into users' assemblies, so these functions can never change.
/// </summary>
internal static class Keys
{
    public static ulong OfIon(ulong atomHash, int charge) =>
        WithValence(Scramble(unchecked(atomHash + (ulong)charge)), charge);

    public static ulong OfText(string text, int valence = 0)
    {
        var hash = 0UL;
        foreach (var c in text)
        {
            hash = Scramble(hash ^ c);
        }

        return WithValence(hash, valence);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Valence(ulong key) => unchecked((sbyte)key);

    /// <summary>The SplitMix64 finaliser of Steele, Lea and Flood.</summary>
    public static ulong Scramble(ulong x)
    {
        unchecked
        {
            x += 0x9E3779B97F4A7C15;
            x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
            x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
            return x ^ (x >> 31);
        }
    }

    /// <summary>
    /// The first of the two steps by which a table finds a key's row. Each bucket has a seed, chosen when the table is
    /// built so that no two keys share a slot. Neither step branches, so the JIT folds both for a constant key.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bucket(ulong key, int buckets) => unchecked((int)(((key >> 32) * (ulong)buckets) >> 32));

    /// <summary>The second step: the row, from the seed of the key's bucket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Slot(ulong key, int seed, int slots) =>
        Bucket(unchecked(key * (((ulong)seed * 0x9E3779B97F4A7C16) + 1)), slots);

    private static ulong WithValence(ulong hash, int valence) => (hash & ~0xFFUL) | unchecked((byte)valence);
}
