using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Plans finished materials side by side, each with its own changes of phase. Temperatures are in K.</summary>
internal sealed class Composite
{
    private readonly Substance _substance;
    private readonly List<Part> _parts;

    private Composite(Substance substance, List<Part> parts)
    {
        _substance = substance;
        _parts = parts;
    }

    public static Result<MaterialPlan> Plan((Material Material, double Share)[] given)
    {
        // Only the ratios count, and the largest share keeps their sum finite.
        var largest = given.Length == 0 ? 0 : given.Max(part => part.Share);
        if (!Physics.IsPositive(largest) || !Array.TrueForAll(given, part => part.Share >= 0))
        {
            return new Refusal(
                RefusalKind.InvalidValue,
                "A composite needs a material with a positive share, and no share may be negative or infinite."
            );
        }

        var present = Array.FindAll(given, part => part.Share > 0);
        if (Array.Find(present, part => part.Material.Plan.Kilograms is null).Material is { } massless)
        {
            return massless.Plan.NoMass;
        }

        var total = present.Sum(part => part.Share / largest);
        var substance = SubstanceOf(present);
        var parts = present.Select(part =>
        {
            var byMass = part.Share / largest / total;
            return new Part(
                part.Material,
                byMass,
                byMass * substance.KilogramsPerUnit / part.Material.Plan.Kilograms!.Value
            );
        });
        return new Composite(substance, [.. parts]).Plan();
    }

    /// <summary>It has a molar mass only if every part has a formula.</summary>
    private static Substance SubstanceOf((Material Material, double Share)[] parts) =>
        Substance.TryMix(
            MixtureBasis.Mass,
            parts.Select(part => (part.Material.Substance, part.Share)),
            out var mixture,
            out _
        )
            ? mixture
            : Substance.WithoutFormula(string.Join(" + ", parts.Select(part => part.Material.Substance.Name)));

    /// <summary>Each answer times its amount. It is given or tabulated only if all of them are.</summary>
    private static Answer Sum(List<(Part Part, Answer Answer)> terms)
    {
        var scaled = terms.ConvertAll(term => term.Answer.Times(term.Part.Amount));
        var contributions = terms.Zip(scaled, (term, share) =>
            new Contribution(term.Part.Name, term.Part.Amount, share.Value)
        );
        return new Answer(scaled.Sum(share => share.Value), Split: null, contributions)
        {
            Bounds = scaled.Select(share => share.Bounds).Sum(),
            Source = SourceOf(scaled),
        }.ByMethodsOf(scaled);
    }

    private static ValueSource SourceOf(List<Answer> answers) =>
        answers.TrueForAll(answer => answer.Source == answers[0].Source) ? answers[0].Source : ValueSource.Estimated;

    private Result<MaterialPlan> Plan()
    {
        // A part that holds its edges sets no limit to the others.
        var limited = _parts.FindAll(part => !part.HoldsEdges);
        var cold = limited.Count > 0 ? limited.Max(part => part.Min) : _parts.Min(part => part.Min);
        var hot = limited.Count > 0 ? limited.Min(part => part.Max) : _parts.Max(part => part.Max);
        if (cold >= hot)
        {
            return new Refusal(RefusalKind.OutOfRange, "The materials share no range of temperature.");
        }

        var options = new MaterialOptions { OutOfRange = limited.Count > 0 ? OutOfRange.Refuse : OutOfRange.HoldEdge };
        var meltings = _parts
            .Select(part => part.Material.Plan.Melting)
            .OfType<Melting>()
            .DistinctBy(melting => melting.Kelvin)
            .ToList();
        var plan = new MaterialPlan(_substance, options, meltings is [var only] ? only : null)
        {
            IsSumOfParts = true,
            IsComposite = true,
        };
        var inside = _parts.SelectMany(part => part.Ends).Where(kelvin => kelvin > cold && kelvin < hot);
        double[] cuts = [cold, .. inside.Distinct().Order(), hot];
        foreach (var (start, end) in cuts.Zip(cuts.Skip(1)))
        {
            var (heat, change) = start > cold ? Entry(start) : default;
            plan.Add(new(StateOfMatter.None, heat, [Piece(start, end)]) { Change = change });
        }

        var origin = Math.Clamp(Physics.StandardKelvin, cold, hot);
        plan.Origin = new(origin, Total(CurveFunction.Enthalpy, origin), Total(CurveFunction.Entropy, origin));
        plan.Estimates.AddRange(_parts.SelectMany(part => part.Material.Estimates));
        plan.WarningsOfParts = _parts.SelectMany(part =>
            part.Material.TypedWarnings.Select(warning => warning.OfComponent(part.Name))
        );
        return plan;
    }

    private double Total(CurveFunction function, double kelvin) =>
        _parts.Sum(part => part.Amount * part.Material.Pieces.At(function, kelvin).Value);

    private PhaseSegment Piece(double cold, double hot)
    {
        var sum = _parts.Aggregate(Segment.Constant(0, cold, hot), (total, part) =>
            total.Plus(part.SegmentOver(cold, hot).Times(part.Amount))
        );
        var names = _parts.Select(part => part.Material.Plan.PieceAt(hot).Name).Distinct();
        return new(sum, StateOfMatter.None, kelvin =>
            Property.MixedHeatCapacity.NewEstimate(
                Sum(_parts.ConvertAll(part => (part, part.HeatCapacity(Inside(kelvin))))),
                _substance
            )
        )
        {
            Name = names.Listed(),
            IsBeyondUsualRange = _parts.Exists(part =>
                !part.HoldsEdges && part.Material.Plan.PieceAt(hot).IsBeyondUsualRange
            ),
            MoltenAt = kelvin =>
                _parts.Sum(part => part.ByMass * part.Material.LiquidFraction(Temperature.FromKelvin(Inside(kelvin)))),
            DensityAt = kelvin => Density(Inside(kelvin)),
        };

        // The boundary between two pieces belongs to the colder one.
        double Inside(double kelvin) => Math.Max(kelvin, Math.BitIncrement(cold));
    }

    private (Estimate? Heat, StateChange? Change) Entry(double kelvin)
    {
        var entered =
            from part in _parts
            where part.Ends.Contains(kelvin)
            from phase in part.Material.Plan.SharplyEntered
            where phase.Min == kelvin
            select (Part: part, Phase: phase);
        if (entered.ToList() is not [var first, ..] all)
        {
            return default;
        }

        var heat = Sum(all.ConvertAll(entry => (entry.Part, entry.Phase.EntryHeat!.Answer)));
        return (
            first.Phase.EntryHeat!.Property.NewEstimate(heat, _substance),
            first.Phase.Change! with
            {
                Component = first.Part.Name,
            }
        );
    }

    /// <summary>The parts' volumes add up.</summary>
    private Result<Answer> Density(double kelvin)
    {
        var volume = 0.0;
        var ofVolume = Interval.NoError;
        var answers = new List<Answer>();
        foreach (var part in _parts)
        {
            if (!part.Material.TryDensity(Temperature.FromKelvin(kelvin), out var density, out var refusal))
            {
                return refusal.InContext($"{part.Name}: ");
            }

            var own = part.ByMass / density.KilogramsPerCubicMetre;
            var typical = part.TypicalDensity(kelvin);
            volume += own;
            ofVolume = ofVolume.Plus(
                Interval.Between(typical.Value / typical.Bounds.High, typical.Value / typical.Bounds.Low).Times(own)
            );
            answers.Add(typical);
        }

        var sum = new Answer(1 / volume, Split: null, [])
        {
            Bounds = Interval.Between(1 / ofVolume.High, 1 / ofVolume.Low),
            Source = SourceOf(answers),
        };
        return sum.ByMethodsOf(answers)
            .Warn(
                _parts
                    .Zip(answers)
                    .SelectMany(pair => pair.Second.Warnings.Select(warning => warning.OfComponent(pair.First.Name)))
            );
    }

    /// <param name="Material">As it was finished.</param>
    /// <param name="ByMass">Its share of the mass.</param>
    /// <param name="Amount">How many of the units that its values are for go into one of the composite's.</param>
    private sealed record Part(Material Material, double ByMass, double Amount)
    {
        public string Name => Material.Substance.Name;

        public bool HoldsEdges => Material.Plan.Options.OutOfRange == OutOfRange.HoldEdge;

        public double Min => Material.MinTemperature.Kelvin;

        public double Max => Material.MaxTemperature.Kelvin;

        public double[] Ends { get; } =
        [Material.MinTemperature.Kelvin, .. Material.Segments.Select(segment => segment.Max)];

        public Segment SegmentOver(double cold, double hot) =>
            hot <= Min || cold >= Max
                ? Segment.Constant(Material.Pieces.At(CurveFunction.HeatCapacity, hot).Value, cold, hot)
                : Array.Find(Material.Segments, segment => segment.Max >= hot);

        public Answer HeatCapacity(double kelvin)
        {
            var plan = Material.Plan;
            var value = Material.Pieces.At(CurveFunction.HeatCapacity, kelvin).Value;
            var (low, high) = plan.HeatCapacityInterval(kelvin, value);
            var behind = plan.PieceAt(kelvin).EstimateAtMiddle?.Answer ?? new(value, Split: null, []);
            return behind with
            {
                Value = value,
                Bounds = plan.HasHeatCapacityInterval(kelvin) ? Interval.Between(low, high) : Interval.Unknown,
            };
        }

        /// <summary>That of the state which it has there, for its source and the share of its error.</summary>
        public Answer TypicalDensity(double kelvin)
        {
            var state = Material.Plan.PieceAt(kelvin).State;
            return (
                Material.Densities.FirstOrDefault(density => density.Answer.State == state) ?? Material.Densities[0]
            ).Answer;
        }
    }
}
