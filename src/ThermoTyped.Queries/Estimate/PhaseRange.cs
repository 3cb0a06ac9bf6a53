namespace ThermoTyped.Queries;

/// <summary>A tabulated phase: its range in K, and the heat in J/mol that is taken up on entering it.</summary>
internal sealed record PhaseRange(string State, string? Form, double From, double To, double? EntryHeat)
{
    public string Name => Form is null ? State : $"{State}, {Form}";

    public string Range => $"{From.Full()} to {To.Full()} K";

    /// <summary>Empty if it takes none.</summary>
    public string Heat => EntryHeat is > 0 and var heat ? $"{(heat / 1000).Rounded(4)} kJ/mol" : "";

    public static List<PhaseRange> Of(SubstanceData data)
    {
        var tabulation = data.Tables;
        ScaledPhase?[] phases = [.. tabulation.Solids, tabulation.Melt, tabulation.Gas];
        return [.. phases.OfType<ScaledPhase>().Select(phase => Of(phase, data))];
    }

    private static PhaseRange Of(ScaledPhase phase, SubstanceData data)
    {
        var tabulation = data.Tables;
        var form = phase.State == StateOfMatter.Solid ? phase.Names.FirstOrDefault() : null;
        var from = phase.State == StateOfMatter.Gas ? tabulation.BoilingPoint ?? phase.Min : phase.Min;
        var change = phase.State switch
        {
            StateOfMatter.Solid => data.TabulatedMelting?.Kelvin,
            StateOfMatter.Liquid => tabulation.BoilingPoint,
            _ => null,
        };

        // A curve may go on past the end of its phase.
        var to = change > from ? Math.Min(phase.Max, change.Value) : phase.Max;
        return new(phase.State.Word(), form, from, to, phase.EntryHeat);
    }
}
