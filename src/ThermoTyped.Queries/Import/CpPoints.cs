namespace ThermoTyped.Queries;

/// <summary>A phase's tabulated Cp, and what lies between its points.</summary>
internal sealed class CpPoints((double Kelvin, double Cp)[] points)
{
    // The compilation shows a step in Cp as two points this close, in K.
    private const double StepWidth = 0.011;

    // Cp is on a peak where it changes faster than this power of T. No lattice's does.
    private const double PeakExponent = 5;

    /// <summary>The share by which a curve may miss every point. By default that is 1 %, and 3 % on a peak.</summary>
    public double? Tolerance { get; init; }

    public int Count => points.Length;

    public double Min => points[0].Kelvin;

    public double Max => points[^1].Kelvin;

    public (double Kelvin, double Cp) this[int index] => points[index];

    /// <summary>The share by which a curve may miss a point.</summary>
    public double ToleranceAt(int index) => Tolerance ?? (IsSteep(index - 1) || IsSteep(index) ? 0.03 : 0.01);

    /// <summary>Whether Cp steps between this point and the next.</summary>
    public bool StepsAfter(int index) =>
        index + 1 < Count && Width(index) < StepWidth && Math.Abs((points[index + 1].Cp / points[index].Cp) - 1) > 0.01;

    /// <summary>Halfway to the next point.</summary>
    public (double Kelvin, double Cp) MiddleAfter(int index)
    {
        var kelvin = points[index].Kelvin + (Width(index) / 2);
        return (kelvin, Between(index, kelvin));
    }

    /// <summary>
    /// Between this point and the next, on a cubic through the nearest points that are as evenly spaced.
    /// </summary>
    public double Between(int index, double kelvin)
    {
        // The spacing changes where the compilation's own polynomials meet, and its curve may have a kink there.
        var first = index;
        var last = index + 1;
        for (var round = 0; round < 2; round++)
        {
            if (last - first < 3 && HasSpacingOf(index, first - 1))
            {
                first--;
            }

            if (last - first < 3 && HasSpacingOf(index, last))
            {
                last++;
            }
        }

        var near = points[first..(last + 1)];
        var cubic = MathNet.Numerics.Interpolate.Polynomial(
            near.Select(point => point.Kelvin),
            near.Select(point => point.Cp)
        );
        return cubic.Interpolate(kelvin);
    }

    /// <summary>The rise of enthalpy between two points in J/mol, by Simpson's rule.</summary>
    public double Rise(int first, int last) =>
        Enumerable
            .Range(first, last - first)
            .Sum(index => Width(index) * (points[index].Cp + (4 * MiddleAfter(index).Cp) + points[index + 1].Cp) / 6);

    private double Width(int index) => points[index + 1].Kelvin - points[index].Kelvin;

    private bool IsInterval(int index) => index >= 0 && index + 1 < Count;

    // Temperatures are printed to 0.01 K.
    private bool HasSpacingOf(int model, int index) =>
        IsInterval(index) && Math.Abs(Width(index) - Width(model)) < 0.021 && !StepsAfter(index) && !StepsAfter(model);

    private bool IsSteep(int index)
    {
        if (!IsInterval(index) || StepsAfter(index))
        {
            return false;
        }

        var cold = points[index];
        var hot = points[index + 1];
        return Math.Abs(Math.Log(hot.Cp / cold.Cp)) > PeakExponent * Math.Log(hot.Kelvin / cold.Kelvin);
    }
}
