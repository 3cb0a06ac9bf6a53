using ThermoTyped.Chemistry;

namespace ThermoTyped.Tests;

public class EstimatorTests
{
    private static readonly Conditions Known = new()
    {
        MeltingPoint = Kelvin(580),
        BoilingPoint = Kelvin(331),
        FusionEnthalpy = Joules(40_000),
        VaporizationEnthalpy = Joules(60_000),
        SublimationEnthalpy = Joules(90_000),
    };

    private static readonly List<Estimate> Answers = [.. AskEveryMethod()];

    [Fact]
    public void Every_answer_has_terms_that_add_up_and_names_the_method_that_gave_it()
    {
        Assert.True(Answers.Count > 100);
        foreach (var estimate in Answers)
        {
            var sum = estimate.Contributions.Sum(term => term.Value);
            Near(estimate.Value, sum, 1e-9 * Math.Abs(estimate.Value), estimate.Method);
            Assert.NotEqual("recommended", estimate.Method);
        }
    }

    [Fact]
    public void Every_answer_lies_inside_its_interval_or_says_that_it_has_none()
    {
        foreach (var estimate in Answers)
        {
            if (estimate.Low is null)
            {
                Warns("no interval", estimate.Warnings);
            }
            else
            {
                Assert.True(estimate.Low < estimate.Value && estimate.Value < estimate.High);
            }
        }
    }

    [Fact]
    public void Atoms_alone_serve_an_alloy_but_never_a_mistyped_salt()
    {
        var alloy = Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("Ni3Ga"));
        Warns("atoms alone", alloy.Warnings);

        var mistyped = Substance.FromFormula("NaCl2");
        foreach (var method in new[] { Method.Recommended, Method.Fitted, Kopp.Method })
        {
            Refused(RefusalKind.Unbalanced, () =>
                Estimator.Estimate(Property.SolidHeatCapacity, mistyped, method: method)
            );
        }
    }

    [Fact]
    public void A_cruder_method_does_not_answer_where_the_better_one_is_out_of_range()
    {
        var hafnia = Substance.FromFormula("HfO2");
        Refused(
            RefusalKind.OutOfRange,
            () => Estimator.Estimate(Property.SolidHeatCapacity, hafnia, At(3001)),
            "100 to 3000 K"
        );

        var forced = Estimator.Estimate(Property.SolidHeatCapacity, hafnia, At(3001) with { Extrapolate = true });
        Warns("extrapolation", forced.Warnings);
    }

    [Fact]
    public void The_recommended_entropy_of_melting_is_positive_for_every_binary_salt()
    {
        var salts =
            from cation in Catalogue.BuiltIn.Ions.Where(ion => ion.Charge > 0)
            from anion in Catalogue.BuiltIn.Ions.Where(ion => ion.Charge < 0).Take(14)
            select Salt.From(cation[-anion.Charge] + anion[cation.Charge]);
        Assert.All(salts, salt => Assert.True(Estimator.Estimate(Property.FusionEntropy, salt).Value > 0));
    }

    [Fact]
    public void Solar_salt_mixes_ideally_by_mass()
    {
        var sodium = Substance.FromFormula("NaNO3");
        var potassium = Substance.FromFormula("KNO3");
        var solar = Substance.Mix(MixtureBasis.Mass, (sodium, 60), (potassium, 40));

        Near(0.6408, solar.Components[0].MoleFraction, 1e-4);
        Near((0.6 * PerKilogram(sodium)) + (0.4 * PerKilogram(potassium)), PerKilogram(solar), 1e-6);
        Refused(RefusalKind.InvalidValue, () => Substance.Mix(MixtureBasis.Moles, (sodium, 1), (potassium, -1)));

        static double PerKilogram(Substance substance) =>
            Estimator.Estimate(Property.LiquidHeatCapacity, substance).ValuePerKilogram!.Value;
    }

    [Fact]
    public void A_property_that_is_not_per_mole_has_no_value_per_kilogram_and_does_not_mix()
    {
        var meltingPoint = new Property<Temperature>(
            "melting-point",
            "melting point",
            Dimension.Temperature,
            Property.MeltingPoint.Plausible
        );
        var method = new Constant(meltingPoint, 1074);
        var salt = Substance.FromFormula("NaCl");

        var estimate = Estimator.Estimate(meltingPoint, salt, method: method);
        Assert.Equal(Kelvin(1074), estimate.Quantity);
        Assert.Equal("K", estimate.Property.Unit);
        Assert.Null(estimate.ValuePerKilogram);

        var mixture = Substance.Mix(MixtureBasis.Moles, (salt, 1), (Substance.FromFormula("KCl"), 1));
        Refused(RefusalKind.NotCovered, () => Estimator.Estimate(meltingPoint, mixture, method: method), "pure");
    }

    private static IEnumerable<Estimate> AskEveryMethod()
    {
        Substance[] substances =
        [
            Substance.FromFormula("NaNO3"),
            Substance.FromFormula("SiCl4"),
            Substance.FromFormula("Ni3Al"),
            Substance.FromSmiles("CCCCO"),
        ];
        var questions =
            from substance in substances
            from method in Method.All
            from property in method.Properties
            select (substance, method, property);
        foreach (var (substance, method, property) in questions)
        {
            if (Estimator.TryEstimate(property, substance, out var estimate, out _, Known, method))
            {
                yield return estimate;
            }
        }
    }

    private sealed class Constant(Property offered, double value) : Method("constant", offered)
    {
        internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
            new Answer(value, substance.Split, []);
    }
}
