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

    /// <summary>The parts of warming through a plan, from cold to hot.</summary>
    internal static List<HeatPart> OfWarming(MaterialPlan plan)
    {
        var parts = new List<HeatPart>();
        var state = plan.Segments[0].State;
        foreach (var piece in plan.Segments)
        {
            if (piece.Entry.Value > 0)
            {
                parts.Add(Entering(piece, state));
            }

            var sensible = Within(piece);
            if (
                parts is [.., { Kind: HeatKind.Sensible } last]
                && last.Source == sensible.Source
                && last.Method == sensible.Method
            )
            {
                parts[^1] = last.Plus(sensible);
            }
            else
            {
                parts.Add(sensible);
            }

            state = piece.State;
        }

        return parts.FindAll(part =>
            part.Kind != HeatKind.Sensible || part.To.Kelvin > Math.BitIncrement(part.From.Kelvin)
        );
    }

    /// <summary>The same part on cooling.</summary>
    internal HeatPart Reversed() =>
        this with
        {
            Phase = string.Join(" to ", Enumerable.Reverse(Phase.Split([" to "], StringSplitOptions.None))),
            From = To,
            To = From,
            Value = -Value,
            Low = -High,
            High = -Low,
        };

    private static HeatPart Entering(PhaseSegment piece, StateOfMatter colder)
    {
        var (heat, estimate) = piece.Entry;
        return Of(heat, estimate, MaterialIntervals.Margins(estimate)) with
        {
            Kind = piece.State == colder ? HeatKind.Transition : HeatKind.Latent,
            Phase = $"{colder.Word()} to {piece.State.Word()}",
            From = Temperature.FromKelvin(piece.Segment.Min),
            To = Temperature.FromKelvin(piece.Segment.Min),
        };
    }

    private static HeatPart Within(PhaseSegment piece)
    {
        var ends = piece.Segment.Ends;
        var margins = piece.EnthalpyMargins(ends.MinKelvin, ends.MaxKelvin);
        return Of(ends.MaxEnthalpy - ends.MinEnthalpy, piece.EstimateAtMiddle, margins) with
        {
            Phase = piece.State.Word(),
            From = Temperature.FromKelvin(ends.MinKelvin),
            To = Temperature.FromKelvin(ends.MaxKelvin),
        };
    }

    private static HeatPart Of(double heat, Estimate? estimate, (double Below, double Above) margins) =>
        new()
        {
            Value = heat,
            Low = heat - margins.Below,
            High = heat + margins.Above,
            Source = estimate?.Source ?? ValueSource.Given,
            Method = estimate?.Method ?? "",
        };

    private HeatPart Plus(HeatPart next) =>
        this with
        {
            To = next.To,
            Value = Value + next.Value,
            Low = Low + next.Low,
            High = High + next.High,
        };
}
