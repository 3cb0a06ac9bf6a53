namespace ThermoTyped;

/// <summary>What the user says of a substance, however it was passed in.</summary>
/// <param name="numbers">Each property's value in SI and per mole, or null if none was given.</param>
internal sealed class GivenData(params (Property Property, double? Value)[] numbers)
{
    public static GivenData None { get; } = new();

    /// <summary>Whether an estimated melting point may be used, if none is given or tabulated.</summary>
    public bool MayEstimateMeltingPoint { get; init; }

    /// <summary>Whether the density that was given for the solid is to stand in for the melt's too.</summary>
    public bool LendsDensityToMelt { get; init; }

    /// <summary>In K.</summary>
    public double? BoilingPoint { get; init; }

    /// <summary>Whether a curve of Cp was given for the solid or for the liquid.</summary>
    public bool HasCurve { get; init; }

    /// <summary>
    /// Whether the user gave one phase's curve and said nothing of melting, and so wants that phase alone.
    /// </summary>
    public bool WantsOnePhase { get; init; }

    /// <summary>The values that were given, in the order of their options.</summary>
    public IEnumerable<(Property Property, double Value)> All =>
        numbers.Where(number => number.Value is not null).Select(number => (number.Property, number.Value!.Value));

    /// <summary>These values and one more.</summary>
    public GivenData With(Property property, double value) => new([(property, value), .. numbers]);

    /// <summary>Null if no value was given.</summary>
    public double? this[Property property]
    {
        get
        {
            foreach (var number in numbers)
            {
                if (number.Property == property)
                {
                    return number.Value;
                }
            }

            return null;
        }
    }
}
