namespace ThermoTyped.Queries;

/// <summary>Draws the phase diagram of two components, or the liquidus contours of three.</summary>
internal static class DiagramPlot
{
    private const int StepsOfTwo = 200;
    private const int StepsOfThree = 90;
    private const int MostContours = 12;

    private static readonly double[] Spacings = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500];

    /// <param name="eutectic">Of two or three components.</param>
    /// <param name="coarseness">How many times longer than usual the steps of its grid are.</param>
    public static string Svg(Eutectic eutectic, int coarseness = 1) =>
        eutectic.Components.Count switch
        {
            2 => OfTwo(eutectic, coarseness),
            3 => OfThree(eutectic, StepsOfThree / coarseness),
            _ => throw new InputException("A diagram is drawn of two or three components."),
        };

    private static string Label(Eutectic eutectic) =>
        $"lowest point: {eutectic.Temperature.Value.Fixed(0)} K ({eutectic.Temperature.Quantity.Celsius.Fixed(0)} °C)";

    /// <summary>The liquidus and the solidus of two components, against the mol % of the second.</summary>
    public static List<Band> Bands(Eutectic eutectic, int coarseness)
    {
        var system = eutectic.System;
        var melting = eutectic.Temperature.Answer;
        var steps = StepsOfTwo / coarseness;
        var fractions = Enumerable
            .Range(0, steps + 1)
            .Select(step => (double)step / steps)
            .Append(eutectic.MoleFractions[1])
            .Order();
        var liquidus = fractions.Select(fraction =>
            Point(100 * fraction, system.Liquidus(system.SharesOf([1 - fraction, fraction])))
        );
        return [new("liquidus", [.. liquidus]), new("first melt", [Point(0, melting), Point(100, melting)])];

        static (double, double, double, double) Point(double percent, Answer answer) =>
            (percent, answer.Value, answer.Bounds.Low!.Value, answer.Bounds.High!.Value);
    }

    public static string AxisOfTwo(Eutectic eutectic) =>
        Layout.Printable($"{eutectic.Components[1]} in {eutectic.Components[0]} (mol %)");

    private static string OfTwo(Eutectic eutectic, int coarseness) =>
        SvgCharts.Curves(
            AxisOfTwo(eutectic),
            "Temperature (K)",
            Bands(eutectic, coarseness),
            [new(Label(eutectic), [(100 * eutectic.MoleFractions[1], eutectic.Temperature.Value)])]
        );

    private static string OfThree(Eutectic eutectic, int steps)
    {
        var system = eutectic.System;
        var grid = new Dictionary<(int, int), Node>();
        for (var second = 0; second <= steps; second++)
        {
            for (var third = 0; second + third <= steps; third++)
            {
                var moles = Diagram.Normalised([steps - second - third, second, third]);
                grid[(second, third)] = new(moles, system.Diagram.Liquidus(system.SharesOf(moles)).Kelvin);
            }
        }

        var cells = grid
            .Keys.SelectMany(CellsAt)
            .Where(cell => cell.All(grid.ContainsKey))
            .Select(cell => Array.ConvertAll(cell, corner => grid[corner]))
            .ToList();
        var contours = Levels(eutectic.Temperature.Value, grid.Values.Max(node => node.Kelvin))
            .Select(level => new Contour(
                $"{level.Fixed(0)} K",
                [.. cells.Select(cell => Crossing(cell, level)).Where(ends => ends.Length == 2)]
            ));
        var corners = system.Crystals.Select(crystal => $"{crystal.Substance}, {crystal.Melting.Value.Fixed(0)} K");
        return TriangleChart.Svg(
            "Liquidus, with a grid of 10 mol %",
            [.. corners],
            [.. contours],
            (Label(eutectic), [.. eutectic.MoleFractions])
        );
    }

    private static (int, int)[][] CellsAt((int Second, int Third) corner)
    {
        var right = (corner.Second + 1, corner.Third);
        var above = (corner.Second, corner.Third + 1);
        return
        [
            [corner, right, above],
            [right, above, (corner.Second + 1, corner.Third + 1)],
        ];
    }

    private static IEnumerable<double> Levels(double coldest, double hottest)
    {
        var spacing = Spacings.FirstOrDefault(step => (hottest - coldest) / step <= MostContours, Spacings[^1]);
        var first = Math.Floor(coldest / spacing) + 1;
        return Enumerable
            .Range(0, MostContours)
            .Select(count => (first + count) * spacing)
            .TakeWhile(level => level < hottest);
    }

    /// <summary>Where a level cuts the sides of a cell.</summary>
    private static double[][] Crossing(Node[] cell, double level) =>
        [
            .. from side in cell.Choose(2)
            where side[0].Kelvin < level != side[1].Kelvin < level
            let way = (level - side[0].Kelvin) / (side[1].Kelvin - side[0].Kelvin)
            select side[0].Moles.Zip(side[1].Moles, (one, other) => double.Lerp(one, other, way)).ToArray(),
        ];

    private sealed record Node(double[] Moles, double Kelvin);
}
