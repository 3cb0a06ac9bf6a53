namespace ThermoTyped.Tests;

public class ChemkinTests : ExportTest
{
    [Theory]
    [InlineData("AgClO3", 504, 1e-3)]
    [InlineData("Al2O3", 2327, 1e-2)]
    [InlineData("NaNH4HPO4·4H2O", 352, 1e-3)]
    [InlineData("Fe0.95O", 1650, 1e-2)]
    public void It_is_close_and_continuous_after_rounding(string formula, double melting, double tolerance)
    {
        var material = Build(formula, melting, Method.Recommended);
        var export = Export.Create(ExportFormat.Chemkin, new ExportItem(material));

        // The first two lines are the keyword and the default temperatures.
        var lines = new Queue<string>(export.Text.Split('\n').Where(line => !line.StartsWith('!')).Skip(2));
        var solid = Entry.Read(lines);
        var liquid = Entry.Read(lines);
        Assert.Equal("END", lines.Dequeue());

        var atoms = material.Substance.Composition.Atoms.Select(atom => (atom.Element.ToUpperInvariant(), atom.Count));
        Assert.All([solid, liquid], entry => Assert.Equal(atoms, entry.Atoms));
        Assert.All([solid, liquid], AssertHalvesMeet);
        Assert.Equal(('S', melting), (solid.Phase, solid.Max));
        Assert.Equal(('L', melting), (liquid.Phase, liquid.Min));
        AssertSameAs(material, solid.At, liquid.At, tolerance);
        Near(Formation, solid.At(298.15).Enthalpy, 0.5);
        Warns("worst error", export.Warnings);
    }

    [Fact]
    public void The_phases_of_a_substance_share_one_stem_and_each_warning()
    {
        var material = Material.Create(Salt.Parse("KNO3"));
        var solidOnly = Material.Create(Salt.Parse("KNO3"), new() { MaxTemperature = Kelvin(350) });
        ExportItem[] items = [new(solidOnly), new(material), new(material) { Name = "Saltpetre-of-Bengal" }];

        var export = Export.Create(ExportFormat.Chemkin, items);

        var names = export
            .Text.Split('\n')
            .Where(line => line.Length == 80 && line[^1] == '1')
            .Select(line => line.Split(' ')[0]);
        string[] expected =
        [
            "KNO3(s)",
            "KNO3-2(s)",
            "KNO3-2(s2)",
            "KNO3-2(l)",
            "Saltpetre-o_(s)",
            "Saltpetre-o_(s2)",
            "Saltpetre-o_(l)",
        ];
        Assert.Equal(expected, names);
        Assert.Single(export.Warnings, warning => warning.Contains("cut short", StringComparison.Ordinal));
    }

    [Fact]
    public void A_name_that_starts_like_a_keyword_gives_way_to_the_formula()
    {
        var item = new ExportItem(Material.Create(Substance.Parse("NaCl"))) { Name = "Spec-1" };

        var text = Export.Create(ExportFormat.Chemkin, item).Text;

        Assert.DoesNotContain("\nSpec", text);
        Assert.Matches(@"\n(NaCl|ClNa)\(s\)", text);
    }

    [Fact]
    public void It_says_what_is_estimated() => AssertSaysWhatIsEstimated(ExportFormat.Chemkin);

    private static void AssertHalvesMeet(Entry entry)
    {
        var hot = FormatEquations.Nasa7(entry.Hot, entry.Middle);
        var cold = FormatEquations.Nasa7(entry.Cold, entry.Middle);
        Near(hot.HeatCapacity, cold.HeatCapacity, 1e-5 * hot.HeatCapacity);
        Near(hot.Enthalpy, cold.Enthalpy, 1e-5 * Math.Abs(hot.Enthalpy));
        Near(hot.Entropy, cold.Entropy, 1e-5 * hot.Entropy);
    }

    /// <summary>One species, read by the fixed columns that Chemkin defines.</summary>
    private sealed record Entry(string Head, List<(string, double)> Atoms, double[] Hot, double[] Cold)
    {
        public char Phase => Head[44];

        public double Min => Number(Head[45..55]);

        public double Max => Number(Head[55..65]);

        public double Middle => Number(Head[65..73]);

        public static Entry Read(Queue<string> lines)
        {
            var head = lines.Dequeue();
            Assert.Equal('1', head[79]);
            var atoms = head.EndsWith('&') ? AtomsOnOwnLine(lines.Dequeue()) : AtomsInSlots(head[24..44]);

            var numbers = new List<double>();
            foreach (var lineNumber in "234")
            {
                var line = lines.Dequeue();
                Assert.Equal(lineNumber.ToString(), line[79..]);
                numbers.AddRange(Fields(line[..75], width: 15).Select(Number));
            }

            Assert.Equal(14, numbers.Count);
            return new(head, [.. atoms], Hot: [.. numbers[..7]], Cold: [.. numbers[7..]]);
        }

        public ThermoValues At(double kelvin) => FormatEquations.Nasa7(kelvin <= Middle ? Cold : Hot, kelvin);

        private static IEnumerable<(string, double)> AtomsOnOwnLine(string line) =>
            line.Split(' ').Chunk(2).Select(pair => (pair[0], Number(pair[1])));

        private static IEnumerable<(string, double)> AtomsInSlots(string slots) =>
            Fields(slots, width: 5).Select(slot => (slot[..2].Trim(), Number(slot[2..])));

        private static IEnumerable<string> Fields(string text, int width) =>
            text.TrimEnd().Chunk(width).Select(characters => new string(characters));
    }
}
