using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>Plans a material from its data sheet. Its values are per kilogram, and temperatures are in K.</summary>
internal sealed class SheetPlanner(Substance substance, SheetValues sheet, MaterialOptions options)
{
    private static readonly StateChange Melts = new(Solid, Liquid);

    private readonly List<PhaseSegment> _latent = [];

    private SheetCurve Curve => field ??= SheetCurve.Of(sheet);

    /// <param name="journey">Null for the whole range.</param>
    public Result<MaterialPlan> Plan(Journey? journey)
    {
        if (Check(journey) is { } refusal)
        {
            return refusal;
        }

        var min = Math.Max(Curve.Knots[0].Kelvin, sheet.MinKelvin ?? 0);
        var max = Math.Min(Curve.Knots[^1].Kelvin, sheet.MaxKelvin ?? double.MaxValue);
        var range = journey ?? new(options.MinTemperature?.Kelvin ?? min, options.MaxTemperature?.Kelvin ?? max);
        if (range.Cold < min || range.Hot > max || range.Cold >= range.Hot)
        {
            var outside = range.Cold < min || range.Cold >= max ? range.Cold : range.Hot;
            return Physics.OutOfRange(outside, min, max, $"the data sheet of {sheet.Name}", advice: null);
        }

        var melting = Curve.MeltingPoint is { } kelvin ? new Melting(kelvin, ValueSource.Given) : null;
        var plan = new MaterialPlan(substance, options, melting) { IsSumOfParts = true };
        plan.Warnings.AddRange(
            sheet.Slips().Select(found => new Warning(WarningKind.ImplausibleValue, found.Slip.Text))
        );
        Fill(plan, range);
        plan.GradualChanges.AddRange(_latent.Count > 0 ? [new(Melts, [.. _latent])] : []);
        return plan;
    }

    private static double MoltenAt(SheetKnot cold, SheetKnot hot, double kelvin) =>
        double.Lerp(cold.Molten, hot.Molten, (kelvin - cold.Kelvin) / (hot.Kelvin - cold.Kelvin));

    private Refusal? Check(Journey? journey)
    {
        if (sheet.Fault() is var (_, problem))
        {
            return new(RefusalKind.InvalidValue, problem);
        }

        var givesValues =
            options.Given.All.Any()
            || options.Given.HasCurve
            || options.DescribesMelting
            || options.Points.Any(point => !point.Property.IsTransport)
            || options.Transitions.Count > 0;
        if (givesValues)
        {
            return new(
                RefusalKind.InvalidValue,
                $"{sheet.Name} has all its values from its data sheet. Change them there."
            );
        }

        return journey is null ? options.Check() : options.Check(journey);
    }

    private void Fill(MaterialPlan plan, Journey range)
    {
        Estimate? heat = null;
        foreach (var (cold, hot) in Curve.Knots.Zip(Curve.Knots.Skip(1)))
        {
            if (cold.Kelvin == hot.Kelvin)
            {
                var isInside = cold.Kelvin > range.Cold && cold.Kelvin < range.Hot;
                heat = isInside
                    ? Property.FusionEnthalpy.GivenEstimate(
                        (heat?.Value ?? 0) + hot.Enthalpy - cold.Enthalpy,
                        substance
                    )
                    : null;
                plan.Warn(
                    cold.Kelvin == range.Cold || cold.Kelvin == range.Hot
                        ? RangeWarnings.ChangeAtEnd(cold.Kelvin)
                        : null
                );
            }
            else if (range.Within(cold.Kelvin, hot.Kelvin) is { } part)
            {
                var piece = Piece(cold, hot, part);
                plan.Add(new(piece.State, heat, [piece]) { Change = Curve.Latent > 0 ? Melts : new(Solid, Solid) });
                heat = null;
            }
        }
    }

    private PhaseSegment Piece(SheetKnot cold, SheetKnot hot, Journey part)
    {
        var width = hot.Kelvin - cold.Kelvin;
        var total = (hot.Enthalpy - cold.Enthalpy) / width;
        var latent = Math.Min(total, Curve.Latent * (hot.Molten - cold.Molten) / width);
        StateOfMatter[] states =
        [
            .. cold.Molten < 1 ? [Solid] : Array.Empty<StateOfMatter>(),
            .. hot.Molten > 0 ? [Liquid] : Array.Empty<StateOfMatter>(),
        ];
        var piece = Constant(total);
        _latent.AddRange(latent > 0 ? [Constant(latent)] : []);
        return piece with
        {
            Sensible = latent > 0 ? Constant(total - latent) : null,
            MoltenAt = kelvin => MoltenAt(cold, hot, kelvin),
            DensityAt = kelvin => DensityOf(MoltenAt(cold, hot, kelvin)),
        };

        PhaseSegment Constant(double heatCapacity)
        {
            var state = states is [var only] ? only : None;
            var given = Property.HeatCapacityOf(state).GivenEstimate(heatCapacity, substance);
            return new(Segment.Constant(heatCapacity, part.Cold, part.Hot), state, _ => given)
            {
                Name = states.Words(),
            };
        }
    }

    private Result<Answer> DensityOf(double molten)
    {
        if ((sheet.Density ?? sheet.LiquidDensity) is not { } solid)
        {
            return Refusal.Needs($"the density of {sheet.Name}");
        }

        var density = Answer.Given(double.Lerp(solid, sheet.LiquidDensity ?? solid, molten));
        return density.WarnIf(
            sheet.Density is null && molten < 1,
            WarningKind.BorrowedDensity,
            "The solid's density is not known, so the liquid's stands in for it."
        );
    }
}
