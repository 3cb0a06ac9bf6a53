namespace ThermoTyped.Tests;

public class DataSheetTests : CommandTest
{
    private const string Waxes = """
        name,cp_solid (kJ/(kg K)),cp_liquid (kJ/(kg K)),melting_point (°C),melting_width (K),fusion_enthalpy (kJ/kg),density (g/cm3),enthalpy (kJ/kg)
        Wax28,2.0,2.2,28,2,250,0.88,
        Curved,2,2,,,,0.88,0@20C; 20@30C; 230@35C; 240@40C
        """;

    public static DataSheet Wax { get; } =
        new("Wax28")
        {
            SolidHeatCapacity = SpecificHeatCapacity.FromJoulesPerKilogramKelvin(2000),
            LiquidHeatCapacity = SpecificHeatCapacity.FromJoulesPerKilogramKelvin(2200),
            MeltingPoint = Temperature.FromCelsius(28),
            MushyWidth = 2,
            EnthalpyOfMelting = SpecificEnthalpy.FromJoulesPerKilogram(250_000),
            Density = MassDensity.FromKilogramsPerCubicMetre(880),
            MeltDensity = MassDensity.FromKilogramsPerCubicMetre(760),
        };

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_sheet_gives_its_heats_per_kilogram(double width)
    {
        var wax = Material.FromDataSheet(Wax with { MushyWidth = width }).PerKilogram();

        Near((8 * 2000) + 250_000 + (12 * 2200), EnthalpyAt(wax, 40) - EnthalpyAt(wax, 20), 1e-6);
        Near(0, EnthalpyAt(wax, 25), 1e-6);
        var half = wax.State(SpecificEnthalpy.FromJoulesPerKilogram((EnthalpyAt(wax, 27) + EnthalpyAt(wax, 29)) / 2));
        Near(28, half.Temperature.Celsius, 1e-9);
        Near(0.5, half.LiquidFraction, 1e-3);
    }

    [Fact]
    public void Its_density_runs_from_the_solids_to_the_liquids()
    {
        var wax = Material.FromDataSheet(Wax);

        Assert.Equal(
            [880, 820, 760],
            new[] { 20, 28, 40 }.Select(celsius =>
                Math.Round(wax.Density(Temperature.FromCelsius(celsius)).KilogramsPerCubicMetre, 6)
            )
        );
        Near(880 * 2000, wax.HeatCapacityPerVolume(Temperature.FromCelsius(20)).JoulesPerCubicMetreKelvin, 1e-6);
    }

    [Fact]
    public void What_needs_a_molar_mass_is_refused()
    {
        var wax = Material.FromDataSheet(Wax);

        Refused(RefusalKind.MissingInput, () => wax.HeatCapacity(Kelvin(300)), "no molar mass");
        Refused(RefusalKind.MissingInput, () => wax.State(Joules(0)), "no molar mass");
        Refused(RefusalKind.MissingInput, () => wax.EnthalpyInterval(Kelvin(300)), "no molar mass");
        Refused(RefusalKind.MissingInput, () => Export.Create(ExportFormat.Janaf, [new(wax)]), "no molar mass");
        Assert.False(wax.TryEvaluate(Kelvin(300), out _, out _));
        Assert.False(wax.TryState(Joules(0), out _, out _));
    }

    [Fact]
    public void With_no_compound_a_given_curve_tells_the_mass()
    {
        var curve = HeatCapacityCurve.Create(
            new() { Constant = 100 },
            Kelvin(250),
            Kelvin(400),
            MolarMass.FromGramsPerMole(50)
        );

        var material = Material.Create(Substance.Unspecified, new() { Solid = curve });

        Near(2000, material.PerKilogram().HeatCapacity(Kelvin(300)).JoulesPerKilogramKelvin, 1e-9);
    }

    [Fact]
    public void An_enthalpy_curve_is_followed_and_tells_what_is_molten()
    {
        var material = Material.Create(
            Substance.Parse("Curved", catalogue: Method.FromTable("waxes", Waxes).Catalogue)
        );
        var curved = material.PerKilogram();

        Near(20_000 + (42_000 * 2), EnthalpyAt(curved, 32) - EnthalpyAt(curved, 20), 1e-6);
        Near(2000 * 20, EnthalpyAt(curved, 60) - EnthalpyAt(curved, 40), 1e-6);
        Assert.Equal(
            [0, 0.4, 1],
            new[] { 29, 32, 36 }.Select(celsius =>
                Math.Round(curved.LiquidFraction(Temperature.FromCelsius(celsius)), 9)
            )
        );
        Near(32.5, material.MeltingPoint!.Value.Celsius, 1e-9);
    }

    [Fact]
    public void A_curve_that_only_bends_does_not_melt_and_ends_with_its_points()
    {
        (double Kelvin, double Enthalpy)[] points = [(300, 0), (400, 80_000), (500, 170_000), (600, 270_000)];

        var rock = Material.FromDataSheet(
            new("rock")
            {
                EnthalpyCurve =
                [
                    .. points.Select(point =>
                        (Kelvin(point.Kelvin), SpecificEnthalpy.FromJoulesPerKilogram(point.Enthalpy))
                    ),
                ],
            }
        );

        Assert.Equal((null, 300, 600), (rock.MeltingPoint, rock.MinTemperature.Kelvin, rock.MaxTemperature.Kelvin));
        Assert.Equal(0, rock.LiquidFraction(Kelvin(590)));
    }

    [Theory]
    [InlineData("name,cp_solid,melting_point\nA,2000,300", "needs the heat of melting")]
    [InlineData("name,cp_solid,cp_liquid\nA,2000,2200", "needs one Cp")]
    [InlineData("name,cp_solid (J/(mol K))\nA,200", "no molar mass")]
    [InlineData("name,cp_solid,densty\nA,2000,800", "meant to be density")]
    [InlineData("name,cp_solid\nA,-1", "positive")]
    [InlineData("name,cp_solid\nA,2000\na,2100", "repeats")]
    [InlineData("name,enthalpy\nA,5000@300; 0@310", "must rise")]
    public void A_faulty_row_is_refused_with_its_line(string table, string says) =>
        Refused(RefusalKind.Syntax, () => Method.FromTable("sheets", table), "sheets, line", says);

    [Fact]
    public void A_value_in_another_unit_is_named()
    {
        var slipped = Material.FromDataSheet(
            Wax with
            {
                EnthalpyOfMelting = SpecificEnthalpy.FromJoulesPerKilogram(250),
            }
        );

        Warns("Is it in kJ/kg?", slipped.Warnings);
        Assert.Empty(Material.FromDataSheet(Wax).Warnings);
    }

    [Fact]
    public void The_command_line_finds_a_material_by_its_name()
    {
        var path = InFolder("waxes.csv");
        File.WriteAllText(path, Waxes);

        var heat = Run("heat Wax28 --from 20C --to 28C --format csv --table", "", path).ReadRows().Single();
        var plot = Run("plot Wax28 KNO3 --quantity enthalpy --table", "", path);

        Near((7 * 2000) + 2100 + 125_000, Number(heat["value_per_kg"]), 1e-3);
        Assert.Equal("", heat["value"]);
        Assert.Contains("kJ/kg", plot.Out);
        Assert.Contains("no molar mass", Run("estimate Wax28 --table", "", path).Error);
        Assert.Contains(
            "from its data sheet",
            Run("heat Wax28 --from 20C --to 40C --melting-point 30C --table", "", path).Error
        );
    }

    private static double EnthalpyAt(SpecificProperties material, double celsius) =>
        material.Enthalpy(Temperature.FromCelsius(celsius)).JoulesPerKilogram;
}
