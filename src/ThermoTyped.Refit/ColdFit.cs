using ThermoTyped.Tables;

namespace ThermoTyped.Refit;

/// <summary>
/// Fits the shape of cold solids. Each compound's warm curve and entropy are those of fits that did not see it, so the
/// errors are those of a new compound.
/// </summary>
internal sealed class ColdFit(RegularisedFit heatCapacity, RegularisedFit entropy)
{
    private const int Reweightings = 4;

    private static readonly string[] Traits = ["base", "stiffness", "level"];
    private static readonly double Join = FittedRanges.Solid.Min;

    public static string Text(ColdShapeRow[] rows) =>
        string.Concat(
            rows.Select(row => $"{row.Trait},{row.Linear.Text("F3")},{row.Square.Text("F3")}\n")
                .Prepend("trait,linear,square\n")
        );

    public ColdShapeRow[] Fit(IEnumerable<Measurement> rows)
    {
        var points = rows.Select(Prepare).ToList();
        var design = points.ConvertAll(point =>
        {
            var ofLinear = new ColdShape(1, 0).Fall(Join, 0, point.Kelvin);
            var ofSquare = new ColdShape(0, 1).Fall(Join, 0, point.Kelvin);
            return point.Traits.SelectMany(trait => new[] { trait * ofLinear, trait * ofSquare }).ToArray();
        });
        var targets = points.ConvertAll(point =>
            Math.Log(point.Row.Value / point.Warm.Terms.HeatCapacity(Join))
            - default(ColdShape).Fall(Join, ColdShape.ExponentAt(point.Warm, Join), point.Kelvin)
        );

        // The colder, the more the values scatter. Those that lie far off count for less, as in Huber's loss.
        var scatters = points.ConvertAll(point => 0.04 + (0.06 * Math.Log(Physics.StandardKelvin / point.Kelvin)));
        var weights = scatters.ConvertAll(scatter => 1 / scatter);
        double[] solution = [];
        for (var pass = 0; pass < Reweightings; pass++)
        {
            solution = LeastSquares.Solve(
                [.. design.Zip(weights, (row, weight) => Array.ConvertAll(row, value => value * weight))],
                [.. targets.Zip(weights, (target, weight) => target * weight)]
            );
            var misses = design.Zip(targets, (row, target) =>
                Math.Abs(row.Zip(solution, (x, k) => x * k).Sum() - target)
            );
            weights = [.. misses.Zip(scatters, (miss, scatter) => Math.Sqrt(Math.Min(1, scatter / miss)) / scatter)];
        }

        return [.. Traits.Select((trait, i) => new ColdShapeRow(trait, solution[2 * i], solution[(2 * i) + 1]))];
    }

    public Comparison Predict(Measurement row, ColdShapeRow[] shape)
    {
        var point = Prepare(row);
        var piece = ColdShape
            .Of(point.Traits, shape)
            .Below(point.Warm, FittedRanges.Coldest)
            .First(piece => row.Kelvin <= piece.Max);
        var form = new FittedForm(Property.SolidHeatCapacity, IsOrganic: false);
        return new(form.Property, row)
        {
            Estimate = piece.Terms.HeatCapacity(row.Kelvin),
            Risk = form.Risk(row.Substance, point.Sparseness, row.Kelvin).ForCooling(Join, row.Kelvin),
        };
    }

    private Point Prepare(Measurement row)
    {
        var sum = heatCapacity.SumUnseen(row.Substance);
        var traits = ColdShape.TraitsOf(
            sum.Total.HeatCapacity(Physics.StandardKelvin),
            entropy.SumUnseen(row.Substance).Total.A,
            row.Atoms
        );
        return new(row, new(sum.Total, Extra: null, Join, FittedRanges.Solid.Max), traits, sum.Sparseness);
    }

    private sealed record Point(Measurement Row, Segment Warm, double[] Traits, double Sparseness)
    {
        public double Kelvin => Row.Kelvin;
    }
}
