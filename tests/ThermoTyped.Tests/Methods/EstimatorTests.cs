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

    [Fact]
    public void Every_answer_has_terms_that_add_up_and_an_interval_around_it()
    {
        Substance[] substances =
        [
            Substance.FromFormula("NaNO3"),
            Substance.FromFormula("SiCl4"),
            Substance.FromFormula("Ni3Al"),
            Substance.FromSmiles("CCCCO"),
        ];
        var answers = (
            from substance in substances
            from method in Method.All
            from property in method.Properties
            select Estimator.TryEstimate(property, substance, out var estimate, out _, Known, method) ? estimate : null
        )
            .OfType<Estimate>()
            .ToList();
        Assert.True(answers.Count > 100);
        Assert.All(answers, estimate =>
        {
            Near(
                estimate.Value,
                estimate.Contributions.Sum(term => term.Value),
                1e-9 * Math.Abs(estimate.Value),
                estimate.Method
            );
            Assert.True(
                estimate.Low is null
                    ? estimate.Warnings.Any(warning => warning.Contains("no interval"))
                    : estimate.Low < estimate.Value && estimate.Value < estimate.High
            );
            Assert.NotEqual("recommended", estimate.Method);
        });
    }

    [Theory]
    [InlineData("KHF2", 298.15, "H+ is doubtful")]
    [InlineData("CeO2", 298.15, "one salt")]
    [InlineData("Al2O3", 1200, "Above 1000 K")]
    [InlineData("MoF5", 900, "runs away")]
    public void Mostafas_doubtful_answers_carry_a_warning(string formula, double kelvin, string says) =>
        Assert.Contains(
            Estimator
                .Estimate(
                    Property.SolidHeatCapacity,
                    Substance.FromFormula(formula),
                    new() { Temperature = Kelvin(kelvin) },
                    Mostafa.Method
                )
                .Warnings,
            warning => warning.Contains(says)
        );

    [Fact]
    public void Atoms_alone_serve_an_alloy_but_never_a_mistyped_salt()
    {
        Assert.Contains(
            Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("Ni3Al")).Warnings,
            warning => warning.Contains("atoms alone")
        );
        Assert.All([Method.Recommended, Method.Fitted, Kopp.Method], method =>
            Refused(RefusalKind.Unbalanced, () =>
                Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("NaCl2"), method: method)
            )
        );
    }

    [Fact]
    public void Fitted_knows_what_it_never_saw()
    {
        Assert.Equal(0, Value(Property.FormationEnthalpy, "Al"));
        Assert.Contains(Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("C")).Warnings, warning =>
            warning.Contains("guess")
        );
        Refused(
            RefusalKind.NotCovered,
            () => Estimator.Estimate(Property.FormationEnthalpy, Substance.FromFormula("C6H12O6")),
            "SMILES"
        );
    }

    [Fact]
    public void A_salt_is_named_as_a_chemist_would() =>
        Assert.All(["Al2(SO4)3·18H2O", "Fe3O4", "(NH4)2SO4", "Fe0.95O"], formula =>
            Assert.Equal(formula, ((Substance)Salt.Parse(formula)).Name)
        );

    [Fact]
    public void The_interval_widens_with_heat_and_with_ignorance()
    {
        Assert.True(Width("MgO", 2500) > Width("MgO", 300));
        Assert.True(Width("PoO2", 300) > Width("MgO", 300));
        Assert.Contains(
            Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("PoO2")).Warnings,
            warning => warning.Contains("guess")
        );

        static double? Width(string formula, double kelvin) =>
            Estimator.Estimate(
                Property.SolidHeatCapacity,
                Substance.FromFormula(formula),
                new() { Temperature = Kelvin(kelvin) }
            )
                is var cp
                ? cp.High / cp.Low
                : 0;
    }

    [Fact]
    public void A_cruder_method_does_not_answer_where_the_better_one_is_out_of_range()
    {
        var hot = new Conditions { Temperature = Kelvin(3001) };
        Refused(
            RefusalKind.OutOfRange,
            () => Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("MgO"), hot),
            "273 to 3000 K"
        );
        Assert.Contains(
            Estimator
                .Estimate(Property.SolidHeatCapacity, Substance.FromFormula("MgO"), hot with { Extrapolate = true })
                .Warnings,
            warning => warning.Contains("extrapolation")
        );
    }

    [Fact]
    public void The_recommended_entropy_of_melting_is_positive_for_every_binary_salt() =>
        Assert.All(
            from cation in Catalogue.BuiltIn.Ions.Where(ion => ion.Charge > 0)
            from anion in Catalogue.BuiltIn.Ions.Where(ion => ion.Charge < 0).Take(14)
            select Salt.From(cation[-anion.Charge] + anion[cation.Charge]),
            salt => Assert.True(Estimator.Estimate(Property.FusionEntropy, salt).Value > 0)
        );

    [Fact]
    public void Fitted_solid_properties_double_with_the_formula_unit() =>
        Assert.All(
            new Property[] { Property.SolidHeatCapacity, Property.SolidEntropy, Property.FormationEnthalpy },
            property => Near(2 * Value(property, "CuSO4·5H2O"), Value(property, "(CuSO4)2·10H2O"), 1e-6)
        );

    [Fact]
    public void Fitted_solid_Cp_is_within_its_stated_error_of_the_measurements_in_Mostafas_list() =>
        Assert.InRange(
            Data("mostafa-salts.csv")
                .Average(row =>
                    Math.Abs((Value(Property.SolidHeatCapacity, row["formula"]) / Number(row["cp_measured"])) - 1)
                ),
            0,
            0.04
        );

    [Fact]
    public void Groups_without_bonds_get_about_the_same_fitted_value_as_SMILES()
    {
        var hexane = Substance.FromSmiles("CCCCCC");
        Near(
            1,
            Estimator.Estimate(Property.LiquidHeatCapacity, hexane.Molecule!.Value).Value
                / Estimator.Estimate(Property.LiquidHeatCapacity, hexane).Value,
            0.03
        );
    }

    [Fact]
    public void Rules_of_thumb_give_their_constants_and_refuse_the_wrong_kind()
    {
        Assert.Equal(25, Rule("felder-rousseau", Substance.FromFormula("NaCl")));
        Assert.Equal(9.2, Rule("felder-rousseau", Substance.FromFormula("Fe")));
        Assert.Equal(56.5, Rule("walden", Substance.FromSmiles("c1ccccc1")));
        Assert.Equal(10.5, Rule("richard", Substance.FromFormula("Ar")));
        Near(50 - (8.314 * Math.Log(12)), Rule("dannenfelser-yalkowsky", Substance.FromSmiles("c1ccccc1")), 0.002);
        Refused(RefusalKind.NotCovered, () => Rule("walden", Substance.FromFormula("NaCl")), "organic");
        Refused(RefusalKind.NotCovered, () => Rule("richard", Substance.FromFormula("NaNO3")), "spherical");

        static double Rule(string name, Substance substance) =>
            Estimator
                .Estimate(
                    Property.FusionEntropy,
                    substance,
                    new() { SymmetryNumber = 12, Flexibility = 1 },
                    Named(name)
                )
                .Value;
    }

    [Fact]
    public void Solar_salt_mixes_ideally_by_mass()
    {
        var (sodium, potassium) = (Substance.FromFormula("NaNO3"), Substance.FromFormula("KNO3"));
        var solar = Substance.Mix(MixtureBasis.Mass, (sodium, 60), (potassium, 40));
        Near(0.6408, solar.Components[0].MoleFraction, 1e-4);
        Near((0.6 * PerKilogram(sodium)) + (0.4 * PerKilogram(potassium)), PerKilogram(solar), 1e-6);
        Refused(RefusalKind.InvalidValue, () => Substance.Mix(MixtureBasis.Moles, (sodium, 1), (potassium, 0)));

        static double PerKilogram(Substance substance) =>
            Estimator.Estimate(Property.LiquidHeatCapacity, substance).ValuePerKilogram!.Value;
    }

    private static double Value(Property property, string formula) =>
        Estimator.TryEstimate(property, Substance.FromFormula(formula), out var estimate, out _)
            ? estimate.Value
            : double.NaN;
}
