using System.ComponentModel;

namespace ThermoTyped;

/// <summary>A count of one group, such as <c>CH3[2]</c>.</summary>
public readonly partial record struct GroupTerm(Group Group, double Count) : IGroupSum
{
    /// <summary>The molecule, checked.</summary>
    /// <exception cref="RefusalException">The groups do not make a molecule.</exception>
    public static implicit operator Molecule(GroupTerm term) => Molecule.From(term);

    /// <summary>The molecule, checked, for the <see cref="Estimator"/>.</summary>
    /// <exception cref="RefusalException">The groups do not make a molecule.</exception>
    public static implicit operator Substance(GroupTerm term) => Molecule.From(term);

    /// <summary>The symbol, a colon and the count.</summary>
    public override string ToString() => $"{Group}:{Count.Exact()}";

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor) =>
        PartSums.Visit(Group.Key, Group.Part, Count * factor, ref visitor);
}

/// <summary>
/// The type of an expression such as <c>CH3[2] + CH2[4]</c>. Convert it to a <see cref="Molecule"/> to store or compare
/// it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct GroupSum<TLeft, TRight> : IGroupSum
    where TLeft : struct, IGroupSum
    where TRight : struct, IGroupSum
{
    private readonly TLeft _left;
    private readonly TRight _right;

    [MethodImpl(AggressiveInlining)]
    internal GroupSum(TLeft left, TRight right)
    {
        _left = left;
        _right = right;
    }

    /// <summary>The molecule, checked.</summary>
    /// <exception cref="RefusalException">The groups do not make a molecule.</exception>
    public static implicit operator Molecule(GroupSum<TLeft, TRight> sum) => Molecule.From(sum);

    /// <summary>The molecule, checked, for the <see cref="Estimator"/>.</summary>
    /// <exception cref="RefusalException">The groups do not make a molecule.</exception>
    public static implicit operator Substance(GroupSum<TLeft, TRight> sum) => Molecule.From(sum);

    /// <summary>The terms as written.</summary>
    public override string ToString() => $"{_left} {_right}";

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor)
    {
        _left.Visit(ref visitor, factor);
        _right.Visit(ref visitor, factor);
    }
}

/// <summary>The type of an expression such as <c>2 * (CH3[2] + CH2[4])</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct GroupMultiple<TSum> : IGroupSum
    where TSum : struct, IGroupSum
{
    private readonly double _factor;
    private readonly TSum _sum;

    [MethodImpl(AggressiveInlining)]
    internal GroupMultiple(double factor, TSum sum)
    {
        _factor = factor;
        _sum = sum;
    }

    /// <summary>The molecule, checked.</summary>
    /// <exception cref="RefusalException">The groups do not make a molecule.</exception>
    public static implicit operator Molecule(GroupMultiple<TSum> multiple) => Molecule.From(multiple);

    /// <summary>The molecule, checked, for the <see cref="Estimator"/>.</summary>
    /// <exception cref="RefusalException">The groups do not make a molecule.</exception>
    public static implicit operator Substance(GroupMultiple<TSum> multiple) => Molecule.From(multiple);

    /// <summary>The terms, multiplied out.</summary>
    public override string ToString() => SplitNotation.Write(PartList.Of(this).Terms);

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor) =>
        _sum.Visit(ref visitor, PartSums.Scale(factor, _factor));
}

/// <summary>Addition and scaling for every expression of groups.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GroupOperators
{
    extension<TLeft, TRight>(TLeft)
        where TLeft : struct, IGroupSum
        where TRight : struct, IGroupSum
    {
        /// <summary>Both sides together.</summary>
        [MethodImpl(AggressiveInlining)]
        public static GroupSum<TLeft, TRight> operator +(TLeft left, TRight right) => new(left, right);
    }

    extension<TSum>(TSum)
        where TSum : struct, IGroupSum
    {
        /// <summary>Every count times a positive factor.</summary>
        [MethodImpl(AggressiveInlining)]
        public static GroupMultiple<TSum> operator *(double factor, TSum sum) => new(factor, sum);

        /// <summary>Every count times a positive factor.</summary>
        [MethodImpl(AggressiveInlining)]
        public static GroupMultiple<TSum> operator *(TSum sum, double factor) => new(factor, sum);
    }
}
