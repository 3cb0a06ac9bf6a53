using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A table in the manner of JANAF's. A transition has a row for each phase, whose first row holds its notes.
/// </summary>
internal static class JanafWriter
{
    private const double Step = 100;
    private const int MaxSteps = 1000;
    private const string Header =
        "temperature_K,cp_J_mol_K,entropy_J_mol_K,h_minus_h298_J_mol,minus_g_minus_h298_over_t_J_mol_K,"
        + "cp_low_J_mol_K,cp_high_J_mol_K,species,note";

    public static Result<string> Write(List<Species> all)
    {
        foreach (var phases in all.GroupBy(species => species.Item))
        {
            var min = phases.First().Min;
            var max = phases.Last().Max;
            foreach (var kelvin in phases.Key.Kelvins?.Where(kelvin => !(kelvin >= min && kelvin <= max)) ?? [])
            {
                return Physics.OutOfRange(
                    kelvin,
                    min,
                    max,
                    phases.Key.Material.Substance.Name,
                    "Give its lowest or highest temperature to go further."
                );
            }
        }

        var header = all[0].Item.PerKilogram ? Header.Replace("_mol", "_kg") : Header;
        return string.Concat(all.SelectMany(Rows).Prepend(header).Select(line => line + "\n"));
    }

    private static IEnumerable<string> Rows(Species species)
    {
        var note = CsvCell.Quoted(string.Join(" ", species.Notes));
        foreach (var kelvin in Temperatures(species))
        {
            var numbers = Numbers(species, kelvin)
                .Select(value => value is { } known ? Math.Round(known, 6).WithoutNegativeZero().Text("G10") : "");
            yield return string.Join(",", [.. numbers, CsvCell.Quoted(species.Name), note]);
            note = "";
        }
    }

    /// <summary>
    /// The phase's ends, and between them 298.15 K and every 100 K. No table starts below 298.15 K unasked.
    /// </summary>
    private static IEnumerable<double> Temperatures(Species species)
    {
        if (species.Item.Kelvins is { } asked)
        {
            return asked.Where(kelvin => kelvin >= species.Min && kelvin <= species.Max).Distinct().Order();
        }

        var material = species.Item.Material;
        var startsAtRoom =
            (species.IsFirstSolid || material.MeltingPoint is null || species is { Index: 0, State: StateOfMatter.Gas })
            && material.Plan.Options.MinTemperature is null;
        var first = startsAtRoom ? Math.Clamp(Physics.StandardKelvin, species.Min, species.Max) : species.Min;
        var steps = (int)Math.Min(MaxSteps, species.Max / Step);
        var between = Enumerable
            .Range(1, steps)
            .Select(i => i * Step)
            .Append(Physics.StandardKelvin)
            .Where(kelvin => kelvin > first && kelvin < species.Max);
        return between.Order().Prepend(first).Append(species.Max).Distinct();
    }

    private static double?[] Numbers(Species species, double kelvin)
    {
        var cp = species.At(CurveFunction.HeatCapacity, kelvin);
        var entropy = species.At(CurveFunction.Entropy, kelvin);
        var enthalpy = species.At(CurveFunction.Enthalpy, kelvin) - species.Enthalpy298;

        // To the material, this phase's cold end is still the phase below.
        var withinPhase = kelvin == species.Min ? Math.BitIncrement(kelvin) : kelvin;
        var plan = species.Item.Material.Plan;
        var (low, high) = plan.HeatCapacityInterval(withinPhase, cp);
        double?[] interval = plan.HasHeatCapacityInterval(withinPhase) ? [low, high] : [null, null];
        double?[] perMole = [cp, entropy, enthalpy, entropy - (enthalpy / kelvin), .. interval];
        var amount = species.Item.PerKilogram ? species.Item.Material.Substance.MolarMass.KilogramsPerMole : 1;
        return [kelvin, .. perMole.Select(value => value / amount)];
    }
}
