using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Fitting;

/// <summary>One substance's measurements, reduced to what they say of its curve's three parameters.</summary>
internal sealed class Sample
{
    public const int Parameters = 3;

    // A single temperature shows no slope, so its own is taken over this much.
    private const double ShortestSpan = 100;

    private readonly Matrix<double> _basis;
    private readonly Vector<double> _targets;
    private readonly Matrix<double> _precision;

    public Sample(FittedForm form, Measurement[] rows, Term[] terms)
    {
        (Rows, Terms, Compound) = (rows, terms, rows[0].Compound);
        _basis = Matrix<double>.Build.DenseOfRowArrays(rows.Select(row => Basis(form, row.Kelvin)));
        _targets = Vector<double>.Build.DenseOfEnumerable(rows.Select(row => form.Target(row.Value, row.Substance)));

        // A compound departs from the model by a curve of its own, so that its many temperatures count little more than one.
        var (own, scatter) = (Priors.Widths(form, "compound")!, Priors.Widths(form, "row")![0]);
        var span = Math.Max(ShortestSpan, rows.Max(row => row.Kelvin) - Physics.StandardKelvin) / 1000;
        var departure =
            _basis
            * Matrix<double>.Build.DiagonalOfDiagonalArray([own[0], own[1], form.IsOrganic ? own[2] : own[2] / span]);
        var scales = Matrix<double>.Build.DiagonalOfDiagonalArray([
            .. rows.Select(row => Math.Sqrt(row.Weight) / Scale(form, row)),
        ]);
        _precision =
            scales
            * (
                departure.TransposeAndMultiply(departure)
                + (Matrix<double>.Build.DenseIdentity(rows.Length) * scatter * scatter)
            ).Inverse()
            * scales;
        Information = _basis.TransposeThisAndMultiply(_precision * _basis).ToRowMajorArray();
        Pull = _basis.TransposeThisAndMultiply(_precision * _targets).ToArray();
    }

    public Measurement[] Rows { get; }

    public Term[] Terms { get; }

    public string Compound { get; }

    /// <summary>This sample's 3 by 3 block of the normal equations.</summary>
    public double[] Information { get; }

    /// <summary>Its part of their right side.</summary>
    public double[] Pull { get; }

    /// <summary>The three parameters as a table's a, b and c.</summary>
    public static double[] ToRow(FittedForm form, ReadOnlySpan<double> p)
    {
        var bend = form.IsOrganic ? p[1] : 0;
        return
        [
            p[0] - (3 * bend) - (p[2] * Physics.StandardKelvin / 1000),
            p[2] + (2000 * bend / Physics.StandardKelvin),
            p[1] * Math.Pow(Physics.StandardKelvin / 1000, 2),
        ];
    }

    /// <summary>How far a curve misses the measurements, in standard deviations.</summary>
    public double Misfit(double[] parameters)
    {
        var residuals = _targets - (_basis * Vector<double>.Build.DenseOfArray(parameters));
        return Math.Sqrt(Math.Max(0, residuals * _precision * residuals) / Rows.Length);
    }

    // A level, a part that fades on heating, and a slope. For a liquid the second is a pure bend about 298.15 K.
    private static double[] Basis(FittedForm form, double kelvin)
    {
        var (fading, rise) = (Math.Pow(Physics.StandardKelvin / kelvin, 2), kelvin - Physics.StandardKelvin);
        return !form.VariesWithTemperature
            ? [1, 0, 0]
            : [1, form.IsOrganic ? fading - 1 + (2 * rise / Physics.StandardKelvin) : fading, rise / 1000];
    }

    private static double Scale(FittedForm form, Measurement row) =>
        form.IsLogarithmic ? 1
        : form.Property == Property.FormationEnthalpy ? row.Substance.Composition.Total
        : row.Value;
}
