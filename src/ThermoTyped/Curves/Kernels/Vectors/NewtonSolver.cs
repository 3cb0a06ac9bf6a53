namespace ThermoTyped.Kernels;

/// <summary>Finds the temperature at an enthalpy where there are extra terms, with which H is no quartic.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct NewtonSolver<T>(
    WithExtra<EnthalpyFormula<T>, T> enthalpy,
    WithExtra<HeatCapacityFormula<T>, T> heatCapacity,
    FirstGuess<T> guess
) : ISegmentKernel<NewtonSolver<T>, T>
    where T : struct, ILanes<T>
{
    private const int MaxSteps = 12;

    // Newton's error is about step²/T, so a step this small leaves well under 1e-9 K.
    private const double LastStep = 2e-5;

    public static NewtonSolver<T> Of(in Segment segment) =>
        new(
            WithExtra<EnthalpyFormula<T>, T>.Of(segment),
            WithExtra<HeatCapacityFormula<T>, T>.Of(segment),
            FirstGuess<T>.Of(segment.Ends)
        );

    [MethodImpl(AggressiveInlining)]
    public NewtonSolver<T> Pick(T places) => new(enthalpy.Pick(places), heatCapacity.Pick(places), guess.Pick(places));

    /// <summary>
    /// The temperature at an enthalpy, or at the nearest end of the range. NaN if it does not settle.
    /// </summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public T At(T value, T inverse)
    {
        var sought = guess.ClampEnthalpy(value);
        var kelvin = guess.At(sought);
        for (var count = 0; count < MaxSteps; count++)
        {
            var perKelvin = T.Of(1) / kelvin;
            var step = (enthalpy.At(kelvin, perKelvin) - sought) / heatCapacity.At(kelvin, perKelvin);
            kelvin = guess.ClampKelvin(kelvin - step);
            if (T.AllWithin(step, T.Of(-LastStep), T.Of(LastStep)))
            {
                return guess.ExactAtEnds(sought, kelvin);
            }
        }

        return T.Of(double.NaN);
    }
}
