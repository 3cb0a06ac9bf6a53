using System.ComponentModel;
using ThermoTyped.Kernels;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: Missenard's method over any table. Each call returns null, or the reason why it has no result.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OrganicLiquidModel
{
    internal const int Nodes = 6;

    private const double Step = 25;
    private const double MaxReducedTemperature = 0.75;

    // In steps. Without it, 50 °C converted from Celsius could fall a hair inside the next interval, which may have no value.
    private const double NodeTolerance = 1e-9;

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
        var sum = new Sum<TTable>(table);
        molecule.Visit(ref sum, 1);
        var cp = sum.Row.At((temperature.Kelvin - table.MinKelvin) * (1 / Step));
        result = MolarHeatCapacity.FromJoulesPerMoleKelvin(cp);
        if (
            sum.Passes
            && cp > 0
            && (criticalTemperature is null || CheckReduced(temperature, criticalTemperature) is null)
        )
        {
            return null;
        }

        result = default;
        return Explain(table, molecule, temperature, criticalTemperature, cp).NeverNull();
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

        var powers = Math.Min(3, points.Length);
        double[] fit =
        [
            .. LeastSquares.Solve(
                [
                    .. points.Select(point =>
                        Enumerable.Range(0, powers).Select(n => Math.Pow(point.Kelvin, n)).ToArray()
                    ),
                ],
                [.. points.Select(point => point.Cp)]
            ),
            0,
        ];
        var terms = new Polynomial(fit[0], fit[1], 0, fit[2]);
        var worst = points.Max(point => Math.Abs(terms.HeatCapacity(point.Kelvin) - point.Cp));
        result = new(
            new(terms, points[0].Kelvin, points[^1].Kelvin, Molecule.From(molecule).MolarMass),
            MolarHeatCapacity.FromJoulesPerMoleKelvin(worst)
        );
        return null;
    }

    /// <summary>The table for the <see cref="Estimator"/>.</summary>
    public static Method Method(ICoefficients table) => new OrganicLiquidMethod(table);

    /// <summary>The totals at the first unbroken run of temperatures that every group has: two at least.</summary>
    internal static Result<(double Kelvin, double Cp)[]> Points<TTable, TGroups>(TTable table, TGroups molecule)
        where TTable : ICoefficients
        where TGroups : struct, IGroupSum
    {
        var sum = new Sum<TTable>(table);
        molecule.Visit(ref sum, 1);
        var points = Enumerable
            .Range(0, Nodes)
            .Select(node => (Kelvin: table.MinKelvin + (Step * node), Cp: sum.Row.At(node)))
            .SkipWhile(point => !(point.Cp > 0))
            .TakeWhile(point => point.Cp > 0)
            .ToArray();
        return sum.Passes && points.Length > 1
            ? points
            : Lookup.Explain(table, PartList.Of(molecule), Property.LiquidHeatCapacity)
                ?? new(
                    RefusalKind.NotCovered,
                    $"{table.Info.Name} has these groups at fewer than two neighbouring temperatures, which make no curve."
                );
    }

    /// <summary>One group's value in J/(mol K), or NaN.</summary>
    internal static double Value(ICoefficients table, ulong key, double kelvin)
    {
        var row = default(Row);
        row.Add(table.Values, Lookup.Slot(table, key) * Nodes, 1);
        return row.At((kelvin - table.MinKelvin) * (1 / Step));
    }

    internal static Refusal? CheckReduced(Temperature temperature, Temperature? critical) =>
        critical is not { Kelvin: var kelvin }
            ? null
            : Physics.CheckInput(kelvin, "critical temperature in K")
                ?? (
                    temperature.Kelvin / kelvin <= MaxReducedTemperature
                        ? null
                        : new(
                            RefusalKind.OutOfRange,
                            $"The reduced temperature is {(temperature.Kelvin / kelvin).Text("G3")}, and liquid Cp is estimated only up to {MaxReducedTemperature.Text()}."
                        )
                );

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
        var (list, kelvin) = (PartList.Of(molecule), temperature.Kelvin);
        if (Lookup.Explain(table, list, Property.LiquidHeatCapacity) is { } fault)
        {
            return fault;
        }

        var gaps = list
            .Terms.Where(term => double.IsNaN(Value(table, term.Part.Key, kelvin)))
            .Select(term => term.Part.Describe())
            .ToList();
        return !Physics.IsWithin(kelvin, table.MinKelvin - 1e-8, table.MaxKelvin + 1e-8)
                ? Physics.OutOfRange(
                    kelvin,
                    table.MinKelvin,
                    table.MaxKelvin,
                    table.Info.Name,
                    "That is -25 to 100 °C, and the table cannot be extrapolated."
                )
            : gaps.Count > 0
                ? new(
                    RefusalKind.NotCovered,
                    $"{table.Info.Name} has no value for {gaps.Listed("or")} at {temperature.Celsius.Text("G5")} °C."
                )
            : CheckReduced(temperature, critical) ?? Physics.BadResult(cp, "heat capacity", "J/(mol K)");
    }

    // Six fields rather than an array, which the JIT could not fold. An empty cell is NaN and spoils only its own total.
    private struct Row
    {
        private double _0,
            _1,
            _2,
            _3,
            _4,
            _5;

        [MethodImpl(AggressiveInlining)]
        public void Add(ReadOnlySpan<double> calories, int start, double count)
        {
            count *= Physics.JoulesPerCalorie;
            _0 += count * calories[start];
            _1 += count * calories[start + 1];
            _2 += count * calories[start + 2];
            _3 += count * calories[start + 3];
            _4 += count * calories[start + 4];
            _5 += count * calories[start + 5];
        }

        [MethodImpl(AggressiveInlining)]
        public readonly double At(double steps) =>
            steps <= 2 + NodeTolerance
                ? steps > 1 + NodeTolerance
                    ? Between(_1, _2, steps - 1)
                    : steps >= -NodeTolerance
                        ? Between(_0, _1, steps)
                        : double.NaN
                : steps <= 3 + NodeTolerance
                    ? Between(_2, _3, steps - 2)
                    : steps <= 4 + NodeTolerance
                        ? Between(_3, _4, steps - 3)
                        : steps <= 5 + NodeTolerance
                            ? Between(_4, _5, steps - 4)
                            : double.NaN;

        [MethodImpl(AggressiveInlining)]
        private static double Between(double low, double high, double share) =>
            double.IsNaN(low)
                ? share >= 1 - NodeTolerance
                    ? high
                    : low
                : double.IsNaN(high)
                    ? share <= NodeTolerance
                        ? low
                        : high
                    : low + (share * (high - low));
    }

    [method: MethodImpl(AggressiveInlining)]
    private struct Sum<TTable>(TTable table) : IPartVisitor
        where TTable : ICoefficients
    {
        public Row Row;

        private SumCheck _counts;
        private Skeleton _skeleton;

        public readonly bool Passes
        {
            [MethodImpl(AggressiveInlining)]
            get => _counts.Passes & _skeleton.Closes;
        }

        [MethodImpl(AggressiveInlining)]
        public void Add(ulong key, Part? part, double count)
        {
            var slot = Lookup.Slot(table, key);
            _counts.Add(0, count, slot >= 0);
            _skeleton.Add(Keys.Valence(key), count);
            Row.Add(table.Values, slot < 0 ? 0 : slot * Nodes, count);
        }

        public readonly void Amend(double allowedCharge, HeavyHydrogen heavy)
        {
            // A molecule has no charge, and heavy hydrogen takes hydrogen's values.
        }
    }
}
