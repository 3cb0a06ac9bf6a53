namespace ThermoTyped;

/// <summary>A range of temperatures in K to plan. A change of phase at exactly either end is not inside it.</summary>
internal sealed record Journey(double Cold, double Hot)
{
    /// <summary>The end at which a heat starts. A material's range has none.</summary>
    public double? Start { get; private init; }

    public double Middle => (Cold + Hot) / 2;

    /// <summary>Two equal temperatures are planned as the narrowest range, so that they are checked like any others.</summary>
    public static Journey Between(double start, double end)
    {
        var cold = Math.Min(start, end);
        var hot = start == end ? Math.BitIncrement(cold) : Math.Max(start, end);
        return new(cold, hot) { Start = start };
    }

    /// <summary>The part between two temperatures, if there is one.</summary>
    public Journey? Within(double min, double max) =>
        Cold < max && Hot > min ? this with { Cold = Math.Max(Cold, min), Hot = Math.Min(Hot, max) } : null;
}
