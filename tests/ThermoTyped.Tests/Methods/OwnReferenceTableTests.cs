namespace ThermoTyped.Tests;

public class OwnReferenceTableTests
{
    private const string Header = "formula,smiles,state,from_K,to_K,a,b,entry_enthalpy,formation_enthalpy\n";

    private const string Rows = """
        AgNO3,,liquid,483,700,130,0,12000,
        AgNO3,,solid,300,433,40,180,,-124400
        AgNO3,,solid,433,483,110,0,2500,
        KNO3,,liquid,610,800,150,0,,
        ,CC(C)CCC,liquid,200,330,194,0,,
        """;

    private static readonly Method Lab = Method.FromTable("lab", Header + Rows);

    [Fact]
    public void A_users_solid_settles_the_state_as_far_as_it_goes()
    {
        const string Table = "formula,state,from_K,to_K,a,b,c,d,stable_to_K\nLiFePO4,solid,273,900,110,90,0,0,";

        Warns("No melting point is known", WarningsWith(Table, 1200));
        Assert.Empty(WarningsWith(Table, 800));
        Assert.Empty(WarningsWith(Table + "850", 800));

        static IEnumerable<string> WarningsWith(string table, double hot)
        {
            var options = new MaterialOptions { Methods = [Method.FromTable("lab", table)] };
            return HeatDuty.Between(Substance.Parse("LiFePO4"), Kelvin(300), Kelvin(hot), options).Warnings;
        }
    }

    [Fact]
    public void A_given_melt_is_joined_to_the_solid_at_the_users_melting_point()
    {
        const string Table = """
            formula,state,from_K,to_K,a,b,c,d,entry_enthalpy
            AgNO3,solid,273,483,100,0,0,0,
            AgNO3,liquid,483,600,128,0,0,0,11700
            """;
        var nitrate = Substance.Parse("AgNO3");
        var melt = HeatCapacityCurve.Create(new() { Constant = 128 }, Kelvin(480), Kelvin(600), nitrate.MolarMass);

        var material = Material.Create(nitrate, new() { Liquid = melt, Methods = [Method.FromTable("lab", Table)] });

        Near((100 * (483 - 298.15)) + 11_700 + (128 * 17), material.Enthalpy(Kelvin(500)).JoulesPerMole, 1e-3);
    }

    [Fact]
    public void Its_rows_make_a_material()
    {
        var material = Material.Create(Substance.Parse("silver nitrate"), new() { Methods = [Lab] });

        var rise = material.Enthalpy(Kelvin(500)).JoulesPerMole - material.Enthalpy(Kelvin(300)).JoulesPerMole;
        var coldCrystal = (40 * 133) + (0.18 * ((433 * 433) - (300 * 300)) / 2);
        Near(coldCrystal + 2500 + (110 * 50) + 12_000 + (130 * 17), rise, 1e-7);
        Assert.All(material.Estimates, piece =>
            Assert.Equal(("lab", ValueSource.Tabulated), (piece.Method, piece.Source))
        );
    }

    [Theory]
    [InlineData("KNO3", "liquid-cp", "lab")]
    [InlineData("KNO3", "fusion-enthalpy", "reference")]
    [InlineData("NaCl", "solid-entropy", "reference")]
    [InlineData("AgNO3", "formation-enthalpy", "lab")]
    [InlineData("AgNO2", "solid-entropy", "fitted")]
    public void It_goes_before_ours_and_ours_before_an_estimate(string formula, string property, string method)
    {
        var asked = Property.All.Single(one => one.Name == property);
        Assert.Equal(method, Estimator.Run(asked, Substance.Parse(formula), At(700), Lab).Value.Method);
    }

    [Fact]
    public void A_method_listed_after_it_takes_what_it_lacks()
    {
        var options = new MaterialOptions { Methods = [Lab, Mostafa.Method] };

        Assert.Equal("mostafa", Material.Create(Substance.Parse("NaCl"), options).Estimates.Single().Method);
        Assert.Equal(Kelvin(483), Material.Create(Substance.Parse("AgNO3"), options).MeltingPoint);
    }

    [Theory]
    [InlineData("CCCC(C)C", "lab")]
    [InlineData("C(CC)C(C)C", "lab")]
    [InlineData("CCC(C)CC", "reference")]
    public void A_molecule_is_not_its_isomer_with_the_same_groups(string smiles, string method) =>
        Assert.Equal(
            method,
            Estimator.Estimate(Property.LiquidHeatCapacity, Substance.FromSmiles(smiles), method: Lab).Method
        );

    [Theory]
    [InlineData("NaCl,,vapour,300,400,50,0,,", "line 2", "solid, liquid or gas")]
    [InlineData("", "line 1", "no rows")]
    [InlineData("NaCl,,solid,400,300,50,0,,", "line 2", "must rise")]
    [InlineData("NaCl,,solid,300,400,50,,,", "line 2", "an empty cell is not zero")]
    [InlineData("NaCl,,solid,300,400,50,-150,,", "line 2", "positive all over")]
    [InlineData("NaCl,,solid,300,400,50,0,100,", "line 2", "first row of the phase that is entered")]
    [InlineData("NaCl,,liquid,300,400,50,0,-1,", "line 2", "must be positive")]
    [InlineData("table salt,,solid,300,400,50,0,,", "line 2", "NaCl")]
    [InlineData("C2H6O,,liquid,300,400,50,0,,", "line 2", "smiles")]
    [InlineData("NaCl,,solid,300,400,50,0,,\nClNa,,solid,350,500,50,0,,", "line 3", "go on from")]
    [InlineData("NaCl,,solid,300,400,50,0,,\nNaCl,,solid,450,500,50,0,,", "line 3", "go on from")]
    [InlineData("NaCl,,solid,300,400,50,0,,\nNaCl,,liquid,350,500,50,0,,", "line 3", "must not start below")]
    [InlineData("NaCl,,solid,300,400,50,0,,1\nNaCl,,solid,400,500,50,0,,2", "line 3", "another formation_enthalpy")]
    public void A_fault_is_refused_with_its_line(string rows, string line, string says) =>
        Refused(RefusalKind.Syntax, () => Method.FromTable("lab", Header + rows), line, says);

    [Fact]
    public void A_point_that_may_mark_thousands_is_refused()
    {
        const string Table = "formula;state;from_K;to_K;a;entry_enthalpy\nNaCl;liquid;1074;1500;67,9;28.200";
        Refused(RefusalKind.Syntax, () => Method.FromTable("lab", Table), "'28.200' has two readings");
    }

    [Fact]
    public void A_missing_column_is_named() =>
        Refused(RefusalKind.Syntax, () => Method.FromTable("lab", "formula,state,from_K,a\nNaCl,solid,300,50"), "to_K");
}
