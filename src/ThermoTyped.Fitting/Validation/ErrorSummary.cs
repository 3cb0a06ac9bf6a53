using MathNet.Numerics.Statistics;

namespace ThermoTyped.Fitting;

/// <summary>
/// The errors of a set of comparisons, each row counting once. A figure is NaN where no row stands behind it.
/// </summary>
public sealed class ErrorSummary
{
    /// <summary>Sums up the comparisons.</summary>
    public ErrorSummary(IEnumerable<Comparison> comparisons)
    {
        var all = comparisons.ToList();
        var errors = all.Select(row => row.Error).OfType<double>().ToList();
        var sizes = errors.ConvertAll(Math.Abs);
        var scale = all.Select(row => row.Property.Errors).FirstOrDefault(scale => scale != ErrorScale.Relative);
        Rows = all.Count;
        Answered = errors.Count;
        Compounds = all.DistinctBy(row => row.Measurement.Substance.Name).Count();
        Unit = (scale ?? ErrorScale.Relative).Unit;
        Mean = sizes.Mean();
        Median = sizes.Median();
        Worst = sizes.Maximum();
        Bias = errors.Mean();
        IntervalHolds = all.Where(row => row.Interval is not null).Select(row => IsHeld(row) ? 1.0 : 0).Mean();
    }

    /// <summary>The number of measurements.</summary>
    public int Rows { get; }

    /// <summary>The number of compounds among them.</summary>
    public int Compounds { get; }

    /// <summary>The number that have an estimate.</summary>
    public int Answered { get; }

    /// <summary>The share that have an estimate, from 0 to 1.</summary>
    public double Coverage => (double)Answered / Rows;

    /// <summary>
    /// The unit of the errors: percent of the measured value, or for a formation enthalpy, which may be near zero, kJ
    /// per mole of atoms.
    /// </summary>
    public string Unit { get; }

    /// <summary>The mean absolute error.</summary>
    public double Mean { get; }

    /// <summary>The median absolute error.</summary>
    public double Median { get; }

    /// <summary>The largest absolute error.</summary>
    public double Worst { get; }

    /// <summary>The mean signed error: positive if estimates run high.</summary>
    public double Bias { get; }

    /// <summary>The share of the intervals that hold their measurement, from 0 to 1.</summary>
    public double IntervalHolds { get; }

    private static bool IsHeld(Comparison row) =>
        row.Interval is { } interval && row.Measurement.Value >= interval.Low && row.Measurement.Value <= interval.High;
}
