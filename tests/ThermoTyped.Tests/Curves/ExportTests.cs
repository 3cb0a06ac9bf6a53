using YamlDotNet.RepresentationModel;

namespace ThermoTyped.Tests;

/// <summary>Each file is read back and evaluated by its format's own equations.</summary>
public class ExportTests
{
    private const double R = 8.31446261815324;
    private const double Formation = -467_900;
    private const double Entropy = 116.5;

    [Theory]
    [InlineData(ExportFormat.Cantera, "NASA9")]
    [InlineData(ExportFormat.CanteraShomate, "Shomate")]
    public void Cantera_holds_the_curves_exactly(ExportFormat format, string model)
    {
        var material = Build("NaNO3", 580, Mostafa.Method);
        var species = Yaml(
            Export.Create(format, new ExportItem(material) { Density = 2260, LiquidDensity = 1900 }).Text
        );
        Assert.Equal(["NaNO3(s)", "NaNO3(l)"], species.Select(one => one["name"].ToString()));
        Assert.Equal(
            ["2260 kg/m^3", "1900 kg/m^3"],
            species.Select(one => one["equation-of-state"]["density"].ToString())
        );
        Assert.All(species, one => Assert.Equal(model, one["thermo"]["model"].ToString()));
        Check(
            material,
            [
                .. species.Select(one =>
                    (Func<double, double[]>)(
                        t =>
                            (model == "NASA9" ? Nasa9 : (Func<double[], double, double[]>)Shomate)(
                                Numbers(one["thermo"]["data"][0]),
                                t
                            )
                    )
                ),
            ],
            1e-11
        );
    }

    [Theory]
    [InlineData("NaNO3", 580, 1e-3)]
    [InlineData("Al2O3", 2327, 1e-2)]
    [InlineData("NaNH4HPO4·4H2O", 352, 1e-3)]
    [InlineData("Fe0.95O", 1650, 1e-2)]
    public void Chemkin_is_close_and_continuous_after_rounding(string formula, double melting, double tolerance)
    {
        var material = Build(formula, melting, Method.Recommended);
        var export = Export.Create(ExportFormat.Chemkin, new ExportItem(material));
        var lines = new Queue<string>(export.Text.Split('\n').Where(line => !line.StartsWith('!')).Skip(2));
        var phases = new List<Func<double, double[]>>();
        while (lines.Dequeue() is var head && head != "END")
        {
            var pairs = head.EndsWith('&')
                ? lines.Dequeue().Split(' ').Chunk(2)
                : head[24..44]
                    .TrimEnd()
                    .Chunk(5)
                    .Select(slot => new[] { new string(slot[..2]).Trim(), new string(slot[2..]) });
            Assert.Equal(
                material.Substance.Composition.Atoms.Select(atom => (atom.Element.ToUpperInvariant(), atom.Count)),
                pairs.Select(pair => (pair[0], Number(pair[1])))
            );
            Assert.Equal(
                ("SL"[phases.Count], '1', melting),
                (head[44], head[79], Number(phases.Count == 0 ? head[55..65] : head[45..55]))
            );
            double[] a =
            [
                .. "234".SelectMany(number =>
                    lines.Dequeue() is var line && line.Length == 80 && line[79] == number
                        ? line[..75].TrimEnd().Chunk(15).Select(field => Number(new(field)))
                        : []
                ),
            ];
            var middle = Number(head[65..73]);
            double[] Half(int start, double t) => Nasa9([0, 0, .. a[start..(start + 7)]], t);
            Assert.All(Enumerable.Range(0, 3), i =>
                Near(Half(0, middle)[i], Half(7, middle)[i], 1e-5 * Math.Abs(Half(0, middle)[i]))
            );
            phases.Add(t => Half(t <= middle ? 7 : 0, t));
        }

        Check(material, phases, tolerance);
        Near(Formation, phases[0](298.15)[1], 0.5);
        Assert.Contains(export.Warnings, warning => warning.Contains("worst error"));
    }

    [Fact]
    public void The_table_has_both_phases_at_the_melting_point()
    {
        var material = Build("NaNO3", 580, Method.Recommended);
        var rows = Csv(Export.Create(ExportFormat.Janaf, new ExportItem(material)).Text);
        Assert.Equal(
            ["298.15", "300", "400", "500", "580", "580", "600"],
            rows.Take(7).Select(row => row["temperature_K"])
        );
        Near(
            Number(rows[4]["minus_g_minus_h298_over_t_J_mol_K"]),
            Number(rows[5]["minus_g_minus_h298_over_t_J_mol_K"]),
            1e-5
        );
        Near(material.Enthalpy(Kelvin(600)).JoulesPerMole, Number(rows[6]["h_minus_h298_J_mol"]), 1e-4);
        Near(Entropy + material.Entropy(Kelvin(600)).JoulesPerMoleKelvin, Number(rows[6]["entropy_J_mol_K"]), 1e-5);
    }

    [Theory]
    [InlineData(ExportFormat.Cantera)]
    [InlineData(ExportFormat.Chemkin)]
    [InlineData(ExportFormat.Janaf)]
    public void Every_file_says_what_is_estimated(ExportFormat format) =>
        Assert.Matches(
            @"Entropy at 298.15 K: estimated as [^\n]*95 %",
            Export.Create(format, new ExportItem(Material.Create(Salt.Parse("KCl")))).Text
        );

    [Fact]
    public void Names_stay_text_and_unique_and_a_missing_density_is_labelled()
    {
        var item = new ExportItem(Build("NaCl", 1074, Method.Recommended)) { Name = "a\"b\\:#é😀\n" };
        var export = Export.Create(ExportFormat.Cantera, item, item);
        Assert.Equal(
            ["a\"b\\:#é😀_(s)", "a\"b\\:#é😀_(l)", "a\"b\\:#é😀_-2(s)", "a\"b\\:#é😀_-2(l)"],
            Yaml(export.Text).Select(one => one["name"].ToString())
        );
        Assert.Contains(export.Warnings, warning => warning.Contains("placeholder"));
    }

    [Fact]
    public void What_cannot_be_estimated_is_never_written_as_zero() =>
        Refused(
            RefusalKind.MissingInput,
            () => Export.Create(ExportFormat.Cantera, new ExportItem(Material.Create(Substance.FromSmiles("CCO")))),
            "formation enthalpy"
        );

    private static Material Build(string formula, double melting, Method method) =>
        Material.Create(
            Salt.Parse(formula),
            new()
            {
                MeltingPoint = Kelvin(melting),
                Methods = [method],
                FormationEnthalpy = Joules(Formation),
                StandardEntropy = MolarEntropy.FromJoulesPerMoleKelvin(Entropy),
            }
        );

    private static void Check(Material material, List<Func<double, double[]>> phases, double tolerance)
    {
        var melting = material.MeltingPoint!.Value.Kelvin;
        foreach (var t in Enumerable.Range(0, 50).Select(i => 298.15 + ((melting + 200) * i / 50)))
        {
            var (ours, theirs) = (material.Evaluate(Kelvin(t)), phases[t <= melting ? 0 : 1](t));
            Near(ours.HeatCapacity.JoulesPerMoleKelvin, theirs[0], tolerance * theirs[0]);
            Near(Formation + ours.Enthalpy.JoulesPerMole, theirs[1], tolerance * theirs[0] * t);
            Near(Entropy + ours.Entropy.JoulesPerMoleKelvin, theirs[2], tolerance * theirs[0]);
        }

        var gibbs = phases.ConvertAll(phase => phase(melting)[1] - (melting * phase(melting)[2]));
        Near(gibbs[0], gibbs[1], Math.Min(1, 1e6 * tolerance));
    }

    private static double[] Nasa9(double[] a, double t) =>
        [
            R * Enumerable.Range(0, 7).Sum(k => a[k] * Math.Pow(t, k - 2)),
            R
                * (
                    (-a[0] / t)
                    + (a[1] * Math.Log(t))
                    + Enumerable.Range(2, 5).Sum(k => a[k] * Math.Pow(t, k - 1) / (k - 1))
                    + a[7]
                ),
            R
                * (
                    (-a[0] / (2 * t * t))
                    - (a[1] / t)
                    + (a[2] * Math.Log(t))
                    + Enumerable.Range(3, 4).Sum(k => a[k] * Math.Pow(t, k - 2) / (k - 2))
                    + a[8]
                ),
        ];

    private static double[] Shomate(double[] a, double kelvin) =>
        kelvin / 1000 is var t
            ?
            [
                a[0] + (a[1] * t) + (a[2] * t * t) + (a[3] * t * t * t) + (a[4] / (t * t)),
                1000
                    * (
                        (a[0] * t)
                        + (a[1] * t * t / 2)
                        + (a[2] * t * t * t / 3)
                        + (a[3] * t * t * t * t / 4)
                        - (a[4] / t)
                        + a[5]
                    ),
                (a[0] * Math.Log(t))
                    + (a[1] * t)
                    + (a[2] * t * t / 2)
                    + (a[3] * t * t * t / 3)
                    - (a[4] / (2 * t * t))
                    + a[6],
            ]
            : [];

    private static double[] Numbers(YamlNode list) =>
        [.. ((YamlSequenceNode)list).Select(node => Number(node.ToString()))];

    private static List<YamlNode> Yaml(string text)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(text));
        return [.. (YamlSequenceNode)stream.Documents[0].RootNode["species"]];
    }
}
