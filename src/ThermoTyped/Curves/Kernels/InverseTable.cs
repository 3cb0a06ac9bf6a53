using static ThermoTyped.Kernels.Lanes;

namespace ThermoTyped.Kernels;

/// <summary>
/// Temperature against enthalpy, as polynomials over parts of segments that are so short that no iteration need follow.
/// A row has the enthalpy at its start, the highest temperature of its segment, and the coefficients by rising power.
/// </summary>
internal sealed class InverseTable
{
    private const int Degree = 7;

    // In K.
    private const double Tolerance = 5e-11;

    // The share of its largest term by which rounding may put an enthalpy off.
    private const double Rounding = 2e-15;

    // Where Cp nearly vanishes no polynomial follows, however short. Such a row gives NaN, and leaves it to a solver.
    private const int MostHalvings = 8;

    private readonly RowTable _rows;

    public InverseTable(Segment[] segments)
    {
        List<(double[] Numbers, double Max)> rows = [];
        foreach (var segment in segments)
        {
            // The ends of a segment, and the plateau before it, have exactly their temperatures.
            var ends = segment.Ends;
            rows.Add((Constant(segment.Min), ends.MinEnthalpy));
            rows.AddRange(Follow(segment, segment.Min, segment.Max, MostHalvings));
            rows.Add((Constant(segment.Max), ends.MaxEnthalpy));
        }

        _rows = new(rows[0].Max, rows);
    }

    public ref readonly RowTable Rows => ref _rows;

    /// <summary>Powers are paired, so that the processor works on several at once.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T TemperatureIn<T, TRows>(ref TRows rows, T enthalpy)
        where T : struct, ILanes<T>
        where TRows : struct, IRows<T>
    {
        var x = enthalpy - rows[0];
        var square = x * x;
        var high = MulAdd(MulAdd(rows[9], x, rows[8]), square, MulAdd(rows[7], x, rows[6]));
        var low = MulAdd(MulAdd(rows[5], x, rows[4]), square, MulAdd(rows[3], x, rows[2]));
        return AtMost(MulAdd(high, square * square, low), rows[1]);
    }

    /// <summary>NaN outside the range, and where the table does not serve.</summary>
    public double At(double enthalpy) =>
        enthalpy >= _rows.Min && enthalpy <= _rows.Max
            ? TemperatureIn(new(_rows.Cells, _rows.StartOf(enthalpy)), enthalpy)
            : double.NaN;

    [MethodImpl(AggressiveInlining)]
    private static double TemperatureIn(OneRow row, double enthalpy) =>
        TemperatureIn(ref row, new Scalar(enthalpy)).Value;

    private static double[] Constant(double kelvin) => [0, kelvin, kelvin];

    private static IEnumerable<(double[] Numbers, double Max)> Follow(
        Segment segment,
        double cold,
        double hot,
        int halvings
    )
    {
        var row = Fit(segment, cold, hot, degree: 1) ?? Fit(segment, cold, hot, Degree);
        if (row is not null || halvings == 0)
        {
            var end = Math.BitDecrement(segment.EvaluateUnchecked(CurveFunction.Enthalpy, hot));
            return [(row ?? Constant(double.NaN), end)];
        }

        var middle = Math.Sqrt(cold * hot);
        return Follow(segment, cold, middle, halvings - 1).Concat(Follow(segment, middle, hot, halvings - 1));
    }

    /// <summary>The row that passes through Chebyshev's points, if it is near enough between them too.</summary>
    private static double[]? Fit(Segment segment, double cold, double hot, int degree)
    {
        var row = new double[RowTable.Width];
        row[0] = EnthalpyAt(cold);
        row[1] = segment.Max;

        var coefficients = row.AsSpan(2, degree + 1);
        Span<double> rises = stackalloc double[degree + 1];
        for (var point = 0; point <= degree; point++)
        {
            coefficients[point] = KelvinAt((double)point / degree);
            rises[point] = EnthalpyAt(coefficients[point]) - row[0];
        }

        Interpolate(rises, coefficients);
        for (var gap = 0; gap < Degree; gap++)
        {
            var kelvin = KelvinAt((gap + 0.5) / Degree);
            var found = TemperatureIn(new(row, start: 0), EnthalpyAt(kelvin));
            if (!(Math.Abs(found - kelvin) <= Tolerance + Noise(segment, kelvin)))
            {
                return null;
            }
        }

        return row;

        double KelvinAt(double way) => cold + ((hot - cold) * (1 - Math.Cos(Math.PI * way)) / 2);

        double EnthalpyAt(double kelvin) => segment.EvaluateUnchecked(CurveFunction.Enthalpy, kelvin);
    }

    /// <summary>What rounding in the enthalpy amounts to, in K.</summary>
    private static double Noise(Segment segment, double kelvin)
    {
        var largestTerm = Math.Abs(segment.Terms.H0) + Math.Abs(segment.Terms.A * kelvin);
        return Rounding * largestTerm / segment.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);
    }

    /// <summary>Replaces the values at some places with the coefficients of their polynomial, by way of Newton's form.</summary>
    private static void Interpolate(ReadOnlySpan<double> places, Span<double> values)
    {
        var last = places.Length - 1;
        for (var order = 1; order <= last; order++)
        {
            for (var i = last; i >= order; i--)
            {
                values[i] = (values[i] - values[i - 1]) / (places[i] - places[i - order]);
            }
        }

        for (var place = last - 1; place >= 0; place--)
        {
            for (var i = place; i < last; i++)
            {
                values[i] -= places[place] * values[i + 1];
            }
        }
    }
}
