using static ThermoTyped.Kernels.Lanes;

namespace ThermoTyped.Kernels;

/// <summary>One step toward the temperature at an enthalpy, for a curve that has no <see cref="InverseTable"/>.</summary>
internal interface ISolver<T>
    where T : struct, ILanes<T>
{
    /// <summary>In K. A step this small leaves an error well under 1e-9 K.</summary>
    double LastStep { get; }

    /// <summary>What to take from a guess.</summary>
    T Step(T kelvin, T enthalpy);
}

/// <summary>Halley's method on T (H(T) - h) = 0, which for the usual terms is a quartic, and so needs no 1/T.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct QuarticSolver<T>(Polynomial terms) : ISolver<T>
    where T : struct, ILanes<T>
{
    // By power of T. The enthalpy sought is still to be taken from the linear one.
    private readonly T _fourth = Of<T>(terms.D / 3);
    private readonly T _cube = Of<T>(terms.B / 2);
    private readonly T _square = Of<T>(terms.A);
    private readonly T _linear = Of<T>(terms.H0);
    private readonly T _constant = Of<T>(-terms.C);

    // The error is about step³/T².
    public double LastStep => 0.005;

    // Horner's scheme, applied again to its own partial sums, gives the quartic, its slope and half its curvature.
    [MethodImpl(AggressiveInlining)]
    public T Step(T kelvin, T enthalpy)
    {
        var value3 = MulAdd(kelvin, _fourth, _cube);
        var value2 = MulAdd(kelvin, value3, _square);
        var value1 = MulAdd(kelvin, value2, _linear - enthalpy);
        var value = MulAdd(kelvin, value1, _constant);
        var slope3 = MulAdd(kelvin, _fourth, value3);
        var slope2 = MulAdd(kelvin, slope3, value2);
        var slope = MulAdd(kelvin, slope2, value1);
        var halfCurvature = MulAdd(kelvin, MulAdd(kelvin, _fourth, slope3), slope2);
        return value * slope / ((slope * slope) - (value * halfCurvature));
    }
}

/// <summary>Newton's method, for a segment with extra terms.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct NewtonSolver<T>(Terms<T> given) : ISolver<T>
    where T : struct, ILanes<T>
{
    // The error is about step²/T.
    public double LastStep => 2e-5;

    [MethodImpl(AggressiveInlining)]
    public T Step(T kelvin, T enthalpy)
    {
        var terms = given;
        var excess = Formulas<T, Terms<T>>.All<EnthalpyFormula>(ref terms, kelvin) - enthalpy;
        return excess / Formulas<T, Terms<T>>.All<HeatCapacityFormula>(ref terms, kelvin);
    }
}
