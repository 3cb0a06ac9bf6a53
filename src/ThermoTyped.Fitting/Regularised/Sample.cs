using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Fitting;

/// <summary>One substance's measurements, reduced to what they say of its curve's three parameters.</summary>
internal sealed class Sample : ISample
{
    // A single temperature shows no slope, so its own is taken over this many kelvins.
    private const double ShortestSpan = 100;

    private readonly Matrix<double> _basis;
    private readonly Vector<double> _targets;
    private readonly Matrix<double> _precision;

    // This sample's 3 by 3 block of the normal equations, row by row.
    private readonly double[] _normalMatrix;

    public Sample(FittedForm form, Measurement[] rows, Priors priors)
    {
        Rows = rows;
        Terms = form.Terms(rows[0].Substance).Value;
        _basis = Matrix<double>.Build.DenseOfRowArrays(rows.Select(row => CurveParameters.Basis(form, row.Kelvin)));
        _targets = Vector<double>.Build.DenseOfEnumerable(
            rows.Select(row => Target(form, row) - (priors.Start?.TotalFor(row) ?? 0))
        );
        _precision = Precision(form, rows, _basis, priors);
        _normalMatrix = _basis.TransposeThisAndMultiply(_precision * _basis).ToRowMajorArray();

        var side = _basis.TransposeThisAndMultiply(_precision * _targets);
        RightHandSide = new(side[0], side[1], side[2]);
    }

    public Measurement[] Rows { get; }

    public Term[] Terms { get; }

    public string Compound => Rows[0].Compound;

    /// <summary>The source of its hottest row, which has the most say in its curve.</summary>
    public string Source => Rows[^1].Source;

    /// <summary>This sample's block of the normal equations.</summary>
    public Matrix<double> NormalMatrix =>
        Matrix<double>.Build.DenseOfRowMajor(CurveParameters.Count, CurveParameters.Count, _normalMatrix);

    /// <summary>This sample's part of the right-hand side of the normal equations.</summary>
    public CurveParameters RightHandSide { get; }

    /// <summary>This sample's part of their left-hand side, for a curve.</summary>
    public CurveParameters LeftHandSide(CurveParameters curve)
    {
        var (level, fading, slope) = curve;
        var m = _normalMatrix;
        return new(
            (m[0] * level) + (m[1] * fading) + (m[2] * slope),
            (m[3] * level) + (m[4] * fading) + (m[5] * slope),
            (m[6] * level) + (m[7] * fading) + (m[8] * slope)
        );
    }

    /// <summary>How far a curve misses the measurements, in standard deviations.</summary>
    public double Misfit(CurveParameters curve)
    {
        var residuals = _targets - (_basis * Vector<double>.Build.DenseOfArray(curve.ToArray()));
        return Math.Sqrt(Math.Max(0, residuals * _precision * residuals) / Rows.Length);
    }

    /// <summary>
    /// The inverse of the measurements' covariance. A compound departs from the model by a curve of its own, so its
    /// many temperatures err together and count for little more than one.
    /// </summary>
    private static Matrix<double> Precision(FittedForm form, Measurement[] rows, Matrix<double> basis, Priors priors)
    {
        var widths = priors.Departure(form);
        if (!form.IsOrganic && form.Property.IsHeatCapacity)
        {
            var span = Math.Max(ShortestSpan, rows.Max(row => row.Kelvin) - Physics.StandardKelvin) / 1000;
            widths = widths with { Slope = widths.Slope / span };
        }

        // A departure is a share of the value, so it does not grow with the level's own curve.
        var shares = basis.MapIndexed((row, _, value) => value / basis[row, 0]);
        if (form.Property.IsDensity)
        {
            // A melt departs from the model where it was measured, and not at room temperature.
            var slopes = shares.Column(CurveParameters.Count - 1);
            shares.SetColumn(CurveParameters.Count - 1, slopes - slopes.Average());
        }

        var departure = shares * Matrix<double>.Build.DiagonalOfDiagonalArray(widths.ToArray());
        var scatter = priors.Scatter(form);
        var covariance =
            departure.TransposeAndMultiply(departure)
            + (Matrix<double>.Build.DenseIdentity(rows.Length) * scatter * scatter);
        var scales = Matrix<double>.Build.DiagonalOfDiagonalArray([
            .. rows.Select(row => Math.Sqrt(row.Weight) / Yardstick(form, row)),
        ]);
        return scales * covariance.Inverse() * scales;
    }

    private static double Target(FittedForm form, Measurement row) => form.Target(row.Value, row.Kelvin, row.Substance);

    private static double Yardstick(FittedForm form, Measurement row)
    {
        if (!form.IsLogarithmic)
        {
            return form.Property.Errors.Yardstick(row.Value, row.Atoms);
        }

        // An error in a logarithm is relative already. But entropies scatter widely, and in percent of the measurement,
        // overshooting a low one costs far more than undershooting a high one. So low ones count for a little more.
        return form.IsEntropyOfMelting ? Math.Exp(Target(form, row) / 3) : 1;
    }
}
