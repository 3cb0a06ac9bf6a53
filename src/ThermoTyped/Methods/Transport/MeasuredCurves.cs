namespace ThermoTyped;

/// <summary>Finds the measured viscosities and conductivities of pure substances and of the named coolants.</summary>
/// <param name="find">The row that has a key, if one does.</param>
internal sealed class MeasuredCurves(Func<string, TransportCurveRow?> find)
{
    public static MeasuredCurves BuiltIn { get; } = new(TransportCurveRow.Find);

    /// <summary>The keys that a substance's row may have. A mixture's shares are rounded to whole percent.</summary>
    public static IEnumerable<string> KeysOf(Property property, Substance substance)
    {
        if (!substance.IsMixture)
        {
            return SubstanceKey.All(substance).Select(key => $"{property.Name} {key}");
        }

        var parts = substance.Components.Select(part =>
            $"{SubstanceKey.All(part.Substance).FirstOrDefault()}:{Math.Floor((100 * part.MoleFraction) + 0.501).Text()}"
        );
        return [$"{property.Name} {string.Join(" ", parts.Order(StringComparer.Ordinal))}"];
    }

    public MeasuredCurve? Find(Property property, Substance substance)
    {
        if (substance.Recall<Kept>(property) is { } kept && kept.Owner == this)
        {
            return kept.Curve;
        }

        var row = KeysOf(property, substance).Select(find).FirstOrDefault(found => found is not null);
        return substance.Keep(property, new Kept(this, row is null ? null : new(property, row))).Curve;
    }

    private sealed record Kept(MeasuredCurves Owner, MeasuredCurve? Curve);
}
