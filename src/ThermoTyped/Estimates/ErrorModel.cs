namespace ThermoTyped;

/// <summary>The ways in which a question is harder than most.</summary>
/// <param name="Sparse">From 0 to 1: how few compounds stand behind the terms.</param>
/// <param name="Kelvin">The temperature of a solid's Cp, else 0.</param>
/// <param name="AtomsOnly">Whether the compound had no split.</param>
internal readonly record struct Risk(double Sparse, double Kelvin, bool AtomsOnly)
{
    public double Hot => Kelvin == 0 ? 0 : Math.Pow((Kelvin - Physics.StandardKelvin) / 1000, 2);
}

/// <summary>
/// A method's errors on compounds that it did not fit. The half-width of the 95 % interval is
/// Width √(1 + Sparse s + Hot h + AtomsOnly a): in ln(value), or for a formation enthalpy in J per mole of atoms.
/// </summary>
internal sealed record ErrorModel(double MeanError, double Width, double Sparse, double Hot, double AtomsOnly)
{
    /// <summary>True for a table's own errors, and false for those of a published method on handbook data.</summary>
    public bool IsCrossValidated { get; private init; }

    public static ErrorModel? From(double[]? numbers) =>
        numbers is [var mean, var width, var sparse, var hot, var atoms]
            ? new(mean, width, sparse, hot, atoms) { IsCrossValidated = true }
            : null;

    /// <summary>The name of a method's row in intervals.csv.</summary>
    public static string Key(string method, Property property, bool organic) => $"{method} {property.NameFor(organic)}";

    public static ErrorModel? Calibrated(string method, Property property, bool organic) =>
        IntervalRow.Find(Key(method, property, organic)) is { } row
            ? new(row.MeanError, row.Width, row.Sparse, row.Hot, row.AtomsOnly)
            : null;

    public double HalfWidth(Risk risk) =>
        Width * Math.Sqrt(1 + (Sparse * risk.Sparse) + (Hot * risk.Hot) + (risk.AtomsOnly ? AtomsOnly : 0));

    public (double Low, double High) Interval(Property property, double value, Risk risk, double atoms) =>
        property == Property.FormationEnthalpy
            ? (value - (atoms * HalfWidth(risk)), value + (atoms * HalfWidth(risk)))
            : (value * Math.Exp(-HalfWidth(risk)), value * Math.Exp(HalfWidth(risk)));

    public string Describe(Property property) =>
        property == Property.FormationEnthalpy
            ? $"{(MeanError / 1000).Text("F1")} kJ per mole of atoms"
            : $"{MeanError.Text("F1")} %";
}
