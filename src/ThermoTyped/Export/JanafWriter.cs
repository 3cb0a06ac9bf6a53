using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A table in the manner of JANAF's. A transition has a row for each phase, and each phase's first row holds its notes.</summary>
internal static class JanafWriter
{
    private const int Step = 100;

    public static string Write(List<Species> all) =>
        string.Concat(
            all.SelectMany(Rows)
                .Prepend(
                    "temperature_K,cp_J_mol_K,entropy_J_mol_K,h_minus_h298_J_mol,minus_g_minus_h298_over_t_J_mol_K,cp_low_J_mol_K,cp_high_J_mol_K,species,note"
                )
                .Select(line => line + "\n")
        );

    private static IEnumerable<string> Rows(Species species)
    {
        var first =
            species.Phase == "(s)" || species.Item.Material.MeltingPoint is null
                ? Math.Clamp(Physics.StandardKelvin, species.Min, species.Max)
                : species.Min;
        var kelvins = Enumerable
            .Range(1, (int)Math.Min(1000, species.Max / Step))
            .Select(i => (double)i * Step)
            .Append(Physics.StandardKelvin)
            .Where(kelvin => kelvin > first && kelvin < species.Max)
            .Order()
            .Prepend(first)
            .Append(species.Max)
            .Distinct();
        return kelvins.Select(
            (t, row) =>
            {
                var (cp, entropy, enthalpy) = (
                    species.At(CurveFunction.HeatCapacity, t),
                    species.At(CurveFunction.Entropy, t),
                    species.At(CurveFunction.Enthalpy, t) - species.Enthalpy298
                );
                var (low, high) = species.Item.Material.Plan.HeatCapacityInterval(
                    t == species.Min ? Math.BitIncrement(t) : t,
                    cp
                );
                var numbers = new[] { t, cp, entropy, enthalpy, entropy - (enthalpy / t), low, high }.Select(value =>
                    (Math.Round(value, 6) + 0.0).Text("G10")
                );
                return string.Join(
                    ",",
                    numbers.Append(Cell(species.Name)).Append(row == 0 ? Cell(string.Join(" ", species.Notes)) : "")
                );
            }
        );
    }

    private static string Cell(string text) =>
        $"\"{(text is ['=' or '+' or '-' or '@', ..] ? "'" : "")}{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
