namespace ThermoTyped;

// Substances are equal when every method would take them for the same, however they were spelled or named.
public sealed partial class Substance : IEquatable<Substance>
{
    // Shares that were given on another basis, or in another order, differ by rounding.
    private const double SameFraction = 1e-12;

    private int? _structure;

    private int? Structure => _structure ??= Graph?.StructureHash();

    /// <summary>Whether both are the same substance.</summary>
    public static bool operator ==(Substance? left, Substance? right) => Equals(left, right);

    /// <summary>Whether they are different substances.</summary>
    public static bool operator !=(Substance? left, Substance? right) => !Equals(left, right);

    /// <summary>
    /// Whether both have the same atoms, split, bonds and stated phase or form, or are mixtures of the same in the same
    /// shares. Their names may differ.
    /// </summary>
    public bool Equals([NotNullWhen(true)] Substance? other)
    {
        if (other is null || IsMixture != other.IsMixture || UsualMeltingPoint != other.UsualMeltingPoint)
        {
            return false;
        }

        if (IsMixture)
        {
            return Components
                .Concat(other.Components)
                .All(part => Math.Abs(FractionOf(part.Substance) - other.FractionOf(part.Substance)) <= SameFraction);
        }

        return Composition == other.Composition
            && (Salt, Molecule, IsOrganic, Structure) == (other.Salt, other.Molecule, other.IsOrganic, other.Structure)
            && (StatedPhase, StatedForm, Isomer, Sheet)
                == (other.StatedPhase, other.StatedForm, other.Isomer, other.Sheet)
            && IsPerKilogram == other.IsPerKilogram;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Substance);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        IsMixture
            ? Components.Select(part => part.Substance.GetHashCode()).Distinct().Aggregate((hash, next) => hash ^ next)
            : HashCode.Combine(Composition, Structure);

    private double FractionOf(Substance component) =>
        Components.Where(part => part.Substance == component).Sum(part => part.MoleFraction);
}
