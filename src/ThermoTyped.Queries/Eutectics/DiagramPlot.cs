namespace ThermoTyped.Queries;

/// <summary>Draws the phase diagram of two components, or the liquidus contours of three.</summary>
internal static class DiagramPlot
{
    private const int StepsOfTwo = 200;
    private const int StepsOfThree = 90;
    private const int MostContours = 12;

    private static readonly double[] Spacings = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500];

    public static string Svg(Eutectic eutectic) =>
        eutectic.Components.Count switch
        {
            2 => OfTwo(eutectic),
            3 => OfThree(eutectic),
            _ => throw new InputException("A diagram is drawn of two or three components."),
        };

    private static string Label(Eutectic eutectic) =>
        $"lowest point: {eutectic.Temperature.Value.Fixed(0)} K ({eutectic.Temperature.Quantity.Celsius.Fixed(0)} °C)";

    private static string OfTwo(Eutectic eutectic)
    {
        var system = eutectic.System;
        var lowest = eutectic.MoleFractions[1];
        var melting = eutectic.Temperature;
        var fractions = Enumerable
            .Range(0, StepsOfTwo + 1)
            .Select(step => (double)step / StepsOfTwo)
            .Append(lowest)
            .Order();
        var liquidus = fractions.Select(fraction =>
            Point(100 * fraction, system.Liquidus(system.SharesOf([1 - fraction, fraction])))
        );
        return SvgCharts.Curves(
            Layout.Printable($"{eutectic.Components[1]} in {eutectic.Components[0]} (mol %)"),
            "Temperature (K)",
            [new("liquidus", [.. liquidus]), new("first melt", [Point(0, melting.Answer), Point(100, melting.Answer)])],
            [new(Label(eutectic), [(100 * lowest, melting.Value)])]
        );

        static (double, double, double, double) Point(double percent, Answer answer) =>
            (percent, answer.Value, answer.Bounds.Low!.Value, answer.Bounds.High!.Value);
    }

    private static string OfThree(Eutectic eutectic)
    {
        var system = eutectic.System;
        var grid = new Dictionary<(int, int), Node>();
        for (var second = 0; second <= StepsOfThree; second++)
        {
            for (var third = 0; second + third <= StepsOfThree; third++)
            {
                var moles = Diagram.Normalised([StepsOfThree - second - third, second, third]);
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
