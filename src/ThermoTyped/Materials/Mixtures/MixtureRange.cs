namespace ThermoTyped;

/// <summary>Finds the range of a material that is the sum of its parts, and plans it. Temperatures are in K.</summary>
internal sealed class MixtureRange(SubstanceData data, MaterialOptions options)
{
    public Result<MaterialPlan> Plan()
    {
        if (options.Check() is { } badInput)
        {
            return badInput;
        }

        // Unless a gas is asked for, a mixture has the range that it would have as one body.
        var mayBeOneBody = !options.IncludeGas && !data.Parts.All.Exists(part => part.IsGas);
        if (mayBeOneBody && MaterialPlanner.Whole(data.Substance, options).TryGet(out var body, out _))
        {
            // A liquid's curve may go far lower than the solids of its components do.
            double[] coldEnds = [0, FittedRanges.OrganicLiquid.Min];
            foreach (
                var plan in coldEnds.Select(coldest => Within([body], coldest)).Where(plan => plan.Refusal is null)
            )
            {
                return plan;
            }
        }

        return PlansOfParts().Then(plans => Within(plans, coldest: 0));
    }

    /// <summary>The mixture over the range that these plans share, from no lower than a temperature unless that is given.</summary>
    private Result<MaterialPlan> Within(List<MaterialPlan> plans, double coldest)
    {
        var lowest = options.MinTemperature?.Kelvin;
        var highest = options.MaxTemperature?.Kelvin;
        var cold = lowest ?? Math.Max(coldest, plans.Max(plan => plan.Segments[0].Segment.Min));
        var hot = highest ?? plans.Min(plan => plan.Segments[^1].Segment.Max);
        if (cold >= hot)
        {
            return new Refusal(RefusalKind.OutOfRange, "The components' curves share no range of temperature.");
        }

        var usual = (
            Min: lowest ?? plans.Max(plan => plan.UsualRange.Min),
            Max: highest ?? plans.Min(plan => plan.UsualRange.Max)
        );
        var isAllUsual = usual.Min >= usual.Max || usual == (cold, hot);
        var whole = new MixturePlanner(data, options, new(cold, hot))
        {
            Usual = isAllUsual ? (cold, hot) : usual,
        }.Plan();
        if (isAllUsual || whole.Refusal is not null)
        {
            return whole;
        }

        // One warning stands for all that lies beyond the usual range, so the others are of that range alone.
        if (new MixturePlanner(data, options, new(usual.Min, usual.Max)).Plan().TryGet(out var asked, out _))
        {
            whole.Value.Warnings.Clear();
            whole.Value.Warnings.AddRange(asked.Warnings);
        }

        return whole;
    }

    // The range must reach the melt of what melts with others, though its own melting point is only estimated.
    private MaterialOptions OptionsOf(MixturePart part) =>
        MixturePlanner.OptionsOfPart(options) with
        {
            EstimateMeltingPoint = options.EstimateMeltingPoint && part.MeltsAt is not null,
        };

    private Result<List<MaterialPlan>> PlansOfParts()
    {
        var bodies = data
            .Parts.All.Where(part => part.Role != PartRole.Melt)
            .Select(part => (part.Substance, Options: OptionsOf(part)))
            .ToList();
        bodies.AddRange(MixturePlanner.MeltOf(data, options) is { } melt ? [(melt.Substance, melt.Options)] : []);

        var plans = new List<MaterialPlan>();
        foreach (var (substance, own) in bodies)
        {
            if (!MaterialPlanner.Whole(substance, own with { IncludeGas = true }).TryGet(out var plan, out var refusal))
            {
                return refusal.InContext($"{substance}: ");
            }

            plans.Add(plan);
        }

        return plans;
    }
}
