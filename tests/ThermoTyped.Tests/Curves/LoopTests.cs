using ThermoTyped.Kernels;

namespace ThermoTyped.Tests;

/// <summary>The loops at each width of vector. Those that the processor lacks run in software.</summary>
public class LoopTests
{
    private const int Cells = 64;

    [Theory]
    [InlineData("wide", 0)]
    [InlineData("wide", 1)]
    [InlineData("narrow", 0)]
    [InlineData("narrow", 1)]
    public void Every_value_gets_its_own_segments_result(string width, double extra)
    {
        Loops loops = width == "wide" ? new LoopsOf<Wide>() : new LoopsOf<Narrow>();
        for (var count = 1; count <= 16; count++)
        {
            Segment[] segments = [.. Enumerable.Range(0, count).Select(i => Piece(i, extra))];
            double[] kelvins =
            [
                .. Enumerable.Range(0, Cells).Select(i => 300 + (100.0 * count * (i * 37 % 65) / Cells)),
            ];
            var owners = Array.ConvertAll(kelvins, kelvin => segments.First(segment => kelvin <= segment.Max));
            var tables = new SegmentTables(segments);
            var first = new double[Cells];
            var second = new double[Cells];
            var third = new double[Cells];
            foreach (var function in Enum.GetValues<CurveFunction>().Except([CurveFunction.All]))
            {
                Assert.Equal(Cells, loops.Map(function, tables, kelvins, new(first)));
                Agrees(function, first);
            }

            Assert.Equal(Cells, loops.Map(CurveFunction.All, tables, kelvins, new(first, second, third)));
            Agrees(CurveFunction.HeatCapacity, first);
            Agrees(CurveFunction.Enthalpy, second);
            Agrees(CurveFunction.Entropy, third);

            double[] enthalpies = [.. kelvins.Zip(owners, (kelvin, owner) => owner.At(CurveFunction.Enthalpy, kelvin))];
            Assert.Equal(Cells, loops.Invert(tables.Inverse, enthalpies, first));
            Assert.All(kelvins.Zip(first), pair => Near(pair.First, pair.Second, 1e-10));

            void Agrees(CurveFunction function, double[] found) =>
                Assert.All(Enumerable.Range(0, Cells), i => Near(owners[i].At(function, kelvins[i]), found[i], 1e-8));
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(299)]
    [InlineData(1e300)]
    public void A_loop_stops_before_a_value_outside_the_range(double bad)
    {
        foreach (var count in new[] { 3, 7, 12 })
        {
            var tables = new SegmentTables([.. Enumerable.Range(0, count).Select(i => Piece(i, 0))]);
            for (var place = 0; place < 16; place++)
            {
                double[] kelvins = [.. Enumerable.Range(0, 16).Select(i => i == place ? bad : 350)];
                foreach (var loops in new Loops[] { new LoopsOf<Wide>(), new LoopsOf<Narrow>() })
                {
                    Assert.InRange(loops.Map(CurveFunction.Enthalpy, tables, kelvins, new(new double[16])), 0, place);
                }
            }
        }
    }

    [Theory]
    [InlineData("iron")]
    [InlineData("quartz")]
    [InlineData("Na2SO4")]
    [InlineData("LiF:80 KF:20 mol%")]
    [InlineData("LiFePO4")]
    public void A_material_gives_back_the_temperature_of_its_enthalpy(string text)
    {
        var material = Material.Create(
            Substance.Parse(text),
            new() { Extrapolate = true, EstimateMeltingPoint = true }
        );
        var random = new Random(1);
        var min = material.MinTemperature.Kelvin;
        var width = material.MaxTemperature.Kelvin - min;
        double[] kelvins = [.. Enumerable.Range(0, 5000).Select(_ => min + (width * random.NextDouble()))];
        var found = new double[kelvins.Length];

        material.Enthalpy(kelvins, found);
        material.Temperature(found, found);

        // Near 0 K, Cp is too small for an enthalpy to tell the temperature so closely.
        Assert.All(kelvins.Zip(found).Where(pair => pair.First > 50), pair => Near(pair.First, pair.Second, 1e-9));
    }

    private static Segment Piece(int index, double extra) =>
        new(
            new(100 + (7 * index), 0.01 * index, -1e5 * index, 1e-6 * index, H0: 5000 * index, S0: index),
            extra == 0 ? null : new(1e-9 * index, -50, 100 * index, -1e3, 1e-13),
            300 + (100 * index),
            400 + (100 * index)
        );
}
