namespace ThermoTyped;

/// <summary>
/// One method, and the next for the compounds that it does not cover. The tables of either say where the phases change.
/// </summary>
internal sealed class MethodChain(Method first, Method next)
    : Method(
        first.Name,
        [.. first.Properties.Union(next.Properties).Where(property => property.DerivedFromEntropy is null)]
    )
{
    internal override Standing Standing => next.HasTables ? next.Standing : first.Standing;

    internal override Method? WithoutTables =>
        first.WithoutTables is { } own && next.WithoutTables is { } other
            ? new MethodChain(own, other)
            : first.WithoutTables ?? next.WithoutTables;

    internal override bool Offers(Property property) => first.Offers(property) || next.Offers(property);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
        FirstThatCovers(property, method => Estimator.Ask(method, property, substance, conditions));

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        FirstThatCovers(property, method =>
            Suitability.Check(substance, property, method) ?? method.Curve(property, substance, extrapolate)
        );

    internal override (double Min, double Max) UsualRange(Property property, Substance substance)
    {
        var isCovered = first.Offers(property) && first.Curve(property, substance, extrapolate: false).Refusal is null;
        return (isCovered ? first : next).UsualRange(property, substance);
    }

    internal override Answer MixedDensity(Answer ideal, List<ComponentAnswer> parts, double kelvin) =>
        next.MixedDensity(ideal, parts, kelvin);

    internal override Result<Answer> Liquidus(SubstanceData mixture) => next.Liquidus(mixture);

    internal override Tabulation Tabulate(Substance substance) =>
        first.Tabulate(substance) is { IsEmpty: false } own
            ? Tabulation.Join([own, next.Tabulate(substance)])
            : next.Tabulate(substance);

    private Result<T> FirstThatCovers<T>(Property property, Func<Method, Result<T>> ask)
    {
        if (!first.Offers(property))
        {
            return ask(next);
        }

        var own = ask(first);
        return own.Refusal is { IsGapInCoverage: true } && next.Offers(property) ? ask(next) : own;
    }
}
