namespace ThermoTyped.Refit;

/// <summary>A property as the measurements name it, and how its values are printed and compared.</summary>
/// <param name="Name">In the measurements and the labels.</param>
/// <param name="CoarsestDigit">The largest last digit that a rounded copy of a value is taken to have.</param>
/// <param name="LeastError">The share that even the best-known values are given as their error.</param>
internal sealed record Quantity(string Name, double CoarsestDigit, double LeastError)
{
    // An error in a formation enthalpy does not shrink with the value below this size, in J/mol.
    private const double SmallFormation = 1e5;

    public static Quantity FormationEnthalpy { get; } = new("formation-enthalpy", 100, 0.0009);

    public static Quantity Entropy { get; } = new("entropy", 0.1, 0.002);

    public static Quantity HeatCapacity { get; } = new("cp", 0.1, 0.005);

    public static Quantity Density { get; } = new("density", 10, 0.005);

    public static Quantity MeltingPoint { get; } = new("melting-point", 0.1, 0.0019);

    public static Quantity BoilingPoint { get; } = new("boiling-point", 0.1, 0.0019);

    public static Quantity FusionEnthalpy { get; } = new("fusion-enthalpy", 100, 0.01);

    public static Quantity VaporizationEnthalpy { get; } = new("vaporization-enthalpy", 100, 0.01);

    /// <summary>What a value's errors are in proportion to: itself, or for a formation enthalpy its atoms.</summary>
    public double Yardstick(double value, Substance substance) =>
        this == FormationEnthalpy ? substance.Composition.Total : value;

    public double LeastErrorOf(double value) =>
        LeastError * (this == FormationEnthalpy ? Math.Max(Math.Abs(value), SmallFormation) : value);

    /// <summary>Whether one value is the other, or a rounding of it. Curves are read to about four digits.</summary>
    public bool AreCopies(double first, double second)
    {
        var ofRounding = 0.5005 * Math.Max(LastDigit(first), LastDigit(second));
        var ofReading = this == HeatCapacity ? 2e-4 * first : 0;
        return Math.Abs(first - second) <= Math.Max(ofRounding, ofReading);
    }

    private double LastDigit(double value)
    {
        var digit = CoarsestDigit;
        while (digit > 1e-4 && Math.Abs((value / digit) - Math.Round(value / digit)) > 1e-6)
        {
            digit /= 10;
        }

        return digit;
    }
}
