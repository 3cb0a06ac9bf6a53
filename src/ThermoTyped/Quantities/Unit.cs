namespace ThermoTyped;

/// <summary>A unit in which a quantity may be written.</summary>
/// <param name="Symbol">As it is printed.</param>
/// <param name="ToBase">Takes a number into its dimension's own unit, or for a unit per mass into that per kilogram.</param>
/// <param name="Spellings">Other ways to write it, as their letters and digits in lower case.</param>
internal sealed record Unit(string Symbol, Func<double, double> ToBase, params string[] Spellings)
{
    /// <summary>Whether it is per mass, where its dimension's own unit is per mole.</summary>
    public bool IsPerMass { get; init; }

    /// <summary>The letters whose case matters, as the M of MJ does.</summary>
    public string ExactLetters { get; init; } = "";

    /// <summary>A unit that is so many of its dimension's own.</summary>
    public static Unit Of(string symbol, double size, params string[] spellings) =>
        new(symbol, value => size * value, spellings);

    /// <summary>Every unit of energy, over one denominator.</summary>
    /// <param name="denominator">As it is printed.</param>
    /// <param name="spellings">All the ways to write that.</param>
    /// <param name="kilograms">The mass in the denominator, if it has one.</param>
    public static IEnumerable<Unit> EnergiesPer(string denominator, string[] spellings, double? kilograms = null)
    {
        Unit[] energies =
        [
            Of("J", 1),
            Of("kJ", 1e3),
            Of("MJ", 1e6) with
            {
                ExactLetters = "MJ",
            },
            Of("cal", Physics.JoulesPerCalorie),
            Of("kcal", 1e3 * Physics.JoulesPerCalorie),
        ];
        return energies.Select(energy =>
            energy with
            {
                Symbol = $"{energy.Symbol}/{denominator}",
                ToBase = value => energy.ToBase(value) / (kilograms ?? 1),
                Spellings = Array.ConvertAll(spellings, spelling => energy.Symbol.ToLowerInvariant() + spelling),
                IsPerMass = kilograms is not null,
            }
        );
    }
}
