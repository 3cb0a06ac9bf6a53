using System.Numerics;
using System.Runtime.InteropServices;

namespace ThermoTyped;

/// <summary>
/// A second opinion on an inorganic melting point, from the measured compounds that are most like it. It is the mean
/// of a Gaussian process.
/// </summary>
/// <param name="cells">
/// Rows of the <see cref="CompoundTraits"/> and a weight, one for each measurement. A row before them has what a unit
/// of each trait counts for, and the typical logarithm.
/// </param>
internal readonly ref struct SimilarCompounds(ReadOnlySpan<double> cells)
{
    /// <summary>The name under which intervals.csv has the errors of the two opinions together.</summary>
    public const string BlendErrors = "fitted-with-similar";

    private readonly ReadOnlySpan<double> _cells = cells;

    public static SimilarCompounds BuiltIn => new(SimilarCompoundRows.Cells);

    /// <summary>From 1 for the same traits down to 0.</summary>
    public static double Likeness(ReadOnlySpan<double> traits, ReadOnlySpan<double> others, ReadOnlySpan<double> scales)
    {
        var traitVectors = MemoryMarshal.Cast<double, Vector<double>>(traits);
        var otherVectors = MemoryMarshal.Cast<double, Vector<double>>(others);
        var scaleVectors = MemoryMarshal.Cast<double, Vector<double>>(scales);
        var sums = Vector<double>.Zero;
        for (var i = 0; i < traitVectors.Length; i++)
        {
            var gaps = scaleVectors[i] * (traitVectors[i] - otherVectors[i]);
            sums += gaps * gaps;
        }

        var squares = Vector.Dot(sums, Vector<double>.One);
        for (var i = traitVectors.Length * Vector<double>.Count; i < traits.Length; i++)
        {
            var gap = scales[i] * (traits[i] - others[i]);
            squares += gap * gap;
        }

        return Math.Exp(-Math.Sqrt(squares));
    }

    /// <summary>The two err about as much and for different reasons, so their geometric mean beats either.</summary>
    /// <param name="substance">What melts.</param>
    /// <param name="byTerms">The melting point in K that its terms add up to.</param>
    public double Blend(Substance substance, double byTerms)
    {
        var traits = Array.ConvertAll(CompoundTraits.Of(substance), trait => trait.Size);
        var width = traits.Length + 1;
        var scales = _cells[..width];
        var logarithm = scales[^1];
        for (var start = width; start < _cells.Length; start += width)
        {
            var row = _cells.Slice(start, width);
            logarithm += row[^1] * Likeness(traits, row, scales);
        }

        return Math.Sqrt(byTerms * Math.Exp(logarithm));
    }
}
