namespace ThermoTyped;

/// <summary>Where every plan starts: as one body, or as a mixture whose parts are planned one by one.</summary>
internal static class Planning
{
    /// <summary>A material over its whole range.</summary>
    public static Result<MaterialPlan> Whole(Substance substance, MaterialOptions options)
    {
        if (substance.Sheet is { } sheet)
        {
            return new SheetPlanner(substance, sheet, options).Plan(journey: null).Select(WithOrigin);
        }

        var data = options.DataOf(substance);
        var plan = MixturePlanner.Splits(data, options)
            ? new MixtureRange(data, options).Plan()
            : MaterialPlanner.Whole(substance, options);
        return plan.Select(WithOrigin);
    }

    /// <summary>The way from one temperature in K to another, which starts in the stated state.</summary>
    public static Result<MaterialPlan> Heat(Substance substance, MaterialOptions options, double start, double end)
    {
        var data = options.DataOf(substance);
        var components = substance.IsMixture ? data.Parts.All.ConvertAll(part => part.Data) : [data];
        var onStatedSide = components.Aggregate(start, (kelvin, component) => component.Stated.OnStatedSide(kelvin));
        return Between(substance, options, Journey.Between(start == end ? start : onStatedSide, end));
    }

    /// <summary>Only what lies inside a range, so that a piece outside it cannot cause a refusal.</summary>
    public static Result<MaterialPlan> Between(Substance substance, MaterialOptions given, Journey journey)
    {
        if (substance.Sheet is { } sheet)
        {
            return new SheetPlanner(substance, sheet, given).Plan(journey);
        }

        var options = given with { MushyWidth = 0 };
        var data = options.DataOf(substance);
        if (MixturePlanner.Splits(data, options))
        {
            return new MixturePlanner(data, options, journey).Plan();
        }

        var choice = journey.Start is { } start ? data.Stated.StartingAt(start) : data.Stated.OfBridge();
        return choice.Then(states => MaterialPlanner.Between(substance, options, journey, states));
    }

    private static MaterialPlan WithOrigin(MaterialPlan plan)
    {
        plan.Origin = Origin.Of(plan);
        plan.Warn(plan.Origin?.Warning);
        return plan;
    }
}
