namespace ThermoTyped;

/// <summary>Kopp's rule, for the estimator.</summary>
internal sealed class KoppMethod() : Method("kopp", Property.SolidHeatCapacity, Property.LiquidHeatCapacity)
{
    // The temperatures that are near enough to the rule's 20 °C.
    private const double Coldest = 273;
    private const double Hottest = 373.15;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var liquid = property.State == StateOfMatter.Liquid;
        var atoms = substance.Composition.Counts;
        var kelvin = conditions.Temperature.Kelvin;
        var breakdown = atoms.Select(atom => new Contribution(
            Elements.Get(atom.Element).Symbol,
            atom.Count,
            KoppSum.Of([atom], liquid)
        ));
        var risk = new Risk { AtomsOnly = substance.NoSplit is not null };
        var answer = new Answer(KoppSum.Of(atoms, liquid), substance.AtomSplit, breakdown)
        {
            Risk = liquid ? risk : risk.ForSolidAt(kelvin),
            Accuracy = liquid
                ? "published: 10.15 % mean error on melts"
                : "published: 7.79 % mean error on salts at 298 K",
        };
        var isFarFromRoom = kelvin is < Coldest or > Hottest && property.VariesWithTemperature(substance.IsOrganic);
        return answer.WarnIf(
            isFarFromRoom,
            WarningKind.Extrapolated,
            "Kopp's rule is meant for about 20 °C and does not vary with temperature."
        );
    }

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate)
    {
        var constant = base.Curve(property, substance, extrapolate);
        if (extrapolate || !property.VariesWithTemperature(substance.IsOrganic))
        {
            return constant;
        }

        return constant.Select<Segment[]>(segments => [segments[0].Within(Coldest, Hottest)]);
    }

    internal override string Split(Property property, Substance substance) => substance.AtomSplit;
}
