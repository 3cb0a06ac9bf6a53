namespace ThermoTyped;

/// <summary>What a part of a <see cref="HeatDuty"/> goes into.</summary>
public enum HeatKind
{
    /// <summary>Changing the temperature of one phase.</summary>
    Sensible,

    /// <summary>Changing one crystal form into another.</summary>
    Transition,

    /// <summary>Melting or boiling.</summary>
    Latent,
}

/// <summary>One part of a <see cref="HeatDuty"/>.</summary>
public sealed record HeatPart
{
    internal HeatPart() { }

    /// <summary>What the heat goes into.</summary>
    public HeatKind Kind { get; internal init; }

    /// <summary>The phase, or the change of phase, as in <see cref="Estimate.Phase"/>.</summary>
    public string Phase { get; internal init; } = "";

    /// <summary>Where the part starts.</summary>
    public Temperature From { get; internal init; }

    /// <summary>Where it ends. A change of phase ends where it starts.</summary>
    public Temperature To { get; internal init; }

    /// <summary>In J/mol. It is negative on cooling.</summary>
    public double Value { get; internal init; }

    /// <summary>The low end of the 95 % interval. A part that was given has no width.</summary>
    public double Low { get; internal init; }

    /// <summary>The high end of the 95 % interval.</summary>
    public double High { get; internal init; }

    /// <summary>Whether it is given, tabulated or estimated.</summary>
    public ValueSource Source { get; internal init; }

    /// <summary>The name of the table or method behind it. It is empty if the part was given.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The parts of warming or cooling through a plan, in the order in which they happen.</summary>
    internal static List<HeatPart> Of(MaterialPlan plan, bool isCooling)
    {
        var parts = new List<HeatPart>();
        var colder = plan.Phases[0].State;
        foreach (var phase in plan.Phases)
        {
            if (phase.EntryHeat is { } heat)
            {
                parts.Add(Entering(phase, heat, colder, isCooling));
            }

            foreach (var sensible in phase.Pieces.Select(Within))
            {
                if (parts is [.., var last] && last.IsContinuedBy(sensible))
                {
                    parts[^1] = last.Plus(sensible);
                }
                else
                {
                    parts.Add(sensible);
                }
            }

            colder = phase.State;
        }

        parts.RemoveAll(part =>
            part.Kind == HeatKind.Sensible && part.To.Kelvin <= Math.BitIncrement(part.From.Kelvin)
        );
        return isCooling ? [.. parts.Select(part => part.Reversed()).Reverse()] : parts;
    }

    private static HeatPart Entering(MaterialPhase phase, Estimate heat, StateOfMatter colder, bool isCooling)
    {
        var (before, after) = isCooling ? (phase.State, colder) : (colder, phase.State);
        return Of(heat.Value, heat, MaterialIntervals.StatedError(heat)) with
        {
            Kind = before == after ? HeatKind.Transition : HeatKind.Latent,
            Phase = $"{before.Word()} to {after.Word()}",
            From = Temperature.FromKelvin(phase.Min),
            To = Temperature.FromKelvin(phase.Min),
        };
    }

    private static HeatPart Within(PhaseSegment piece)
    {
        var ends = piece.Segment.Ends;
        var error = piece.EnthalpyError(ends.MinKelvin, ends.MaxKelvin);
        return Of(ends.MaxEnthalpy - ends.MinEnthalpy, piece.EstimateAtMiddle, error) with
        {
            Phase = piece.State.Word(),
            From = Temperature.FromKelvin(ends.MinKelvin),
            To = Temperature.FromKelvin(ends.MaxKelvin),
        };
    }

    private static HeatPart Of(double heat, Estimate? estimate, Interval error)
    {
        var (low, high) = error.Around(heat);
        return new()
        {
            Value = heat,
            Low = low,
            High = high,
            Source = estimate?.Source ?? ValueSource.Estimated,
            Method = estimate is { IsGiven: false } ? estimate.Method : "",
        };
    }

    private bool IsContinuedBy(HeatPart next) =>
        Kind == HeatKind.Sensible && Phase == next.Phase && Source == next.Source && Method == next.Method;

    private HeatPart Reversed() => this with { From = To, To = From, Value = -Value, Low = -High, High = -Low };

    private HeatPart Plus(HeatPart next) =>
        this with
        {
            To = next.To,
            Value = Value + next.Value,
            Low = Low + next.Low,
            High = High + next.High,
        };
}
