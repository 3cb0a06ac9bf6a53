using System.ComponentModel;

namespace ThermoTyped;

/// <summary>
/// Counted ions or groups. Methods are generic over this, so that an inline expression folds to constants.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPartSum
{
    /// <summary>Hands each term to the visitor, with its count times the factor.</summary>
    internal void Visit<TVisitor>(ref TVisitor visitor, double factor)
        where TVisitor : struct, IPartVisitor;
}

/// <summary>A <see cref="Salt"/>, or an expression of ions such as <c>Na[1] + NO3[1]</c>.</summary>
public interface IIonSum : IPartSum;

/// <summary>A <see cref="Molecule"/>, or an expression of groups such as <c>CH3[2] + CH2[4]</c>.</summary>
public interface IGroupSum : IPartSum;

/// <summary>
/// Adds up something over a sum's terms. Each is a struct, so that the JIT compiles it into the caller.
/// </summary>
internal interface IPartVisitor
{
    /// <summary><paramref name="part"/> is null for a default ion or group.</summary>
    void Add(ulong key, Part? part, double count);

    /// <summary>
    /// What a finished compound adds to its terms: a net charge that was opted into, and its heavy hydrogen.
    /// </summary>
    void Amend(double allowedCharge, HeavyHydrogen heavy);
}

internal static class PartSums
{
    // A negative factor must not rescue a negative count.
    [MethodImpl(AggressiveInlining)]
    public static double Scale(double factor, double by) => by >= -Limits.Rounding ? factor * by : double.NaN;

    /// <summary>A count of zero drops its term, so that a sweep of composition can reach its ends.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Visit<TVisitor>(ulong key, Part? part, double count, ref TVisitor visitor)
        where TVisitor : struct, IPartVisitor
    {
        var isDefault = key == 0;
        if (!Limits.IsNothing(count) | isDefault)
        {
            visitor.Add(key, part, count);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Visit<TVisitor>(PartCount[]? terms, ref TVisitor visitor, double factor)
        where TVisitor : struct, IPartVisitor
    {
        foreach (var (part, count) in terms.AsSpan())
        {
            Visit(part.Key, part, count * factor, ref visitor);
        }
    }
}
