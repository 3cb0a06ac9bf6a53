namespace ThermoTyped.Fitting;

/// <summary>How far each kind of term is expected to lie from zero, and how far measurements scatter.</summary>
/// <param name="rows">As in tables/priors.csv.</param>
internal sealed class Priors(IReadOnlyDictionary<string, CurveParameters> rows)
{
    /// <summary>The source that stands for all those without a row, and for users' measurements.</summary>
    public const string OtherSources = "other";

    public static Priors BuiltIn { get; } =
        new(PriorRow.All.ToDictionary(row => row.Key, row => new CurveParameters(row.Level, row.Fading, row.Slope)));

    public IReadOnlyDictionary<string, CurveParameters> Rows => rows;

    /// <summary>The table about which the terms are expected to lie, if that is not zero.</summary>
    public StartingTable? Start { get; init; }

    /// <summary>What multiplies the freedom that the <see cref="Start"/> leaves each term.</summary>
    public double Looseness { get; init; } = 1;

    public static string KindOfSource(string source) => $"source {source}";

    /// <summary>The prior widths of a kind of term. Null if the form does not use that kind.</summary>
    public CurveParameters? Widths(FittedForm form, string kind) =>
        rows.TryGetValue($"{form.Name} {kind}", out var widths) ? widths : null;

    /// <summary>The prior widths of a term. Null if the form does not use its kind.</summary>
    public CurveParameters? Widths(FittedForm form, TermName term)
    {
        var freedom = Looseness * (Start?.Freedom(term) ?? 1);
        return Widths(form, term.Kind) is var (level, fading, slope)
            ? new(freedom * level, freedom * fading, freedom * slope)
            : null;
    }

    /// <summary>How far one compound's curve departs from the model's.</summary>
    public CurveParameters Departure(FittedForm form) => Widths(form, "compound")!.Value;

    /// <summary>How far one measurement scatters about its compound's curve.</summary>
    public double Scatter(FittedForm form) => Widths(form, "row")!.Value.Level;

    /// <summary>
    /// Beyond this many standard deviations a compound's influence stops growing, as in Huber's loss.
    /// </summary>
    public double RobustLimit(FittedForm form) => Widths(form, "robust")!.Value.Level;

    /// <summary>What a source multiplies both of those scatters by.</summary>
    public double ScatterOf(FittedForm form, string source) =>
        (Widths(form, KindOfSource(source)) ?? Widths(form, KindOfSource(OtherSources)))?.Level ?? 1;

    public Priors With(FittedForm form, IEnumerable<(string Kind, CurveParameters Widths)> changes)
    {
        var changed = rows.ToDictionary();
        foreach (var (kind, widths) in changes)
        {
            changed[$"{form.Name} {kind}"] = widths;
        }

        return new(changed);
    }
}
