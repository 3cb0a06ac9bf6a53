using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

/// <summary>Materials whose range, pieces or mushy zone do not sit where 298.15 K is.</summary>
public class MaterialRangeTests
{
    private static readonly Salt Halite = Na[1] + Cl[1];

    // The NIST WebBook's Shomate constants for molten NaCl, after JANAF.
    private static readonly HeatCapacityCurve Melt = HeatCapacityCurve.Create(
        CurveTerms.Shomate(-42.4478, 113.526, -43.6466, 5.89663, 39.1386),
        Kelvin(1074),
        Kelvin(2500),
        Halite.MolarMass
    );

    [Fact]
    public void A_melts_curve_is_not_followed_down_to_room_temperature()
    {
        // JANAF's supercooled liquid gives 49.6 kJ/mol, and the formula followed down 108.
        Near(49_600, Melt.Enthalpy(Kelvin(1100)).JoulesPerMole, 8000);
    }

    [Fact]
    public void A_melts_curve_alone_is_joined_to_the_crystal_and_says_so()
    {
        var alone = Material.Create(Halite, new() { Liquid = Melt });

        // JANAF, from the crystal at 298.15 K.
        Near(74_900, H(alone, 1100), 500);
        Assert.Equal(Kelvin(1074), alone.MinTemperature);
        Warns("counted from the solid", alone.Warnings);
        Near(-411_260 + 74_900, ExportedEnthalpy(alone, 1100), 600);
    }

    [Fact]
    public void An_anchor_fixes_H_and_S()
    {
        var anchored = Melt.WithAnchor(Kelvin(1100), Joules(49_600), Entropy(80));
        var material = Material.Create(
            Halite,
            new()
            {
                Liquid = anchored,
                FormationEnthalpy = Joules(-385_900),
                StandardEntropy = Entropy(95),
            }
        );

        Near(49_600, anchored.Enthalpy(Kelvin(1100)).JoulesPerMole, 1e-6);
        Near(49_600, H(material, 1100), 1e-6);
        Near(80, material.Entropy(Kelvin(1100)).JoulesPerMoleKelvin, 1e-9);
        Near(-385_900 + 49_600, ExportedEnthalpy(material, 1100), 1e-3);
        Refused(RefusalKind.OutOfRange, () => Melt.WithAnchor(Kelvin(500), Joules(0), Entropy(0)));
    }

    [Fact]
    public void An_export_is_refused_if_its_origin_is_unclear()
    {
        var unknown = Material.Create(Substance.FromFormula("RbBrO3"), new() { Liquid = Melt });
        var ambiguous = Material.Create(Halite, new() { Liquid = Melt, FormationEnthalpy = Joules(-385_900) });

        Warns("only as differences", unknown.Warnings);
        Assert.All([unknown, ambiguous], material =>
            Refused(
                RefusalKind.MissingInput,
                () => Export.Create(ExportFormat.Cantera, new ExportItem(material)),
                "anchor"
            )
        );
    }

    [Theory]
    [InlineData("NaCl", 1074, 1500, 1)]
    [InlineData("NaCl", 500, 900, 0)]
    [InlineData("KNO3", 410, 600, 0)]
    [InlineData("Solar Salt", 550, 850, 1)]
    [InlineData("LiFePO4", 120, 250, 0)]
    public void A_part_of_the_range_has_the_values_of_the_whole(string name, double min, double max, double molten)
    {
        var substance = Substance.Parse(name);
        var whole = Material.Create(substance, new() { MinTemperature = Kelvin(Math.Min(min, 298.15)) });

        var part = Material.Create(substance, new() { MinTemperature = Kelvin(min), MaxTemperature = Kelvin(max) });

        var middle = Kelvin((min + max) / 2);
        Assert.Equal(
            (Kelvin(min), Kelvin(max)),
            (part.PerKilogram().MinTemperature, part.PerKilogram().MaxTemperature)
        );
        Near(H(whole, middle.Kelvin), H(part, middle.Kelvin), 1e-6);
        Near(whole.Entropy(middle).JoulesPerMoleKelvin, part.Entropy(middle).JoulesPerMoleKelvin, 1e-9);
        Assert.Equal([molten, molten], [part.LiquidFraction(Kelvin(min)), part.LiquidFraction(Kelvin(max))]);
        var width = whole.EnthalpyInterval(middle).High.JoulesPerMole - H(whole, middle.Kelvin);
        Near(width, part.EnthalpyInterval(middle).High.JoulesPerMole - H(part, middle.Kelvin), 0.01 * width);
    }

    [Fact]
    public void A_melt_alone_needs_no_solid()
    {
        var options = new MaterialOptions { MeltingPoint = Kelvin(4150) };

        var melt = Material.Create(Substance.FromFormula("Ta4HfC5"), options with { MinTemperature = Kelvin(4150) });

        Assert.False(Material.TryCreate(Substance.FromFormula("Ta4HfC5"), options, out _, out _));
        Assert.Equal(1, melt.LiquidFraction(Kelvin(4200)));
    }

    [Fact]
    public void The_range_may_end_below_a_given_melting_point()
    {
        var options = new MaterialOptions
        {
            MeltingPoint = Kelvin(580),
            MaxTemperature = Kelvin(500),
            Transitions = [new(Kelvin(549), Joules(4000))],
            MushyWidth = 10,
        };

        Assert.Equal(Kelvin(500), Material.Create(Na[1] + NO3[1], options).MaxTemperature);
        Refused(
            RefusalKind.InvalidValue,
            () => Material.Create(Na[1] + NO3[1], options with { MaxTemperature = Kelvin(578) }),
            "mushy"
        );
    }

    [Fact]
    public void A_curve_for_another_formula_unit_is_rescaled_but_one_for_the_same_is_not()
    {
        HeatCapacityCurve Alumina(double grams) =>
            HeatCapacityCurve.Create(
                new() { Constant = 79 },
                Kelvin(273),
                Kelvin(400),
                MolarMass.FromGramsPerMole(grams)
            );

        var half = Material.Create(Al[1] + O[1.5], new() { Solid = Alumina(101.96) });
        var whole = Material.Create(Al[2] + O[3], new() { Solid = Alumina(102) });

        Near(79 / 0.10196, half.PerKilogram().HeatCapacity(Kelvin(300)).JoulesPerKilogramKelvin, 1e-9);
        Assert.Equal(Cp(79), whole.HeatCapacity(Kelvin(300)));
    }

    [Fact]
    public void A_curve_may_be_written_per_kilogram()
    {
        var terms = new CurveTerms { Constant = 1443, Linear = 0.172 } * Halite.MolarMass;

        var curve = HeatCapacityCurve.Create(terms, Kelvin(290), Kelvin(900), Halite.MolarMass);

        Near(1443 + 86, curve.PerKilogram().HeatCapacity(Kelvin(500)).JoulesPerKilogramKelvin, 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_temperature_is_below_zero(bool extrapolates)
    {
        var options = new MaterialOptions { OutOfRange = OutOfRange.HoldEdge, Extrapolate = extrapolates };
        var material = Material.Create(Al[2] + O[3], options);
        double[] values = [.. Enumerable.Range(0, 100).Select(i => -1000.0 * i)];

        material.Temperature(values, values);

        Assert.All(values, kelvin => Assert.True(kelvin > 0));
        Assert.True(material.TryEvaluate(material.State(Joules(-1e9)).Temperature, out _, out _));
    }

    [Theory]
    [InlineData("Al2O3")]
    [InlineData("LiFePO4")]
    public void Extrapolation_opens_the_cold_end_only_when_asked_and_with_a_warning(string formula)
    {
        var substance = Substance.FromFormula(formula);
        var options = new MaterialOptions { Extrapolate = true };

        Assert.Equal(Material.Create(substance).MinTemperature, Material.Create(substance, options).MinTemperature);
        Warns("extrapolation", Material.Create(substance, options with { MinTemperature = Kelvin(20) }).Warnings);
    }

    [Theory]
    [InlineData(296)]
    [InlineData(301)]
    public void A_mushy_zone_around_room_temperature_leaves_H_outside_it_alone(double melting)
    {
        var wax = Substance.FromName("octadecane");
        var options = new MaterialOptions { MeltingPoint = Kelvin(melting) };

        var sharp = Material.Create(wax, options);
        var mushy = Material.Create(wax, options with { MushyWidth = 10 });

        Assert.All([280, 320], kelvin => Near(H(sharp, kelvin), H(mushy, kelvin), 1e-6));
    }

    [Fact]
    public void In_a_mushy_zone_the_intervals_hold_the_latent_heats()
    {
        var material = Material.Create(Ag[1] + NO3[1], new() { MeltingPoint = Kelvin(483), MushyWidth = 10 });
        double Top(double kelvin) => material.EnthalpyInterval(Kelvin(kelvin)).High.JoulesPerMole;

        var highest = material.HeatCapacityInterval(Kelvin(480)).High.JoulesPerMoleKelvin;

        Near((Top(488) - Top(478)) / 10, highest, 1e-3 * highest);
        Near((Top(488) + Top(478)) / 2, Top(483), 1e-6);
    }

    private static double H(Material material, double kelvin) => material.Enthalpy(Kelvin(kelvin)).JoulesPerMole;

    private static MolarEntropy Entropy(double value) => MolarEntropy.FromJoulesPerMoleKelvin(value);

    private static double ExportedEnthalpy(Material material, double kelvin) =>
        SpeciesList
            .Of(new(material), ExportFormat.Cantera)
            .Value[0]
            .Segments[0]
            .At(Kernels.CurveFunction.Enthalpy, kelvin);
}
