namespace ThermoTyped;

// Ideal mixtures.
public sealed partial class Substance
{
    /// <summary>
    /// An ideal mixture. The shares may be fractions, percentages or amounts: only their ratios count. A
    /// share of zero drops its component.
    /// </summary>
    /// <exception cref="RefusalException">A share is negative, or none is positive.</exception>
    public static Substance Mix(
        MixtureBasis basis,
        params IEnumerable<(Substance Substance, double Share)> components
    ) => Blend(basis, [.. components]).Value;

    /// <summary>An ideal mixture, or the reason why there is none.</summary>
    public static bool TryMix(
        MixtureBasis basis,
        IEnumerable<(Substance Substance, double Share)> components,
        [NotNullWhen(true)] out Substance? mixture,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Blend(basis, [.. components]).TryGet(out mixture, out refusal);

    private static Result<Substance> Blend(
        MixtureBasis basis,
        (Substance Substance, double Share)[] given,
        Warning? warning = null
    )
    {
        if (given.Length == 0)
        {
            return Refusal.Needs("at least one component");
        }

        // If all shares are zero, the first is refused below.
        var largest = given.Max(part => part.Share);
        if (largest is > 0 and <= double.MaxValue)
        {
            given = Array.FindAll(given, part => !Limits.IsNothing(part.Share / largest));
        }

        // Shares may be of any size, and their sum must not overflow. Dividing by a power of two changes no digit.
        var scale = Math.Pow(2, Math.Clamp(Math.Floor(Math.Log(largest, 2)), -1000, 1000));

        // A component that is itself a mixture gives its own components.
        var amounts = new List<(Substance Substance, double Moles)>();
        foreach (var (substance, share) in given)
        {
            if (CheckComponent(substance, share) is { } refusal)
            {
                return refusal;
            }

            var sharePerMole = basis == MixtureBasis.Mass ? substance.MolarMass.GramsPerMole : 1;
            amounts.AddRange(
                substance.Components.Select(pure =>
                    (pure.Substance, pure.MoleFraction * (share / scale) / sharePerMole)
                )
            );
        }

        if (amounts.Count == 1)
        {
            return amounts[0].Substance;
        }

        var total = amounts.Sum(amount => amount.Moles);
        var components = amounts.ConvertAll(amount => (amount.Substance, MoleFraction: amount.Moles / total));
        var name = string.Join("-", components.Select(component => component.Substance.Name));
        return new Substance(name, MeanComposition(components))
        {
            Components = components,
            ReadingWarnings =
            [
                .. given
                    .Where(part => part.Substance.IsMixture)
                    .SelectMany(part => part.Substance.ReadingWarnings)
                    .Append(warning)
                    .OfType<Warning>(),
            ],
            IsOrganic = components.All(component => component.Substance.IsOrganic),
        };
    }

    private static Refusal? CheckComponent(Substance substance, double share)
    {
        var hasNoAtoms = substance.Composition.Counts.Length == 0;
        return Physics.CheckInput(share, $"share of {substance}") ?? (hasNoAtoms ? substance.InputError : null);
    }

    private static Composition MeanComposition(List<(Substance Substance, double MoleFraction)> components)
    {
        var atoms = new List<AtomCount>();
        var heavy = default(HeavyHydrogen);
        foreach (var (substance, fraction) in components)
        {
            atoms.AddRange(substance.Composition.Counts.Select(atom => atom with { Count = atom.Count * fraction }));
            heavy = heavy.Plus(substance.Composition.Heavy.Times(fraction));
        }

        return new(Elements.Merge(atoms), heavy);
    }
}
