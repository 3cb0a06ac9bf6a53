namespace ThermoTyped.Tests;

public class CheckedTableTests
{
    private const string Header = "formula,state,from_K,to_K,a,b,entry_enthalpy,density\n";
    private const string Melt = "KNO3,liquid,607,700,141,0,9800,\n";

    [Theory]
    [InlineData("KNO3,solid,298,607,1150,0,,\n" + Melt, "Line 2", "Is it in J/(kg K)?")]
    [InlineData("KNO3,solid,298,607,1.15,0,,\n" + Melt, "Line 2", "Is it in kJ/(kg K)?")]
    [InlineData("KNO3,solid,298,607,27,0,,\n" + Melt, "Line 2", "Is it in cal/(mol K)?")]
    [InlineData("KNO3,solid,298,607,61,0.119,,\n" + Melt, "Line 2", "should be 119?")]
    [InlineData("KNO3,solid,298,607,115,0,,2.1\n" + Melt, "Line 2", "Is it in g/cm³?")]
    [InlineData("KNO3,solid,298,607,115,0,,\nKNO3,liquid,607,700,141,0,9.8,\n", "Line 3", "Is it in kJ/mol?")]
    [InlineData("KNO3,solid,298,607,115,0,,\nKNO3,liquid,607,700,400,0,9800,\n", "Line 3", "jumps so far")]
    [InlineData("KNO3,solid,25,334,115,0,,\nKNO3,liquid,334,700,141,0,9800,\n", "Line 2", "in °C?")]
    [InlineData("KNO3,solid,298,607,290,0,,\n", "In the table", "far from the expected")]
    public void A_slip_is_named_on_the_answers_that_use_it(string rows, string place, string says) =>
        Assert.Contains(Heat(Header + rows).Warnings, warning => warning.Contains(place) && warning.Contains(says));

    [Fact]
    public void Our_own_table_has_no_slip_when_a_user_loads_it()
    {
        var table = Method.FromTable("copy", File.ReadAllText(DataPath("substances.csv")));
        var substances = CommonFormulas()
            .Select(formula => Substance.Parse(formula))
            .Concat(CommonSmiles().Select(Substance.FromSmiles));
        Property[] properties =
        [
            Property.SolidHeatCapacity,
            Property.LiquidHeatCapacity,
            Property.FusionEnthalpy,
            Property.SolidEntropy,
        ];

        var warnings =
            from substance in substances
            from property in properties
            from warning in Estimator.TryEstimate(property, substance, out var estimate, out _, method: table)
                ? estimate.Warnings
                : []
            where warning.Contains("is doubtful") || warning.Contains("In the table copy")
            select $"{substance}: {warning}";

        Assert.Empty(warnings);
    }

    [Fact]
    public void A_header_may_state_its_unit()
    {
        const string Table =
            "formula,state,from (°C),to_K [°C],a (kJ/(kg K)),b,entry_enthalpy (kJ/kg),density (g/cm3)\n"
            + "KNO3,solid,25,334,1,0.4,,2.1\nKNO3,liquid,334,400,1.4,0,100,\n";

        var heat = Heat(Table);

        var ofSolid = (607.15 - 300) + (0.0002 * ((607.15 * 607.15) - (300 * 300)));
        Near(1000 * (ofSolid + 100 + (1.4 * (650 - 607.15))), heat.ValuePerKilogram, 1e-3);
        Near(2100, heat.Density!.Value, 1e-9);
        Assert.Empty(heat.Warnings);
    }

    [Theory]
    [InlineData("entry_enthalpie", "Is it meant to be entry_enthalpy?")]
    [InlineData("EntryEnthalpy", "Is it meant to be entry_enthalpy?")]
    [InlineData("entry_enthalpy (eV)", "its unit is none of")]
    public void A_column_that_is_nearly_ours_gets_a_warning(string column, string says) =>
        Warns(
            says,
            Heat(
                $"formula,state,from_K,to_K,a,{column}\nKNO3,solid,298,607,115,\nKNO3,liquid,607,700,141,9800\n"
            ).Warnings
        );

    [Fact]
    public void Other_columns_get_none() =>
        Assert.Empty(
            Heat(
                "formula,state,from_K,to_K,a,source,date,notes\nKNO3,solid,298,607,115,x,y,z\nKNO3,liquid,607,700,141,,,\n"
            ).Warnings
        );

    [Fact]
    public void Shomates_columns_are_read_as_his()
    {
        var table = Method.FromTable(
            "nist",
            "formula,state,from_K,to_K,A,B,C,D,E\nKCl,solid,298,1000,40,20,-4,8,0.5\n"
        );

        var cp = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse("KCl"), At(500), table);

        Near(40 + (20 * 0.5) - (4 * 0.25) + (8 * 0.125) + (0.5 / 0.25), cp.Value, 1e-9);
    }

    [Theory]
    [InlineData("Solar Salt", "KNO3:40 NaNO3:60 wt%")]
    [InlineData("NaNO3-KNO3 (64.1-35.9 mol%)", "Solar Salt")]
    public void A_row_may_be_a_mixture(string written, string asked)
    {
        var table = Method.FromTable(
            "lab",
            $"formula,state,from_K,to_K,a (J/(kg K)),entry_enthalpy (kJ/kg)\n{written},solid,298.15,500,1200,\n{written},liquid,500,850,1500,110\n"
        );
        var mixture = Substance.Parse(asked);

        var heat = HeatDuty.Between(mixture, Kelvin(300), Kelvin(800), new() { Methods = [table] });
        var cp = Estimator.Estimate(Property.LiquidHeatCapacity, mixture, At(700), table);

        Near((200 * 1200) + 110_000 + (300 * 1500), heat.ValuePerKilogram, 100);
        Near(1500, cp.ValuePerKilogram!.Value, 0.1);
        Assert.Equal(Kelvin(500), Material.Create(mixture, new() { Methods = [table] }).MeltingPoint);
        Assert.NotNull(heat.Density);
    }

    [Theory]
    [InlineData("ethanol:50 water:50 mol%", "lab")]
    [InlineData("ethanol:55 water:45 mol%", "reference")]
    [InlineData("dimethyl ether:50 water:50 mol%", "reference")]
    public void A_mixtures_row_is_of_its_own_components_and_shares(string asked, string method)
    {
        var table = Method.FromTable("lab", "formula,state,from_K,to_K,a\nwater:1 ethanol:1 mol%,liquid,240,340,107\n");

        Assert.Equal(
            method,
            Estimator.Estimate(Property.LiquidHeatCapacity, Substance.Parse(asked), At(245), table).Method.Split('+')[0]
        );
    }

    [Fact]
    public void A_given_curve_is_judged_alike()
    {
        var nitrate = Substance.Parse("KNO3");

        Warns("Is it in J/(kg K)?", WarningsOf(1150, 298));
        Warns("in °C?", WarningsOf(115, 25));
        Assert.Empty(WarningsOf(115, 298));

        IEnumerable<string> WarningsOf(double cp, double cold) =>
            Material
                .Create(
                    nitrate,
                    new()
                    {
                        Solid = HeatCapacityCurve.Create(
                            new() { Constant = cp },
                            Kelvin(cold),
                            Kelvin(400),
                            nitrate.MolarMass
                        ),
                    }
                )
                .Warnings;
    }

    [Fact]
    public void Reading_a_table_stops_when_the_compiler_cancels()
    {
        using var cancellation = new CancellationTokenSource();
        var csv = new Chemistry.CsvTable(Header + Melt, [], cancellation.Token);

        cancellation.Cancel();

        Assert.Throws<OperationCanceledException>(() => new Chemistry.TabulatedReader(csv).Read());
    }

    private static HeatDuty Heat(string table) =>
        HeatDuty.Between(
            Substance.Parse("KNO3"),
            Kelvin(300),
            Kelvin(650),
            new() { Methods = [Method.FromTable("lab", table)] }
        );
}
