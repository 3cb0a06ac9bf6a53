namespace ThermoTyped.Tests;

/// <summary>Substances that are unlike any that the fit saw, in size, in kind or in how their formula is scaled.</summary>
public class BeyondTheFitTests
{
    private static readonly Conditions Melted = new() { MeltingPoint = Kelvin(900) };

    // Polyethylene and poly(ethylene oxide) at 298 K, per kilogram: the amorphous polymers of van Krevelen's Properties of
    // Polymers. The heat of vaporization is the 4.97 kJ/mol that each CH2 adds to a paraffin's.
    [Theory]
    [InlineData("C", 100, "liquid-cp", 2200)]
    [InlineData("C", 400, "liquid-cp", 2200)]
    [InlineData("C", 100, "liquid-density", 855)]
    [InlineData("C", 400, "liquid-density", 855)]
    [InlineData("C", 400, "vaporization-enthalpy-298", 354_000)]
    [InlineData("OCC", 50, "liquid-cp", 2050)]
    [InlineData("OCC", 50, "liquid-density", 1125)]
    [InlineData("OCC", 130, "liquid-density", 1125)]
    public void A_long_chain_is_like_its_polymer(string unit, int units, string name, double polymer)
    {
        var property = Property.All.Single(known => known.Name == name);
        var chain = Chain(unit, units);

        Assert.True(Estimator.TryEstimate(property, chain, out var estimate, out _));

        var kilograms = property.IsDensity ? 1 : chain.MolarMass.KilogramsPerMole;
        Near(polymer, estimate.Value / kilograms, 0.1 * polymer);
        Assert.InRange(polymer, estimate.Low!.Value / kilograms, estimate.High!.Value / kilograms);
        Warns("larger than any that the fit saw", estimate.Warnings);
    }

    [Theory]
    [InlineData("C")]
    [InlineData("OCC")]
    [InlineData("CC(c1ccccc1)")]
    [InlineData("C(F)(F)")]
    public void Doubling_a_long_chain_hardly_changes_any_value_per_kilogram(string unit)
    {
        var chain = Chain(unit, 75);
        var doubled = Chain(unit, 150);
        var compared = 0;
        foreach (var property in Method.Fitted.Properties)
        {
            if (PerKilogram(property, doubled, Method.Recommended) is { } value)
            {
                Near(value, PerKilogram(property, chain, Method.Recommended)!.Value, 0.07 * value, property.Name);
                compared++;
            }
        }

        Assert.Equal(5, compared);
    }

    [Theory]
    [InlineData("C", 100, "fusion-enthalpy")]
    [InlineData("C", 400, "melting-point")]
    [InlineData("OCC", 50, "fusion-entropy")]
    [InlineData("OCC", 30, "melting-point")]
    public void The_melting_of_a_long_chain_is_refused(string unit, int units, string name)
    {
        var property = Property.All.Single(known => known.Name == name);

        Assert.False(Estimator.TryEstimate(property, Chain(unit, units), out _, out var refusal, Melted));
        Assert.Contains("so large a molecule", refusal.Message);
    }

    [Fact]
    public void No_value_per_kilogram_depends_on_the_formula_unit()
    {
        var random = new Random(3);
        string[] others = ["SrMoO4", "Ni3Al", "P2O5", "CaCl2·6H2O", "LiNi0.8Mn0.1Co0.1O2", "LaI2", "Fe"];
        var salts = Data("mostafa-salts.csv").Select(row => row["formula"]).Where(text => Salt.TryParse(text, out _));
        var compared = 0;
        foreach (var formula in others.Concat(random.GetItems([.. salts], 60)))
        {
            var substance = Substance.Parse(formula);
            var scaled = Scaled(substance, random.GetItems([0.1, 0.25, 0.5, 2, 3, 7], 1)[0]);
            foreach (var property in Method.Fitted.Properties)
            {
                if (PerKilogram(property, substance, Method.Fitted) is { } value)
                {
                    var other = PerKilogram(property, scaled, Method.Fitted) ?? double.NaN;
                    Near(value, other, 1e-9 * Math.Abs(value), $"{property} of {scaled}");
                    compared++;
                }
            }
        }

        Assert.True(compared > 500);
    }

    [Theory]
    [InlineData("SrMoO4", "Sr0.25Mo0.25O")]
    [InlineData("NaNO3", "Na4N4O12")]
    [InlineData("Fe3O4", "Fe0.75O")]
    [InlineData("KClO3", "K4Cl4O12")]
    [InlineData("Ca3Si2O7", "Ca0.75Si0.5O1.75")]
    public void Nor_does_it_where_the_scaled_formula_is_text(string formula, string scaled) =>
        Assert.All(Method.Fitted.Properties, property =>
        {
            var value = PerKilogram(property, Substance.Parse(formula), Method.Fitted) ?? 0;
            Near(value, PerKilogram(property, Substance.Parse(scaled), Method.Fitted) ?? 0, 1e-9 * Math.Abs(value));
        });

    [Theory]
    [InlineData("O2")]
    [InlineData("S8")]
    [InlineData("Hf")]
    [InlineData("graphite")]
    [InlineData("white phosphorus")]
    public void An_element_in_its_reference_form_has_no_formation_enthalpy(string text) =>
        Assert.All([Method.Fitted, Method.Recommended], method =>
            Assert.Equal(0, Estimator.Estimate(Property.FormationEnthalpy, Substance.Parse(text), method: method).Value)
        );

    [Theory]
    [InlineData("C60")]
    [InlineData("O3")]
    [InlineData("Cl")]
    [InlineData("diamond")]
    [InlineData("phosphorus (red)")]
    public void No_other_form_gets_a_zero(string text) =>
        Assert.All([Method.Fitted, Method.Recommended], method =>
            Assert.NotEqual(0, PerKilogram(Property.FormationEnthalpy, Substance.Parse(text), method))
        );

    [Theory]
    [InlineData("Rn")]
    [InlineData("Na2He")]
    [InlineData("ArF")]
    public void A_noble_gas_is_no_metal_and_no_salt(string formula)
    {
        Property[] condensed =
        [
            Property.MeltingPoint,
            Property.SolidHeatCapacity,
            Property.LiquidDensity,
            Property.FusionEntropy,
        ];
        foreach (var property in condensed)
        {
            Assert.Null(PerKilogram(property, Substance.Parse(formula), Method.Fitted));
            Assert.Null(PerKilogram(property, Substance.Parse(formula), Method.Recommended));
        }
    }

    // XeF2 melts at 402 K.
    [Fact]
    public void A_true_compound_of_one_is_estimated()
    {
        var melting = Estimator.Estimate(Property.MeltingPoint, Substance.Parse("XeF2"));

        Assert.InRange(402, melting.Low!.Value, melting.High!.Value);
    }

    private static Substance Chain(string unit, int units) =>
        Substance.FromSmiles("C" + string.Concat(Enumerable.Repeat(unit, units)) + "C");

    private static Substance Scaled(Substance substance, double factor) =>
        substance.Salt is { } salt
            ? Substance.FromSplit(
                string.Join(
                    " ",
                    salt.Parts.Select(term =>
                        FormattableString.Invariant($"{term.Part.Symbol}:{term.Count * factor:0.##########}")
                    )
                )
            )
            : Substance.FromFormula(FormattableString.Invariant($"({substance.Name}){factor}"));

    /// <summary>Null if it is refused. What is not per mole comes as it is.</summary>
    private static double? PerKilogram(Property property, Substance substance, Method method) =>
        Estimator.TryEstimate(
            property,
            substance,
            out var estimate,
            out _,
            Melted with
            {
                Temperature = Kelvin(300),
            },
            method
        )
            ? estimate.Value / (property.IsPerMole ? substance.MolarMass.KilogramsPerMole : 1)
            : null;
}
