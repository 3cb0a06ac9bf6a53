namespace ThermoTyped;

/// <summary>The temperature in K that a reaction's products reach with no heat lost.</summary>
internal sealed record AdiabaticEnd(double Kelvin, Interval Bounds, List<Warning> Warnings);

// From the reactants at one temperature to the products at another.
public sealed partial class Reaction
{
    private static readonly Warning NoDissociation = new(
        WarningKind.NoDissociation,
        "The adiabatic temperature leaves out dissociation and every other reaction of the products. Above about 2000 K a real flame is cooler."
    );

    /// <summary>
    /// The heat that takes the reactants at one temperature to the products at another, per mole of the equation. They
    /// react at the first, and the products are then heated or cooled.
    /// </summary>
    /// <exception cref="RefusalException">A species has no data at one of the temperatures.</exception>
    public HeatDuty Heat(Temperature from, Temperature to) => HeatBetween(from.Kelvin, to.Kelvin).Value;

    /// <summary>Works out that heat, or gives the reason why it cannot.</summary>
    public bool TryHeat(
        Temperature from,
        Temperature to,
        [NotNullWhen(true)] out HeatDuty? duty,
        [NotNullWhen(false)] out Refusal? refusal
    ) => HeatBetween(from.Kelvin, to.Kelvin).TryGet(out duty, out refusal);

    /// <summary>
    /// The temperature of the products if no heat is lost, through their melting and boiling. It leaves out dissociation.
    /// </summary>
    /// <exception cref="RefusalException">That temperature lies beyond the products' data.</exception>
    public Temperature AdiabaticTemperature(Temperature from) =>
        Temperature.FromKelvin(Adiabatic(from.Kelvin).Value.Kelvin);

    /// <summary>Works out that temperature, or gives the reason why it cannot.</summary>
    public bool TryAdiabaticTemperature(
        Temperature from,
        out Temperature reached,
        [NotNullWhen(false)] out Refusal? refusal
    )
    {
        var isFound = Adiabatic(from.Kelvin).TryGet(out var end, out refusal);
        reached = isFound ? Temperature.FromKelvin(end!.Kelvin) : default;
        return isFound;
    }

    internal Result<AdiabaticEnd> Adiabatic(double start)
    {
        // A solid or a liquid that is written for a product does not keep it from melting or boiling.
        var free = Products.Select(term =>
            (
                term.Substance.StatedPhase == StateOfMatter.Gas
                    ? term.Substance
                    : term.Substance.InState(StateOfMatter.None),
                term.Coefficient
            )
        );
        if (
            !CurveAt(start).TryGet(out var reaction, out var refusal)
            || !CurveOf(Products).TryGet(out var asWritten, out refusal)
            || !CurveOf(free).TryGet(out var products, out refusal)
            || (refusal = asWritten.Check(start, MayExtrapolate)) is not null
        )
        {
            return refusal;
        }

        var enthalpy = asWritten.Enthalpy(start) - reaction.Enthalpy(start);
        if (HeldByBoiling(products, enthalpy) is { } held)
        {
            return held;
        }

        if (KelvinAt(enthalpy) is not { } kelvin)
        {
            return BeyondProducts(products, isHotter: enthalpy > products.Enthalpy(products.Max));
        }

        var ofWarming = ReactionHeat
            .Warming(products, start, kelvin)
            .Select(part => part.Bounds.Plus(-part.Value))
            .Sum();
        var error = reaction.SpreadAt(start).Enthalpy.PlusIndependent(ofWarming);
        var bounds = error.TryGet(out var low, out var high)
            ? Interval.Between(KelvinAt(enthalpy + low) ?? products.Min, KelvinAt(enthalpy + high) ?? products.Max)
            : Interval.Unknown;
        return new AdiabaticEnd(kelvin, bounds, [NoDissociation, .. ReactionWarnings.OfSpecies(products, kelvin)]);

        // Within the heat of a change of state, this is the temperature of that change.
        double? KelvinAt(double target) =>
            target >= products.Enthalpy(products.Min) && target <= products.Enthalpy(products.Max)
                ? Math.Round(Bisection.First(hot => products.Enthalpy(hot) >= target, products.Min, products.Max), 6)
                : null;
    }

    /// <summary>
    /// A product whose gas the tables lack still stops the heating where it boils, unless all of it may boil away. Null
    /// if none is reached.
    /// </summary>
    private static Result<AdiabaticEnd>? HeldByBoiling(ReactionCurve products, double enthalpy)
    {
        // In J/(mol K). By Trouton's rule, hardly any liquid takes less to boil.
        const double LeastEntropyOfBoiling = 75;
        var first = products
            .Species.Where(term => term.Curve.BoilsWithoutGas <= products.Max)
            .MinBy(term => term.Curve.BoilsWithoutGas);
        if (first?.Curve.BoilsWithoutGas is not { } kelvin || enthalpy <= products.Enthalpy(kelvin))
        {
            return null;
        }

        var name = first.Curve.Substance.Name;
        if (enthalpy - products.Enthalpy(kelvin) > LeastEntropyOfBoiling * kelvin * first.Moles)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"The products would be hotter than {kelvin.Text()} K, where {name} boils, and the tables lack its gas there."
            );
        }

        var boils = new Warning(
            WarningKind.BeyondTable,
            $"The products stay where {name} boils, since only part of it boils away."
        );
        return new AdiabaticEnd(
            kelvin,
            Interval.Unknown,
            [NoDissociation, boils, .. ReactionWarnings.OfSpecies(products, kelvin)]
        );
    }

    private Refusal BeyondProducts(ReactionCurve products, bool isHotter)
    {
        var limit = isHotter ? products.Max : products.Min;
        var first = products
            .Species.First(term => (isHotter ? term.Curve.Max : term.Curve.Min) == limit)
            .Curve.Substance;
        var reason = isHotter
            ? $"The products would be hotter than {limit.Text()} K, where the data of {first} end, and would dissociate. "
            : $"The products would be colder than {limit.Text()} K, where the data of {first} end. ";
        return new(RefusalKind.OutOfRange, isHotter && MayExtrapolate ? reason + Remedy.Extrapolate : reason.TrimEnd());
    }

    private Result<HeatDuty> HeatBetween(double from, double to)
    {
        if (
            !CurveAt(from).TryGet(out var reaction, out var refusal)
            || !CurveOf(Products).TryGet(out var products, out refusal)
            || (refusal = products.Check(from, MayExtrapolate) ?? products.Check(to, MayExtrapolate)) is not null
        )
        {
            return refusal;
        }

        var reactants = Substance.Mix(MixtureBasis.Moles, Reactants);
        var start = Temperature.FromKelvin(from);
        HeatDuty.TryBetween(reactants, start, start, _options, out var atStart, out _);
        return new HeatDuty(
            reactants,
            [ReactionHeat.Reacting(reaction, from), .. ReactionHeat.Warming(products, from, to)],
            [.. ReactionWarnings.OfSpecies(reaction, from).Union(ReactionWarnings.OfSpecies(products, to))],
            atStart?.Density,
            Reactants.Sum(term => term.Coefficient * term.Substance.MolarMass.KilogramsPerMole)
        );
    }
}
