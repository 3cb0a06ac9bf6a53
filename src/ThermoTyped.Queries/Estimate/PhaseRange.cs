namespace ThermoTyped.Queries;

/// <summary>A tabulated phase: its range in K, and the heat in J/mol that is taken up on entering it.</summary>
internal sealed record PhaseRange(string State, string? Form, double From, double To, double? EntryHeat)
{
    public static List<PhaseRange> Of(Tabulation tabulation)
    {
        ScaledPhase?[] phases = [.. tabulation.Solids, tabulation.Melt, tabulation.Gas];
        return [.. phases.OfType<ScaledPhase>().Select(phase => Of(phase, tabulation))];
    }

    private static PhaseRange Of(ScaledPhase phase, Tabulation tabulation)
    {
        var form = phase.State == StateOfMatter.Solid ? phase.Names.FirstOrDefault() : null;
        var from = phase.State == StateOfMatter.Gas ? tabulation.BoilingPoint ?? phase.Min : phase.Min;
        return new(phase.State.Word(), form, from, phase.Max, phase.EntryHeat);
    }
}
