using System.Text.Json.Serialization;

namespace ThermoTyped;

/// <summary>
/// A neutral set of ions: one formula unit, which is never reduced. Salts are equal when they have the same counts of
/// the same ions, in any order. The default is empty, and every method refuses it.
/// </summary>
[JsonConverter(typeof(CompoundJsonConverter))]
public readonly partial struct Salt : IIonSum, IEquatable<Salt>
{
    // The gap in cost between a usual oxidation state and an uncommon one.
    private const int AlternativeMargin = 25;

    private readonly PartCount[]? _terms;
    private readonly double _allowedCharge;

    internal Salt(PartCount[] terms, HeavyHydrogen heavy, double allowedCharge = 0)
    {
        _terms = terms;
        _allowedCharge = allowedCharge;
        Heavy = heavy;
    }

    /// <summary>The ions: cations, then anions, then ligands.</summary>
    public IReadOnlyList<IonTerm> Terms => [.. Parts.Select(term => new Ion(term.Part.Key, term.Part)[term.Count])];

    /// <summary>The atoms.</summary>
    public Composition Composition => new(Parts.Atoms(), Heavy);

    /// <summary>The mass of a mole of this formula unit.</summary>
    public MolarMass MolarMass => Composition.MolarMass;

    /// <summary>Zero, unless the salt came from <see cref="Unbalanced"/>.</summary>
    public double NetCharge => _allowedCharge;

    internal PartCount[] Parts => _terms ?? [];

    internal HeavyHydrogen Heavy { get; }

    /// <summary>The formula as a chemist would write it, such as Al2(SO4)3·18H2O.</summary>
    internal string Formula => Heavy.Any ? Composition.ToString() : FormulaWriter.Write(Parts);

    /// <summary>Whether both have the same counts of the same ions.</summary>
    public static bool operator ==(Salt left, Salt right) => left.Equals(right);

    /// <summary>Whether they differ in an ion or a count.</summary>
    public static bool operator !=(Salt left, Salt right) => !left.Equals(right);

    /// <summary>
    /// Reads a formula such as <c>CuSO4·5H2O</c>, or an explicit split such as <c>Fe+2:1 Fe+3:2 O-2:4</c>.
    /// </summary>
    /// <exception cref="RefusalException">The text does not parse, or has no neutral split.</exception>
    public static Salt Parse(string text) => Read(text, IonIndex.BuiltIn).Value;

    /// <summary>Reads a formula or an explicit split that may hold the ions of your own catalogue.</summary>
    /// <exception cref="RefusalException">The text does not parse, or has no neutral split.</exception>
    public static Salt Parse(string text, Catalogue catalogue) => Read(text, Catalogue.IndexOf(catalogue)).Value;

    /// <summary>Reads a formula or an explicit split, if it can be read.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Salt salt) => TryParse(text, out salt, out _);

    /// <summary>Reads a formula or an explicit split, or gives the reason why it cannot.</summary>
    public static bool TryParse(
        [NotNullWhen(true)] string? text,
        out Salt salt,
        [NotNullWhen(false)] out Refusal? refusal,
        Catalogue? catalogue = null
    ) => Read(text, Catalogue.IndexOf(catalogue)).TryGet(out salt, out refusal);

    /// <summary>
    /// The split that <see cref="Parse(string)"/> picks, then the other plausible ones, most usual first. Empty if
    /// there is none.
    /// </summary>
    public static IReadOnlyList<Salt> Alternatives(string formula, Catalogue? catalogue = null)
    {
        if (!TryParse(formula, out var best, out _, catalogue))
        {
            return [];
        }

        var others = FormulaReader
            .Alternatives(formula, Catalogue.IndexOf(catalogue), AlternativeMargin, mayReact: true)
            .Skip(1);
        return [best, .. others.Select(ions => new Salt(ions, best.Heavy))];
    }

    /// <summary>
    /// Checks an expression and keeps it. Assigning the expression to a <see cref="Salt"/> does the same.
    /// </summary>
    /// <exception cref="RefusalException">The charges do not balance, or a count is not positive.</exception>
    public static Salt From<TIons>(TIons salt)
        where TIons : struct, IIonSum => Build(PartList.Of(salt), allowUnbalanced: false).Value;

    /// <summary>Checks an expression and keeps it, or gives the reason why it is no salt.</summary>
    public static bool TryFrom<TIons>(
        TIons ions,
        out Salt salt,
        [NotNullWhen(false)] out Refusal? refusal,
        bool allowUnbalanced = false
    )
        where TIons : struct, IIonSum => Build(PartList.Of(ions), allowUnbalanced).TryGet(out salt, out refusal);

    /// <summary>
    /// Opts in to a net charge, as some of the papers' examples need. Methods then sum the ions as they stand.
    /// </summary>
    /// <exception cref="RefusalException">A count is not positive.</exception>
    public static Salt Unbalanced<TIons>(TIons ions)
        where TIons : struct, IIonSum => Build(PartList.Of(ions), allowUnbalanced: true).Value;

    /// <inheritdoc/>
    public bool Equals(Salt other) => Parts.SameAs(other.Parts) && Heavy == other.Heavy;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Salt other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Parts.OrderlessHash();

    /// <summary>
    /// The explicit split, such as <c>Na+:1 NO3-:1</c>, which <see cref="Parse(string)"/> reads back.
    /// </summary>
    public override string ToString() => SplitNotation.Write(Parts) + Heavy;

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor)
    {
        PartSums.Visit(_terms, ref visitor, factor);
        visitor.Amend(_allowedCharge * factor, Heavy.Times(factor));
    }

    /// <summary>The salt of these ions, with whatever net charge they have.</summary>
    internal static Salt AsGiven(PartCount[] terms, HeavyHydrogen heavy)
    {
        var charge = terms.Valence();
        return new(terms, heavy, Limits.IsZero(charge) ? 0 : charge);
    }

    internal static Result<Salt> Build(PartList list, bool allowUnbalanced) =>
        list.Check(allowUnbalanced) is { } refusal ? refusal : AsGiven(list.Terms.InSaltOrder(), list.Heavy);

    private static Result<Salt> Read(string? text, IonIndex index) =>
        CompoundText.ReadSalt(text, index).TryGet(out var formula, out var refusal)
            ? new Salt(formula.Ions!, formula.Heavy)
            : refusal;
}
