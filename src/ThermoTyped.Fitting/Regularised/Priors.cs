namespace ThermoTyped.Fitting;

/// <summary>How far each kind of term is expected to lie from zero.</summary>
internal static class Priors
{
    /// <summary>Null for a kind that the form does not use.</summary>
    public static double[]? Widths(FittedForm form, string kind) =>
        PriorRow.Find($"{form.Name} {kind}") is { } row ? [row.Level, row.Fading, row.Slope] : null;
}
