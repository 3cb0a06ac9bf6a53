namespace ThermoTyped.Tests;

public class CompositeTests
{
    private static readonly Material Wax = Material.FromDataSheet(DataSheetTests.Wax);
    private static readonly Material Graphite = Material.Create(Substance.Parse("C"));

    [Fact]
    public void Its_heat_volume_and_melt_are_the_weighted_sums_of_its_parts()
    {
        var random = new Random(1);
        Material[] stock =
        [
            Wax,
            Graphite,
            Material.FromDataSheet(DataSheetTests.Wax with { MushyWidth = 0, MeltingPoint = Kelvin(402) }),
            Material.Create(Substance.Parse("KNO3")),
            Material.Create(Substance.Parse("NaNO3"), new() { MushyWidth = 10 }),
            Material.Create(Substance.Parse("LiFePO4")),
            Material.Create(Substance.Parse("LiNO3:50 Sn:50 wt%")),
            Material.Combine((Wax, 1), (Graphite, 1)),
        ];
        for (var round = 0; round < 40; round++)
        {
            (Material Material, double Share)[] parts =
            [
                .. random.GetItems(stock, random.Next(1, 5)).Select(material => (material, 0.1 + random.NextDouble())),
            ];
            var composite = Material.Combine(parts);
            var perKilogram = composite.PerKilogram();
            double[] kelvins =
            [
                .. Enumerable
                    .Range(0, 50)
                    .Select(_ =>
                        double.Lerp(
                            composite.MinTemperature.Kelvin,
                            composite.MaxTemperature.Kelvin,
                            random.NextDouble()
                        )
                    ),
            ];
            var (enthalpies, back, molten) = (new double[50], new double[50], new double[50]);

            perKilogram.Enthalpy(kelvins, enthalpies);
            perKilogram.State(enthalpies, back, molten);

            for (var i = 0; i < kelvins.Length; i++)
            {
                var temperature = Kelvin(kelvins[i]);
                Near(
                    Mean(material => material.PerKilogram().Enthalpy(temperature).JoulesPerKilogram),
                    enthalpies[i],
                    1e-3,
                    "H"
                );
                Near(Mean(material => material.LiquidFraction(temperature)), molten[i], 0.01, "molten");
                Near(
                    1,
                    Mean(material => 1 / material.Density(temperature).KilogramsPerCubicMetre)
                        * composite.Density(temperature).KilogramsPerCubicMetre,
                    1e-3,
                    "volume"
                );
                Near(kelvins[i], back[i], 1e-6, "T");
            }

            double Mean(Func<Material, double> value) =>
                parts.Sum(part => part.Share * value(part.Material)) / parts.Sum(part => part.Share);
        }
    }

    [Fact]
    public void Parts_with_formulas_give_a_molar_mass_and_an_interval()
    {
        var nitrate = Material.Create(Substance.Parse("NaNO3"));

        var composite = Material.Combine((nitrate, 84.995), (Graphite, 12.011));

        var (low, high) = composite.EnthalpyInterval(Kelvin(650));
        Near(
            (nitrate.Enthalpy(Kelvin(650)) + Graphite.Enthalpy(Kelvin(650))).JoulesPerMole / 2,
            composite.Enthalpy(Kelvin(650)).JoulesPerMole,
            1
        );
        Near((WidthOf(nitrate) + WidthOf(Graphite)) / 2, (high - low).JoulesPerMole, 20);
        Assert.Equal(nitrate.MeltingPoint, composite.MeltingPoint);

        static double WidthOf(Material material) =>
            (material.EnthalpyInterval(Kelvin(650)).High - material.EnthalpyInterval(Kelvin(650)).Low).JoulesPerMole;
    }

    [Fact]
    public void A_part_with_no_formula_leaves_only_values_per_kilogram() =>
        Refused(
            RefusalKind.MissingInput,
            () => Material.Combine((Wax, 85), (Graphite, 15)).Enthalpy(Kelvin(300)),
            "no molar mass"
        );

    [Fact]
    public void A_part_that_holds_its_edges_sets_no_limit()
    {
        var holding = Material.FromDataSheet(
            DataSheetTests.Wax with
            {
                MaxTemperature = Kelvin(320),
                OutOfRange = OutOfRange.HoldEdge,
            }
        );

        var composite = Material.Combine((holding, 1), (Graphite, 1)).PerKilogram();

        var ofGraphite = Graphite.PerKilogram().HeatCapacity(Kelvin(900)).JoulesPerKilogramKelvin;
        Near((2200 + ofGraphite) / 2, composite.HeatCapacity(Kelvin(900)).JoulesPerKilogramKelvin, 1e-6);
    }

    [Fact]
    public void It_keeps_the_warnings_of_its_parts()
    {
        var slipped = Material.FromDataSheet(
            DataSheetTests.Wax with
            {
                Density = MassDensity.FromKilogramsPerCubicMetre(0.88),
            }
        );

        Warns("Wax28: The density is 0.88", Material.Combine((slipped, 1), (Graphite, 1)).Warnings);
    }

    [Fact]
    public void Bad_shares_and_ranges_are_refused()
    {
        var hot = Material.Create(Substance.Parse("NaCl"), new() { MinTemperature = Kelvin(900) });

        Refused(RefusalKind.InvalidValue, () => Material.Combine((Wax, -1), (Graphite, 2)));
        Refused(RefusalKind.InvalidValue, () => Material.Combine((Wax, double.NaN), (Graphite, 2)));
        Refused(RefusalKind.InvalidValue, () => Material.Combine());
        Refused(RefusalKind.OutOfRange, () => Material.Combine((Wax, 1), (hot, 1)), "share no range");
    }
}
