using System.ComponentModel;
using ThermoTyped.Kernels;

namespace ThermoTyped.Infrastructure;

/// <summary>
/// For generated code: Missenard's method over any table. Each call returns null, or the reason why it has no result.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OrganicLiquidModel
{
    /// <summary>Cp at one temperature.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Refusal? HeatCapacity<TTable, TGroups>(
        TTable table,
        TGroups molecule,
        Temperature temperature,
        Temperature? criticalTemperature,
        out MolarHeatCapacity result
    )
        where TTable : ICoefficients
        where TGroups : struct, IGroupSum
    {
        var sum = new OrganicLiquidSum<TTable>(table);
        molecule.Visit(ref sum, 1);
        var cp = sum.Totals.AtKelvin(temperature.Kelvin, table.MinKelvin);
        result = MolarHeatCapacity.FromJoulesPerMoleKelvin(cp);
        if (
            sum.Passes
            && cp > 0
            && (criticalTemperature is null || LiquidChecks.CheckReduced(temperature, criticalTemperature) is null)
        )
        {
            return null;
        }

        result = default;
        return Refusal.NeverNull(Explain(table, molecule, temperature, criticalTemperature, cp));
    }

    /// <summary>The quadratic through the tabulated totals.</summary>
    public static Refusal? Quadratic<TTable, TGroups>(TTable table, TGroups molecule, out CurveFit result)
        where TTable : ICoefficients
        where TGroups : struct, IGroupSum
    {
        result = default;
        if (!Points(table, molecule).TryGet(out var points, out var refusal))
        {
            return refusal;
        }

        var terms = FitQuadratic(points);
        var curve = new HeatCapacityCurve(
            terms,
            points[0].Kelvin,
            points[^1].Kelvin,
            Molecule.From(molecule).MolarMass
        );
        var worst = points.Max(point => Math.Abs(terms.HeatCapacity(point.Kelvin) - point.Cp));
        result = new(curve, MolarHeatCapacity.FromJoulesPerMoleKelvin(worst));
        return null;
    }

    /// <summary>The table for the <see cref="Estimator"/>.</summary>
    public static Method Method(ICoefficients table) => new OrganicLiquidMethod(table);

    /// <summary>The totals at the first unbroken run of temperatures that every group has: two at least.</summary>
    internal static Result<(double Kelvin, double Cp)[]> Points<TTable, TGroups>(TTable table, TGroups molecule)
        where TTable : ICoefficients
        where TGroups : struct, IGroupSum
    {
        var sum = new OrganicLiquidSum<TTable>(table);
        molecule.Visit(ref sum, 1);
        var nodes = Enumerable
            .Range(0, NodeTotals.Count)
            .Select(node => (Kelvin: table.MinKelvin + (NodeTotals.KelvinsApart * node), Cp: sum.Totals.AtNode(node)));
        var points = nodes
            .SkipWhile(point => !Physics.IsPositive(point.Cp))
            .TakeWhile(point => Physics.IsPositive(point.Cp))
            .ToArray();
        if (sum.Passes && points.Length > 1)
        {
            return points;
        }

        var tooFew =
            $"{table.Info.Name} has these groups at fewer than two neighbouring temperatures, which make no curve.";
        return Lookup.Explain(table, PartList.Of(molecule), Property.LiquidHeatCapacity)
            ?? new(RefusalKind.NotCovered, tooFew);
    }

    /// <summary>One group's value in J/(mol K), or NaN.</summary>
    internal static double Value(ICoefficients table, ulong key, double kelvin)
    {
        var totals = default(NodeTotals);
        totals.Add(Lookup.Row(table, key), start: 0, count: 1);
        return totals.AtKelvin(kelvin, table.MinKelvin);
    }

    /// <summary>Through two points it is a straight line.</summary>
    private static Polynomial FitQuadratic((double Kelvin, double Cp)[] points)
    {
        var powers = Enumerable.Range(0, Math.Min(3, points.Length));
        var rows = Array.ConvertAll(points, point => powers.Select(power => Math.Pow(point.Kelvin, power)).ToArray());
        var fit = LeastSquares.Solve(rows, Array.ConvertAll(points, point => point.Cp));
        return new(A: fit[0], B: fit[1], C: 0, D: fit.ElementAtOrDefault(2));
    }

    [MethodImpl(NoInlining)]
    private static Refusal Explain<TTable, TGroups>(
        TTable table,
        TGroups molecule,
        Temperature temperature,
        Temperature? critical,
        double cp
    )
        where TTable : ICoefficients
        where TGroups : struct, IGroupSum
    {
        var list = PartList.Of(molecule);
        if (Lookup.Explain(table, list, Property.LiquidHeatCapacity) is { } fault)
        {
            return fault;
        }

        var kelvin = temperature.Kelvin;
        if (!Lookup.Serves(table, kelvin))
        {
            const string Advice = "That is -25 to 100 °C, and the table cannot be extrapolated.";
            return Physics.OutOfRange(kelvin, table.MinKelvin, table.MaxKelvin, table.Info.Name, Advice);
        }

        var gaps = list.Terms.FindAll(term => double.IsNaN(Value(table, term.Part.Key, kelvin)));
        if (gaps.Count > 0)
        {
            var groups = gaps.Select(term => term.Part.Describe()).Listed("or");
            return new(
                RefusalKind.NotCovered,
                $"{table.Info.Name} has no value for {groups} at {temperature.Celsius.Text("G5")} °C."
            );
        }

        return LiquidChecks.CheckReduced(temperature, critical) ?? Physics.BadResult(cp, "heat capacity", "J/(mol K)");
    }
}
