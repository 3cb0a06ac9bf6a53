using ThermoTyped.Kernels;

namespace ThermoTyped.Tests;

/// <summary>The loops at each width of vector. Those that the processor lacks run in software.</summary>
public class WindowTests
{
    [Theory]
    [InlineData("wide", 0)]
    [InlineData("wide", 1)]
    [InlineData("narrow", 0)]
    [InlineData("narrow", 1)]
    public void Every_value_gets_its_own_segments_result(string width, double extra)
    {
        Loops loops = width == "wide" ? new LoopsOf<Wide>() : new LoopsOf<Narrow>();
        for (var count = 1; count <= loops.WindowSize; count++)
        {
            Segment[] segments = [.. Enumerable.Range(0, count).Select(i => Piece(i, extra))];
            double[] kelvins = [.. Enumerable.Range(0, 64).Select(i => 300 + (100.0 * count * (i * 37 % 65) / 64))];
            var owners = Array.ConvertAll(kelvins, kelvin => segments.First(segment => kelvin <= segment.Max));
            var byKelvin = new Stretch(segments, 300, Array.ConvertAll(segments, segment => segment.Max));
            var byEnthalpy = new Stretch(
                segments,
                segments[0].Ends.MinEnthalpy,
                Array.ConvertAll(segments, segment => segment.Ends.MaxEnthalpy)
            );
            var (mapped, blended) = (new double[64], new double[64]);
            foreach (var function in Enum.GetValues<CurveFunction>().Except([CurveFunction.Temperature]))
            {
                Assert.Equal(64, loops.Map(function, byKelvin, kelvins, mapped));
                loops.Blend(function, byKelvin, kelvins, blended);
                for (var i = 0; i < 64; i++)
                {
                    Near(owners[i].At(function, kelvins[i]), mapped[i], 1e-8);
                    Near(mapped[i], blended[i], 1e-8);
                }
            }

            double[] enthalpies = [.. kelvins.Zip(owners, (kelvin, owner) => owner.At(CurveFunction.Enthalpy, kelvin))];
            loops.Blend(CurveFunction.Temperature, byEnthalpy, enthalpies, blended);
            Assert.All(kelvins.Zip(blended), pair => Near(pair.First, pair.Second, 1e-9));
        }
    }

    private static Segment Piece(int index, double extra) =>
        new(
            new(100 + (7 * index), 0.01 * index, -1e5 * index, 1e-6 * index, H0: 5000 * index, S0: index),
            extra == 0 ? null : new(1e-9 * index, -50, 100 * index, -1e3),
            300 + (100 * index),
            400 + (100 * index)
        );
}
