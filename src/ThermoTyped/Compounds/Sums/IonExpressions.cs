using System.ComponentModel;

namespace ThermoTyped;

/// <summary>A count of one ion, such as <c>Na[1]</c>.</summary>
public readonly partial record struct IonTerm(Ion Ion, double Count) : IIonSum
{
    /// <summary>The salt, checked.</summary>
    /// <exception cref="RefusalException">The ions do not make a salt.</exception>
    public static implicit operator Salt(IonTerm term) => Salt.From(term);

    /// <summary>The salt, checked, for the <see cref="Estimator"/>.</summary>
    /// <exception cref="RefusalException">The ions do not make a salt.</exception>
    public static implicit operator Substance(IonTerm term) => Salt.From(term);

    /// <summary>The symbol, a colon and the count.</summary>
    public override string ToString() => $"{Ion}:{Count.Exact()}";

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor) =>
        PartSums.Visit(Ion.Key, Ion.Part, Count * factor, ref visitor);
}

/// <summary>
/// The type of an expression such as <c>Na[1] + NO3[1]</c>. Convert it to a <see cref="Salt"/> to store or compare it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct IonSum<TLeft, TRight> : IIonSum
    where TLeft : struct, IIonSum
    where TRight : struct, IIonSum
{
    private readonly TLeft _left;
    private readonly TRight _right;

    [MethodImpl(AggressiveInlining)]
    internal IonSum(TLeft left, TRight right)
    {
        _left = left;
        _right = right;
    }

    /// <summary>The salt, checked.</summary>
    /// <exception cref="RefusalException">The ions do not make a salt.</exception>
    public static implicit operator Salt(IonSum<TLeft, TRight> sum) => Salt.From(sum);

    /// <summary>The salt, checked, for the <see cref="Estimator"/>.</summary>
    /// <exception cref="RefusalException">The ions do not make a salt.</exception>
    public static implicit operator Substance(IonSum<TLeft, TRight> sum) => Salt.From(sum);

    /// <summary>The terms as written.</summary>
    public override string ToString() => $"{_left} {_right}";

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor)
    {
        _left.Visit(ref visitor, factor);
        _right.Visit(ref visitor, factor);
    }
}

/// <summary>The type of an expression such as <c>2 * (Na[1] + NO3[1])</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct IonMultiple<TSum> : IIonSum
    where TSum : struct, IIonSum
{
    private readonly double _factor;
    private readonly TSum _sum;

    [MethodImpl(AggressiveInlining)]
    internal IonMultiple(double factor, TSum sum)
    {
        _factor = factor;
        _sum = sum;
    }

    /// <summary>The salt, checked.</summary>
    /// <exception cref="RefusalException">The ions do not make a salt.</exception>
    public static implicit operator Salt(IonMultiple<TSum> multiple) => Salt.From(multiple);

    /// <summary>The salt, checked, for the <see cref="Estimator"/>.</summary>
    /// <exception cref="RefusalException">The ions do not make a salt.</exception>
    public static implicit operator Substance(IonMultiple<TSum> multiple) => Salt.From(multiple);

    /// <summary>The terms, multiplied out.</summary>
    public override string ToString() => SplitNotation.Write(PartList.Of(this).Terms);

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor) =>
        _sum.Visit(ref visitor, PartSums.Scale(factor, _factor));
}

/// <summary>Addition and scaling for every expression of ions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IonOperators
{
    extension<TLeft, TRight>(TLeft)
        where TLeft : struct, IIonSum
        where TRight : struct, IIonSum
    {
        /// <summary>Both sides together.</summary>
        [MethodImpl(AggressiveInlining)]
        public static IonSum<TLeft, TRight> operator +(TLeft left, TRight right) => new(left, right);
    }

    extension<TSum>(TSum)
        where TSum : struct, IIonSum
    {
        /// <summary>Every count times a positive factor.</summary>
        [MethodImpl(AggressiveInlining)]
        public static IonMultiple<TSum> operator *(double factor, TSum sum) => new(factor, sum);

        /// <summary>Every count times a positive factor.</summary>
        [MethodImpl(AggressiveInlining)]
        public static IonMultiple<TSum> operator *(TSum sum, double factor) => new(factor, sum);
    }
}
