using MathNet.Numerics;
using ThermoTyped.Tables;

namespace ThermoTyped.Refit;

/// <summary>Makes the table of measured viscosities and conductivities: one curve for each substance.</summary>
internal sealed class CurveRows
{
    // Measurements that are closer than this many kelvins show no slope.
    private const double ShortestSpan = 20;

    private static readonly Dictionary<string, double> ErrorOfSource = DataRow
        .ReadAll("tables/transport/sources.csv")
        .ToDictionary(row => row["source"], row => row.Number("error")!.Value);

    private readonly SortedDictionary<string, TransportCurveRow> _rows = new(StringComparer.Ordinal);

    public MeasuredCurves Curves => field ??= new(_rows.GetValueOrDefault);

    public string Text =>
        "# The logarithm of a curve over its value at from_K is b x + c x² + d x³, with x = from_K / T - 1 for a viscosity and ln(T / from_K) for a conductivity.\n"
        + "# The error is the half-width of the 95 % interval, as a logarithm.\n"
        + "# text: sources\nkey,from_K,to_K,value,b,c,d,error,sources\n"
        + string.Concat(_rows.Values.Select(Line));

    /// <param name="property">What was measured.</param>
    /// <param name="rows">Those of pure substances are used.</param>
    /// <param name="slopeOf">The slope for a substance whose own measurements show none, at a temperature in K.</param>
    public void AddPure(Property property, List<TransportRow> rows, Func<Substance, double, double> slopeOf)
    {
        var pure = rows.Where(row => !row.Substance.IsMixture && row.Substance != Substance.Unspecified);
        foreach (
            var same in pure.GroupBy(row => MeasuredCurves.KeysOf(property, row.Substance).Min(StringComparer.Ordinal))
        )
        {
            if (same.Key is { } key)
            {
                _rows[key] = Fit(key, property, [.. same], furtherError: 0, kelvin =>
                    slopeOf(same.First().Substance, kelvin)
                );
            }
        }
    }

    /// <summary>A named mixture takes the measurements of the nearest compositions, moved to its own by the estimate.</summary>
    /// <param name="property">What was measured.</param>
    /// <param name="mixture">The named one.</param>
    /// <param name="rows">All the measurements.</param>
    /// <param name="estimate">The value of a substance at a temperature in K.</param>
    public void AddMixture(
        Property property,
        Substance mixture,
        List<TransportRow> rows,
        Func<Substance, double, double> estimate
    )
    {
        // These are shares of the moles that must be exchanged to make one composition of the other.
        const double Same = 0.02;
        const double Furthest = 0.15;
        const double AboutAsNear = 0.04;
        var system = KeptBack.SystemOf(mixture);
        var near = rows.FindAll(row => row.System == system && Distance(row) <= Furthest);
        if (near.Count == 0)
        {
            return;
        }

        var nearest = near.Min(Distance);
        var moved = near.Where(row => Distance(row) <= (nearest <= Same ? Same : nearest + AboutAsNear))
            .Select(row =>
                row with
                {
                    Measurement = row.Measurement with
                    {
                        Value = row.Value * estimate(mixture, row.Kelvin) / estimate(row.Substance, row.Kelvin),
                    },
                }
            );
        var key = MeasuredCurves.KeysOf(property, mixture).Single();
        _rows[key] = Fit(key, property, [.. moved], furtherError: nearest / 2, _ => 0);

        double Distance(TransportRow row) =>
            row.Substance.Components.Sum(part => Math.Abs(part.MoleFraction - ShareOf(part.Substance))) / 2;

        double ShareOf(Substance component) =>
            mixture
                .Components.Where(part => part.Substance.Identity == component.Identity)
                .Sum(part => part.MoleFraction);
    }

    private static string Line(TransportCurveRow row)
    {
        double[] numbers = [row.FromK, row.ToK, row.Value, row.B, row.C, row.D, row.Error];
        return $"{row.Key},{string.Join(",", numbers.Select(number => number.Text("0.########")))},{row.Sources}\n";
    }

    private static TransportCurveRow Fit(
        string key,
        Property property,
        TransportRow[] rows,
        double furtherError,
        Func<double, double> usualSlope
    )
    {
        var from = Math.Floor(rows.Min(row => row.Kelvin));
        var to = Math.Round(rows.Max(row => row.Kelvin));
        var x = Array.ConvertAll(rows, row => property.Abscissa(row.Kelvin, from));
        var y = Array.ConvertAll(rows, row => Math.Log(row.Value));
        var degree = to - from < ShortestSpan ? 0 : DegreeFor(property, rows);
        double[] terms =
        [
            .. degree == 0 ? Line(x, y, usualSlope(from)) : MathNet.Numerics.Fit.Polynomial(x, y, degree),
            0,
            0,
        ];

        // A steep curve is less sure, since any error of the temperature moves it more.
        var scatter = Math.Sqrt(x.Zip(y, (at, value) => Math.Pow(value - Polynomial.Evaluate(at, terms), 2)).Average());
        var ofSources = rows.Average(row => ErrorOfSource[row.Source]) * Math.Max(1, Math.Abs(terms[1]) / 10);
        return new(
            key,
            from,
            to,
            Units.None.Read(Math.Exp(terms[0]).Text("G4")),
            Rounded(terms[1]),
            Rounded(terms[2]),
            Rounded(terms[3]),
            Math.Round(Math.Max(ofSources, 2 * scatter) + furtherError, 2),
            string.Join(";", rows.Select(row => row.Source).Distinct().Order(StringComparer.Ordinal))
        );

        static double Rounded(double term) => Math.Round(term, 3).WithoutNegativeZero();
    }

    private static double[] Line(double[] x, double[] y, double slope) => [y.Average() - (slope * x.Average()), slope];

    /// <summary>Laboratories differ by more than a conductivity changes, and by more than a viscosity bends.</summary>
    private static int DegreeFor(Property property, TransportRow[] rows)
    {
        var isOneSeries =
            rows.DistinctBy(row => row.Report.Split(';')[0]).Count() == 1
            && rows.DistinctBy(row => row.Kelvin).Count() == rows.Length;
        var temperatures = rows.DistinctBy(row => Math.Round(row.Kelvin / ShortestSpan)).Count();
        if (isOneSeries || property.State == StateOfMatter.Solid || rows[0].Substance.IsOrganic)
        {
            return Math.Min(temperatures - 1, temperatures >= 5 ? 3 : 2);
        }

        return property == Property.LiquidViscosity ? 1 : 0;
    }
}
