using ThermoTyped.Chemistry;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

/// <summary>What a method can hand to a material besides numbers: whole curves, and phases with their heats.</summary>
public class KnownPhaseTests
{
    private static readonly Salt Nitrate = Na[1] + NO3[1];
    private static readonly MaterialOptions FromHandbook = new() { Methods = [new Handbook()] };

    [Fact]
    public void A_methods_phases_give_the_transitions_and_the_melting_point()
    {
        var material = Material.Create(Nitrate, FromHandbook);

        Assert.Empty(material.Estimates);
        Assert.Equal(Kelvin(580), material.MeltingPoint);
        var expected = (100 * (549 - 298.15)) + 4000 + (120 * (580 - 549)) + 15_000 + (140 * (600 - 580));
        Near(expected, material.Enthalpy(Kelvin(600)).JoulesPerMole, 1e-7);
    }

    [Fact]
    public void What_the_user_gives_goes_before_them()
    {
        var known = Material.Create(Nitrate, FromHandbook);
        var given = Material.Create(Nitrate, FromHandbook with { EnthalpyOfMelting = Joules(16_000) });

        Near(1000, given.Enthalpy(Kelvin(600)).JoulesPerMole - known.Enthalpy(Kelvin(600)).JoulesPerMole, 1e-7);
    }

    [Fact]
    public void A_method_of_measured_values_ranks_before_every_estimate()
    {
        var handbook = new Handbook();
        var ranked = RecommendedMethod.Rank(
            [Kopp.Method, Method.Fitted, handbook],
            Property.SolidHeatCapacity,
            Nitrate
        );

        Assert.Equal([handbook, Method.Fitted, Kopp.Method], ranked);
    }

    [Fact]
    public void A_mixture_keeps_every_term_of_its_components_curves()
    {
        var mixture = Substance.Mix(MixtureBasis.Moles, (Nitrate, 1), (K[1] + NO3[1], 3));
        var material = Material.Create(mixture, FromHandbook);

        Near(150 - (400 / Math.Sqrt(625)), material.HeatCapacity(Kelvin(625)).JoulesPerMoleKelvin, 1e-9);
    }

    /// <summary>
    /// Knows two crystals and a melt of any pure substance, and gives mixtures a curve with a root term.
    /// </summary>
    private sealed class Handbook() : Method("handbook", Property.SolidHeatCapacity, Property.LiquidHeatCapacity)
    {
        internal override Standing Standing => Standing.Tabulated;

        internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
            new Refusal(RefusalKind.NotCovered, "It has only curves.");

        internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate)
        {
            var terms = new CurveTerms { Constant = 150, InverseRoot = -400 };
            var curve = HeatCapacityCurve.Create(terms, Kelvin(200), Kelvin(900), substance.MolarMass);
            return new[] { curve.Segment };
        }

        internal override IReadOnlyList<KnownPhase> Phases(Substance substance) =>
            [
                new(StateOfMatter.Solid, [Segment.Constant(100, 200, 549)], EntryHeat: 0, "tabulated"),
                new(StateOfMatter.Solid, [Segment.Constant(120, 549, 580)], EntryHeat: 4000, "tabulated"),
                new(StateOfMatter.Liquid, [Segment.Constant(140, 580, 900)], EntryHeat: 15_000, "tabulated"),
            ];
    }
}
