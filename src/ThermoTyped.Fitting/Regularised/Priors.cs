namespace ThermoTyped.Fitting;

/// <summary>How far each kind of term is expected to lie from zero, from tables/priors.csv.</summary>
internal static class Priors
{
    /// <summary>Null for a kind that the form does not use.</summary>
    public static CurveParameters? Widths(FittedForm form, string kind) =>
        PriorRow.Find($"{form.Name} {kind}") is { } row ? new(row.Level, row.Fading, row.Slope) : null;

    /// <summary>How far one compound's curve departs from the model's.</summary>
    public static CurveParameters Departure(FittedForm form) => Widths(form, "compound")!.Value;

    /// <summary>How far one measurement scatters about its compound's curve.</summary>
    public static double Scatter(FittedForm form) => Widths(form, "row")!.Value.Level;
}
