namespace ThermoTyped;

/// <summary>How much a compound has of one row of a fitted table.</summary>
internal readonly record struct Term(TermName Name, double Amount)
{
    /// <summary>False where the amounts that were added up to this one cancel.</summary>
    public static bool Counts(double amount) => Math.Abs(amount) > 1e-12;
}
