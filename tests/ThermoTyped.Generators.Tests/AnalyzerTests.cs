namespace ThermoTyped.Generators.Tests;

public class AnalyzerTests
{
    private const string Start =
        Consumer.Usings
        + "#pragma warning disable CS0219, CS8321, CS0414\nvar t = Temperature.Standard; var n = args.Length;\n";

    /// <summary>The marks «» stand around the text that the one diagnostic must underline.</summary>
    [Theory]
    [InlineData("Salt s = «Na[1] + SO4[1]»;", "TT010", "net charge is -1")]
    [InlineData("Salt s = «Na[1]»;", "TT010", "+1")]
    [InlineData(
        "Salt s = «La[0.8] + Sr[0.2] + Mn.III[1] + O[3]»;",
        "TT010",
        "mixed valence Mn+3:0.8 Mn+4:0.2, or with the vacancies of O-2:2.9"
    )]
    [InlineData("Salt s = «Zr[0.9] + Y[0.1] + O[2]»;", "TT010", "Balance it with the vacancies of O-2:1.95")]
    [InlineData("Salt F(double x) => «Na[1 - x] + K[x] + SO4[1]»;", "TT021", "net charge is -1, whatever")]
    [InlineData("Salt F(double x) { var rest = 1 - x; return «rest * Ca[1] + x * Mg[1] + Cl[1]»; }", "TT021", "+1")]
    [InlineData("Salt F(double x) => «Zr[1 - x] + Y[x] + O[2.5 - x / 2]»;", "TT021", "-1")]
    [InlineData("var x = 0.2; Salt s = «Na[1 - x] + Cl[1]»;", "TT021", "-0.2")]
    [InlineData("Salt s = «Na[n] + K[1]»;", "TT021", "of one sign")]
    [InlineData("Substance.Parse(«\"sodium nitrte\"»);", "TT022", "neither a formula")]
    [InlineData("Substance.Parse(«\"NaNO3:60 KNO3:40\"»);", "TT022", "mol% or wt%")]
    [InlineData("Substance.Parse(«\"NaNO3:60 Xx:40 wt%\"»);", "TT022", "In the component 'Xx'")]
    [InlineData("Substance.FromName(«\"iron oxide\"»);", "TT022", "Fe2O3")]
    [InlineData("Temperature.Parse(«\"300\"»);", "TT022", "in K")]
    [InlineData("MolarEnthalpy.Parse(«\"250 kJ/kg\"»);", "TT022", "in J/mol")]
    [InlineData("Mostafa.HeatCapacity(«Fe.III[1] + O[1]», t);", "TT010", "Fe+3:2 O-2:3")]
    [InlineData("Kopp.SolidHeatCapacity(«Na[2] + Cl[1]»);", "TT010", "+1")]
    [InlineData("Estimator.Estimate(Property.SolidHeatCapacity, «Na[2] + Cl[1]»);", "TT010", "+1")]
    [InlineData("Salt.From(«2 * (Na[1] + O[1]) + Ca[0.5]»);", "TT010", "-1")]
    [InlineData(
        "const int Two = 2; var three = 3; Ion ion = Na; var part = ion[Two] + Cl[three]; Salt s = «part + H2O[n]»;",
        "TT010",
        "-1"
    )]
    [InlineData(
        "Salt s = «F.Part + Cl[F.Count]»;"
            + "static class F { public static readonly IonTerm Part = Ca[1]; public static readonly double Count = 1; }",
        "TT010",
        "+1"
    )]
    [InlineData("Salt good = Na[1] + Cl[1]; Salt s = «good + Cl[1]»;", "TT010", "-1")]
    [InlineData("Func<Salt> f = () => «K[1] + O[1]»;", "TT010", "-1")]
    [InlineData("Mostafa.Curve(«Mn.IV[1] + O[2]»);", "TT011", "Mostafa has no solid Cp for Mn+4")]
    [InlineData(
        "Williams.LiquidHeatCapacity(«Na[2] + SeO4[1]»);",
        "TT011",
        "Mostafa (solid Cp), Williams (entropy of melting)"
    )]
    [InlineData("Salt s = Mn.IV[n] + O[2 * n]; Mostafa.Curve(«s»);", "TT011", "Mn+4")]
    [InlineData("Mostafa.Curve(«Salt.Parse(\"MnO2\")»);", "TT011", "Mn+4")]
    [InlineData(
        "Mostafa.Curve(«F.A»); static partial class F { [Formula(\"MnO2\")] public static partial Salt A { get; } }",
        "TT011",
        "Mn+4"
    )]
    [InlineData("Missenard.HeatCapacity(«AromaticCH[6]», t);", "TT011", "aCH")]
    [InlineData("Fitted.Curve(«Na[1] + SO4[1]»);", "TT010", "-1")]
    [InlineData(
        "Fitted.HeatCapacity(Mn.IV[1] + O[2], «Temperature.FromKelvin(25)»);",
        "TT013",
        "Fitted, 100 to 3000 K"
    )]
    [InlineData("Salt s = Na[«0»] + Cl[1];", "TT012", "not 0")]
    [InlineData("var s = «-2» * (Na[1] + Cl[1]);", "TT012", "not -2")]
    [InlineData("var s = CH3[«double.NaN»];", "TT012", "NaN")]
    [InlineData("Mostafa.HeatCapacity(Na[1] + Cl[1], «Temperature.FromKelvin(25)»);", "TT013", "273 to 2000 K")]
    [InlineData(
        "var hot = Temperature.FromCelsius(101); Missenard.HeatCapacity(CH3[2] + CH2[4], «hot»);",
        "TT013",
        "374.15 K"
    )]
    [InlineData("Williams.EnthalpyOfMelting(Na[1] + Cl[1], «Temperature.FromKelvin(-1)»);", "TT013", "above 0 K")]
    [InlineData("Salt.Parse(\"Ca«(»NO3\");", "TT014", "never closed")]
    [InlineData("Salt.Parse(\"CuSO4\\u00B75H2O«)»\");", "TT014", "closes nothing")]
    [InlineData("Salt.Parse(@\"Na2«Q»\");", "TT014", "not an element")]
    [InlineData("const string Text = \"NaCl2\"; Salt.Parse(«Text»);", "TT014", "no neutral split")]
    [InlineData("Salt.Parse(\"«I»TO\");", "TT014", "abbreviation")]
    [InlineData("Salt.Parse(\"«s»odium nitrate\");", "TT014", "NaNO3")]
    [InlineData("Salt.Parse(\"Mg_2_(Si«,»Al)O_4_\");", "TT014", "share a site")]
    [InlineData("Molecule.FromSmiles(\"C«1»CC\");", "TT014", "ring 1")]
    [InlineData(
        "static partial class F { [Formula(\"Na2S«0»4\")] public static partial Salt A { get; } }",
        "TT014",
        "Na2SO4"
    )]
    [InlineData(
        "static partial class F { [Smiles(\"CC«(»\")] public static partial Molecule A { get; } }",
        "TT014",
        "never closed"
    )]
    [InlineData("Molecule m = «CH3[1] + CH2[4]»;", "TT016", "open bonds")]
    [InlineData("class F { [Formula(\"NaCl\")] public Salt «A» { get; } }", "TT017", "static partial Salt A")]
    [InlineData("Salt s = n switch { 0 => «Na[1] + SO4[1]», 1 => Na[1] + Cl[1], _ => throw null! };", "TT010", "-1")]
    [InlineData("Salt s = n > 0 ? Na[1] + Cl[1] : n < 0 ? «K[2] + Cl[1]» : K[1] + Cl[1];", "TT010", "+1")]
    [InlineData("var x = n > 0 ? «Na[1] + SO4[1]» : Na[1] + Cl[1]; Mostafa.Curve(x);", "TT010", "-1")]
    [InlineData("Salt s = (n > 0 ? «Na[1]» : Ca[1]) + SO4[1];", "TT010", "-1")]
    [InlineData("Mostafa.Curve(n > 0 ? «Mn.IV[1] + O[2]» : Ca[1] + O[1]);", "TT011", "Mn+4")]
    [InlineData("foreach (Salt s in new[] { Na[1] + Cl[1], «Na[1] + SO4[1]» }) { }", "TT010", "-1")]
    [InlineData(
        "var all = new[] { Na[1] + Cl[1], «Na[1] + SO4[1]» }; foreach (var x in all) { Mostafa.Curve(x); }",
        "TT010",
        "-1"
    )]
    [InlineData("var all = new[] { Na[1] + Cl[1], «Na[1] + SO4[1]» }; Salt r = all[0], s = all[1];", "TT010", "-1")]
    [InlineData("Salt s = «F.Part»; static class F { public static IonTerm Part { get; } = Na[1]; }", "TT010", "+1")]
    [InlineData("Mostafa.Curve(«F.A»); static class F { public static Salt A => Mn.IV[1] + O[2]; }", "TT011", "Mn+4")]
    [InlineData("static class F { public static Salt A { get; } = «Na[1] + SO4[1]»; }", "TT010", "-1")]
    [InlineData("Substance.FromFormula(\"Ca«(»NO3\");", "TT014", "never closed")]
    [InlineData("Substance.FromFormula(\"«w»ater\");", "TT014", "FromName")]
    [InlineData("Substance.FromSmiles(\"C«1»CC\");", "TT014", "ring 1")]
    [InlineData("Substance.FromSplit(«\"Na+:1 SO4-2:1\"»);", "TT014", "net charge")]
    [InlineData("Substance.FromSplit(«\"CH3:1 CH2:1\"»);", "TT014", "open bonds")]
    [InlineData(
        "var x = Mn.IV[1] + O[2]; if (!Mostafa.TryCurve(x, out _, out _)) { Mostafa.Curve(«x»); }",
        "TT011",
        "Mn+4"
    )]
    [InlineData(
        "if (Mostafa.TryCurve(Ca[1] + O[1], out _, out _)) { Mostafa.Curve(«Mn.IV[1] + O[2]»); }",
        "TT011",
        "Mn+4"
    )]
    [InlineData(
        "var x = Mn.IV[1] + O[2]; if (Fitted.TryCurve(x, out _, out _)) { Mostafa.Curve(«x»); }",
        "TT011",
        "Mn+4"
    )]
    [InlineData("const double X = 0; if (X >= 0) { Salt s = Na[1] + Cl[1] + H2O[«X»]; }", "TT012", "not 0")]
    public void Wrong_chemistry_does_not_compile(string code, string id, string says)
    {
        var found = Assert.Single(new Consumer(Start + code.Replace("«", "").Replace("»", "")).Problems);
        Assert.Equal(id, found.Id);
        Assert.Equal(Start.Length + code.IndexOf('«'), found.Location.SourceSpan.Start);
        Assert.Equal(Start.Length + code.IndexOf('»') - 1, found.Location.SourceSpan.End);
        Assert.Contains(says, Consumer.Message(found));
    }

    [Theory]
    [InlineData("Salt s = Na[1] + CH3[1];")]
    [InlineData("var s = Fe[2];")]
    [InlineData("Mostafa.Curve(CH3[2]);")]
    public void Some_of_it_is_a_type_error(string code) =>
        Assert.StartsWith("CS", Assert.Single(new Consumer(Start + code).Problems).Id);

    [Theory]
    [InlineData("var part = Na[1] + SO4[1]; Salt s = part + K[1];")]
    [InlineData("Salt s = Fe.II[0.85] + Fe.III[0.1] + O[1];")]
    [InlineData("Salt s = Na[n] + SO4[1]; Salt r = n * Na[1] + SO4[1];")]
    [InlineData("for (var i = 1; i < 3; i++) { Salt s = Na[i] + SO4[1]; }")]
    [InlineData("foreach (var ion in new Ion[] { Na, K }) { Salt s = ion[1] + Cl[1]; }")]
    [InlineData("Salt s = (n > 0 ? Na[2] : Ca[1]) + SO4[1];")]
    [InlineData("Salt s = (n > 0 ? Na[1] : Ca[1]) + (n > 0 ? Cl[1] : O[1]);")]
    [InlineData("var x = n > 0 ? Na[1] + SO4[1] : Na[1] + Cl[1]; if (n == 0) { Salt s = x; }")]
    [InlineData("var x = n > 0 ? Na[1] + SO4[1] : Na[1] + Cl[1]; if (n > 0) { return; } Salt s = x;")]
    [InlineData("Salt s = true ? Na[1] + Cl[1] : Na[1] + SO4[1];")]
    [InlineData("var all = new[] { Na[1] + Cl[1], Na[1] + SO4[1] }; Salt s = all[n], r = all[1] + K[1];")]
    [InlineData("var all = new[] { Na[1] + SO4[1] }; all[0] = Na[1] + Cl[1]; Salt s = all[0];")]
    [InlineData("var all = new[] { Na[1] + SO4[1] }; Array.Fill(all, Na[1] + Cl[1]); Salt s = all[0];")]
    [InlineData("foreach (var x in new[] { Na[1] + Cl[1], Na[1] + SO4[1] }) { if (n++ == 0) { Salt s = x; } }")]
    [InlineData("foreach (var x in new[] { Na[1] + Cl[1], Na[1] + SO4[1] }) { Salt s = x; break; }")]
    [InlineData("Salt s = F.Part + SO4[1]; static class F { public static IonTerm Part { get; set; } = Na[1]; }")]
    [InlineData("Substance.FromFormula(\"NaCl2\"); Substance.FromFormula(\"Ni3Al\"); Substance.FromFormula(\"nacl\");")]
    [InlineData("Substance.FromSmiles(\"C[Si](C)(C)C\"); Substance.FromSplit(\"Na+:1 SO4-2:1\", n > 0);")]
    [InlineData("if (Substance.TryFromFormula(\"Ca(\", out _, out _)) { Substance.FromFormula(\"Ca(\"); }")]
    [InlineData("var x = Mn.IV[1] + O[2]; if (Mostafa.TryCurve(x, out _, out _)) { Mostafa.HeatCapacity(x, t); }")]
    [InlineData("Salt x = Mn.IV[1] + O[2]; if (!Mostafa.TryCurve(x, out _, out _)) { return; } Mostafa.Curve(x);")]
    [InlineData(
        "var x = Mn.IV[1] + O[2]; var ok = Mostafa.TryCurve(x, out _, out _); _ = ok && n > 0 ? Mostafa.Curve(x) : default;"
    )]
    [InlineData("var x = Na[1] + SO4[1]; if (Salt.TryFrom(x, out _, out _)) { Salt s = x; }")]
    [InlineData("const double X = 0; Salt s = X > 0 ? Na[1] + Cl[1] + H2O[X] : (Salt)(Na[1] + Cl[1]);")]
    [InlineData("#pragma warning disable CS0162\nconst int X = 0; if (X > 0) { Salt s = Na[X] + Cl[X]; }")]
    [InlineData(
        "#pragma warning disable CS0162\nconst int X = 0; switch (X) { case 1: Salt s = Na[X] + Cl[X]; break; }"
    )]
    [InlineData("const int X = 0; var s = X switch { 0 => Na[1], _ => Na[X] };")]
    [InlineData("var c = 1; if (n > 0) { c = 2; } Salt s = Na[c] + SO4[1];")]
    [InlineData("var c = 1; c *= 2; Salt s = Na[c] + SO4[1];")]
    [InlineData("var term = Na[1]; term = Na[2]; Salt s = term + SO4[1];")]
    [InlineData("var c = 1; Action bump = () => c++; bump(); Salt s = Na[c] + SO4[1];")]
    [InlineData("var c = 1; Set(ref c); Salt s = Na[c] + SO4[1]; static void Set(ref int x) => x = 2;")]
    [InlineData("var c = 1; ref var alias = ref c; alias = 2; Salt s = Na[c] + SO4[1];")]
    [InlineData("int c = 1, d = 2; (c, d) = (d, c); Salt s = Na[c] + SO4[1];")]
    [InlineData("var c = 2.5; Salt s = Na[(int)c] + SO4[1];")]
    [InlineData("static Salt Sulfate(Ion ion, double count = 1) => ion[count] + SO4[1];")]
    [InlineData("static Salt Chloride<T>(T part) where T : struct, IIonSum => part + Cl[1]; Chloride(Na[1]);")]
    [InlineData(
        "Salt s = F.Part + SO4[1];"
            + "static class F { public static readonly IonTerm Part = Na[1]; static F() { Part = Na[2]; } }"
    )]
    [InlineData("Salt s = F.Part + SO4[1]; static class F { public static IonTerm Part = Na[1]; }")]
    [InlineData("Salt s = Na[F.A] + SO4[1]; static class F { public static readonly int A = B, B = A; }")]
    [InlineData("new SaltBuilder().Add(Na[1]).Add(Na[1] + SO4[1]).Build();")]
    [InlineData("Mostafa.Curve(Salt.Unbalanced(Na[1] + SO4[1])); Salt.TryFrom(Na[1], out _, out _);")]
    [InlineData("Mostafa.TryCurve(Mn.IV[1] + O[2], out _, out _); Salt.TryParse(\"NaCl2\", out _);")]
    [InlineData("Fitted.HeatCapacity(Mn.IV[1] + O[2], t); Salt s = Salt.Unbalanced(Na[1] + SO4[1]) + Na[1];")]
    [InlineData("Mostafa.Curve(Ca[1] + WO4[1]); Mostafa.Curve(Na[2] + Peroxide[1]);")]
    [InlineData("Mostafa.HeatCapacity(Na[1] + Cl[1], Temperature.FromKelvin(2500), extrapolate: true);")]
    [InlineData("Mostafa.HeatCapacity(Na[1] + Cl[1], Temperature.FromKelvin(2500), n > 0);")]
    [InlineData("Missenard.HeatCapacity(CH2[6], Temperature.FromCelsius(-25));")]
    [InlineData("Missenard.HeatCapacity(CH3[2] + CH2[n], Temperature.FromFahrenheit(212));")]
    [InlineData("Salt.Parse(\"NaCl2\", Catalogue.BuiltIn);")]
    public void Sound_or_unknowable_code_raises_no_alarm(string code) =>
        Assert.Empty(new Consumer(Start + code).Problems);

    [Fact]
    public void Every_rule_has_a_page_and_a_release_entry()
    {
        var folder = Path.Combine(Consumer.Root, "generators/ThermoTyped.Generators");
        var released = Directory
            .GetFiles(folder, "AnalyzerReleases.*.md")
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("TT", StringComparison.Ordinal))
            .Select(line => line[..5])
            .Order()
            .ToList();
        var pages = Directory.GetFiles(Path.Combine(Consumer.Root, "docs/diagnostics"), "TT*.md");

        Assert.Equal(released, pages.Select(Path.GetFileNameWithoutExtension).Order());
        Assert.Empty(Consumer.Analyzer.SupportedDiagnostics.Select(rule => rule.Id).Except(released));
    }
}
