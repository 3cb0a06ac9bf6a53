using System.Globalization;

namespace ThermoTyped.Chemistry;

/// <summary>A unit in which a quantity may be written: a simple one such as kJ, or one over others.</summary>
/// <param name="Symbol">As it is printed.</param>
/// <param name="ToBase">Takes a number into its dimension's own unit, or for a unit per mass into that per kilogram.</param>
/// <param name="Spellings">The ways to write a simple unit. One with a capital in it counts only in that case.</param>
internal sealed record Unit(string Symbol, Func<double, double> ToBase, params string[] Spellings)
{
    /// <summary>Whether it is per mass, where its dimension's own unit is per mole.</summary>
    public bool IsPerMass { get; init; }

    /// <summary>Whether it leaves out a part that goes without saying, as kJ does for kJ/mol.</summary>
    public bool IsShorthand { get; init; }

    /// <summary>The simple units that it is made of. The first stands above the line, and the rest below it.</summary>
    public Unit[] Factors
    {
        get => field ?? [this];
        private init;
    }

    /// <summary>A simple unit that is so many of its base. Its symbol may be written in any case.</summary>
    public static Unit Of(string symbol, double size, params string[] otherSpellings) =>
        new(symbol, value => size * value, [symbol.ToLowerInvariant(), .. otherSpellings]);

    /// <summary>Each of the first units over each of the second.</summary>
    public static Unit[] Quotients(Unit[] above, Unit[] below, bool isPerMass = false) =>
        [.. above.SelectMany(unit => below.Select(divisor => unit.Per(divisor, isPerMass)))];

    private Unit Per(Unit divisor, bool isPerMass)
    {
        Unit[] factors = [.. Factors, divisor];
        var below = string.Join(" ", factors.Skip(1).Select(factor => factor.Symbol));
        var symbol = factors.Length > 2 ? $"{factors[0].Symbol}/({below})" : $"{factors[0].Symbol}/{below}";
        // Rounded, so that g/cm³ is exactly 1000.
        var size = double.Parse((ToBase(1) / divisor.ToBase(1)).Text("G15"), CultureInfo.InvariantCulture);
        return new(symbol, value => size * value) { Factors = factors, IsPerMass = IsPerMass || isPerMass };
    }
}
