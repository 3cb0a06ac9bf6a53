namespace ThermoTyped;

/// <summary>What a part of a <see cref="HeatDuty"/> goes into.</summary>
public enum HeatKind
{
    /// <summary>Changing the temperature of one phase.</summary>
    Sensible,

    /// <summary>Changing one crystal form into another.</summary>
    Transition,

    /// <summary>Melting, boiling or subliming.</summary>
    Latent,

    /// <summary>Turning reactants into products at one temperature.</summary>
    Reaction,
}

/// <summary>One part of a <see cref="HeatDuty"/>.</summary>
public sealed record HeatPart
{
    internal HeatPart() { }

    /// <summary>What the heat goes into.</summary>
    public HeatKind Kind { get; internal init; }

    /// <summary>The phase, or the change of phase, as in <see cref="Estimate.Phase"/>.</summary>
    public string Phase { get; internal init; } = "";

    /// <summary>The name of the component that changes, in a mixture whose components change one by one, or of a reaction's product. Otherwise it is empty.</summary>
    public string Component { get; internal init; } = "";

    /// <summary>Where the part starts.</summary>
    public Temperature From { get; internal init; }

    /// <summary>Where it ends. A change of phase ends where it starts, unless it is that of a vapour in a gas.</summary>
    public Temperature To { get; internal init; }

    /// <summary>In J/mol. It is negative on cooling.</summary>
    public double Value { get; internal init; }

    /// <summary>Whether its interval is known. If not, <see cref="Low"/> and <see cref="High"/> say nothing.</summary>
    public bool HasInterval { get; internal init; }

    /// <summary>The low end of the 95 % interval. A part that was given has no width.</summary>
    public double Low { get; internal init; }

    /// <summary>The high end of the 95 % interval.</summary>
    public double High { get; internal init; }

    /// <summary>Whether it is given, tabulated or estimated.</summary>
    public ValueSource Source { get; internal init; }

    /// <summary>The name of the table or method behind it. It is empty if the part was given.</summary>
    public string Method { get; internal init; } = "";

    internal Interval Bounds => HasInterval ? Interval.Between(Low, High) : Interval.Unknown;

    /// <summary>The parts of warming or cooling through a plan, in the order in which they happen.</summary>
    internal static List<HeatPart> Of(MaterialPlan plan, bool isCooling)
    {
        var parts = new List<HeatPart>();
        foreach (var phase in plan.Phases)
        {
            if (phase.EntryHeat is { } heat)
            {
                parts.Add(
                    Of(heat.Value, heat.Answer.Error, heat).Over(phase.Min, phase.Min).As(phase.Change!, isCooling)
                );
            }

            parts.AddRange(phase.Pieces.Select(piece => Within(piece.Sensible ?? piece)));
        }

        foreach (var (change, pieces) in plan.GradualChanges)
        {
            var gradual = pieces.Select(Within).Aggregate((sum, next) => sum.Plus(next));
            parts.Insert(parts.FindLastIndex(part => part.From < gradual.To) + 1, gradual.As(change, isCooling));
        }

        return InOrder(parts, isCooling);
    }

    /// <summary>Joins the parts of heating that continue one another, and turns them round for cooling.</summary>
    internal static List<HeatPart> InOrder(IEnumerable<HeatPart> heating, bool isCooling)
    {
        var parts = new List<HeatPart>();
        foreach (var part in heating)
        {
            if (parts is [.., var last] && last.IsContinuedBy(part))
            {
                parts[^1] = last.Plus(part);
            }
            else
            {
                parts.Add(part);
            }
        }

        parts.RemoveAll(part =>
            part.Kind == HeatKind.Sensible && part.To.Kelvin <= Math.BitIncrement(part.From.Kelvin)
        );
        return isCooling ? [.. parts.Select(part => part.Reversed()).Reverse()] : parts;
    }

    /// <param name="heat">In J/mol.</param>
    /// <param name="error">Its error, which may be unknown.</param>
    /// <param name="behind">A value that stands for its source and its method.</param>
    internal static HeatPart Of(double heat, Interval error, Estimate? behind = null)
    {
        var (low, high) = error.Or(Interval.NoError).Around(heat);
        return new()
        {
            Value = heat,
            HasInterval = error.IsKnown,
            Low = low,
            High = high,
            Source = behind?.Source ?? ValueSource.Estimated,
            Method = behind is { IsGiven: false } ? behind.Method : "",
        };
    }

    private static HeatPart Within(PhaseSegment piece)
    {
        var ends = piece.Segment.Ends;
        var typical = piece.EstimateAtMiddle;
        var error = MaterialIntervals.HasInterval(typical)
            ? piece.EnthalpyError(ends.MinKelvin, ends.MaxKelvin)
            : Interval.Unknown;
        var part = Of(ends.MaxEnthalpy - ends.MinEnthalpy, error, typical);
        return part.Over(ends.MinKelvin, ends.MaxKelvin) with { Phase = piece.Name };
    }

    internal HeatPart Over(double from, double to) =>
        this with
        {
            From = Temperature.FromKelvin(from),
            To = Temperature.FromKelvin(to),
        };

    internal HeatPart As(StateChange change, bool isCooling)
    {
        var (before, after) = isCooling ? (change.Hotter, change.Colder) : (change.Colder, change.Hotter);
        return this with
        {
            Kind = before == after ? HeatKind.Transition : HeatKind.Latent,
            Phase = $"{before.Word()} to {after.Word()}",
            Component = change.Component,
        };
    }

    private bool IsContinuedBy(HeatPart next) =>
        Kind == HeatKind.Sensible
        && next.Kind == Kind
        && Phase == next.Phase
        && Source == next.Source
        && Method == next.Method;

    private HeatPart Reversed() => this with { From = To, To = From, Value = -Value, Low = -High, High = -Low };

    private HeatPart Plus(HeatPart next) =>
        this with
        {
            To = next.To,
            Value = Value + next.Value,
            HasInterval = HasInterval && next.HasInterval,
            Low = Low + next.Low,
            High = High + next.High,
        };
}
