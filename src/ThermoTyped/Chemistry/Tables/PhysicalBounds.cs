namespace ThermoTyped.Chemistry;

/// <summary>Why a number cannot be true, and a question that names the likely slip.</summary>
internal sealed record Slip(string Problem, string Question)
{
    public const string UsualQuestion = "Check it and its unit.";

    public string Text => $"{Problem} {Question}";

    /// <summary>Null if the value holds. Otherwise the question is of the first usual slip after which it would.</summary>
    public static Slip? Of(
        double value,
        Func<double, bool> holds,
        IEnumerable<(double Value, string Question)> slips,
        Func<string> problem
    ) =>
        holds(value) ? null : new(problem(), slips.FirstOrDefault(slip => holds(slip.Value)).Question ?? UsualQuestion);
}

/// <summary>
/// What any substance with these atoms can have, with room to spare. It needs no estimate, so the generator and the
/// library judge by the same bounds. All values are in SI and per mole.
/// </summary>
internal sealed class PhysicalBounds(AtomCount[] nuclides)
{
    /// <summary>Smaller heats of transition than this are hardly measured.</summary>
    public const double SmallestHeat = 50;

    private const double DulongAndPetit = 24.9;

    // In K. Below this a lattice may have any small Cp.
    private const double Warm = 270;

    private readonly double _atoms = nuclides.Sum(atom => atom.Count);
    private readonly double _kilograms = Elements.Mass(nuclides) / 1000;

    private bool HasMetal => nuclides.Any(atom => Elements.Get(atom.Element).IsMetal);

    /// <summary>A melt's Cp is at most about twice its crystal's, as water's is, and is seldom much the lower.</summary>
    public static Slip? OfJump(double solid, double liquid) =>
        liquid / solid is > 0.4 and < 2.8
            ? null
            : new(
                $"At melting the Cp goes from {solid.Text("G4")} to {liquid.Text("G4")} J/(mol K), and no substance's jumps so far.",
                "Are both in one unit?"
            );

    public Slip? OfHeatCapacity(StateOfMatter state, double value, double kelvin)
    {
        var least =
            kelvin < Warm ? 0 : nuclides.Sum(atom => atom.Count * LeastHeatCapacity(Elements.Get(atom.Element), state));
        var most = _atoms * DulongAndPetit * (state == StateOfMatter.Solid ? 2.8 : 3.8);
        return Judge(
            Dimension.HeatCapacity,
            value,
            cp => cp > least && cp < most,
            () =>
                $"The {state.Word()}'s Cp at {kelvin.Text("F0")} K is {value.Text("G4")} J/(mol K), where Dulong and Petit's rule gives {(_atoms * DulongAndPetit).Text("G3")}."
        );
    }

    /// <summary>A crystal has hardly any Cp at 25 K, so one that starts there with much of it starts at 25 °C.</summary>
    public static Slip? OfRange((double Kelvin, double Cp) cold, (double Kelvin, double Cp) hot) =>
        cold.Kelvin <= 50 && hot.Kelvin >= 2 * cold.Kelvin && hot.Kelvin >= 80 && cold.Cp > 0.45 * hot.Cp
            ? new(
                $"The solid starts at {cold.Kelvin.Text()} K with a Cp of {cold.Cp.Text("G4")} J/(mol K), which is too much for that cold.",
                "Are its temperatures in °C?"
            )
            : null;

    /// <summary>Plastic crystals have the least entropy of melting per atom, and silicon has the most.</summary>
    public Slip? OfMelting(double heat, double kelvin) =>
        Judge(
            Dimension.Enthalpy,
            heat,
            value => value / kelvin / _atoms is > 0.06 and < 45,
            () =>
                $"A heat of melting of {heat.Text()} J/mol gives an entropy of melting of {(heat / kelvin).Text("G3")} J/(mol K), which no such substance has."
        );

    /// <summary>Trouton's rule gives 88 J/(mol K). Helium has a fifth of that, and what sublimes a few times as much.</summary>
    public Slip? OfBoiling(double heat, double kelvin) =>
        Judge(
            Dimension.Enthalpy,
            heat,
            value => value / kelvin is > 8 and < 800,
            () =>
                $"A heat of boiling of {heat.Text()} J/mol at {kelvin.Text()} K is far from what Trouton's rule gives."
        );

    public Slip? OfTransition(double heat) =>
        Judge(
            Dimension.Enthalpy,
            heat,
            value => value == 0 || (value >= SmallestHeat && value < 60_000 * _atoms),
            () => $"No change of crystal form is known to take {heat.Text()} J/mol."
        );

    /// <summary>A mole of atoms takes up 3.4 cm³ in diamond, and 70 in caesium.</summary>
    public Slip? OfDensity(double density) =>
        Judge(
            Dimension.Density,
            density,
            value => 1e6 * _kilograms / _atoms / value is > 2 and < 150,
            () =>
                $"A density of {density.Text()} kg/m³ leaves {(1e6 * _kilograms / _atoms / density).Text("0.###")} cm³ for a mole of atoms, which no solid or liquid has."
        );

    /// <summary>That of an element or a molecule may be near zero.</summary>
    public Slip? OfFormation(double enthalpy)
    {
        var least = HasMetal && nuclides.Length > 1 ? 500 : 0;
        return Judge(
            Dimension.Enthalpy,
            enthalpy,
            value => value == 0 || (Math.Abs(value) > least * _atoms && Math.Abs(value) < 1e6 * _atoms),
            () => $"A formation enthalpy of {enthalpy.Text()} J/mol is not plausible."
        );
    }

    public Slip? OfEntropy(StateOfMatter state, double entropy) =>
        Judge(
            Dimension.Entropy,
            entropy,
            value => value > 1.5 * _atoms && value < (110 * _atoms) + (state == StateOfMatter.Gas ? 150 : 0),
            () => $"An entropy of {entropy.Text()} J/(mol K) is not plausible."
        );

    /// <summary>Light atoms in a stiff lattice stay far below Dulong and Petit's rule at room temperature.</summary>
    private static double LeastHeatCapacity(Element element, StateOfMatter state) =>
        element.Symbol switch
        {
            "H" or "D" or "T" => 2,
            "B" or "C" => 5,
            "Be" or "N" or "O" or "F" => 7,
            _ => state == StateOfMatter.Gas ? 7 : 15,
        };

    private Slip? Judge(Dimension dimension, double value, Func<double, bool> holds, Func<string> problem) =>
        Slip.Of(value, holds, dimension.Slips(value, _kilograms), problem);
}
