namespace ThermoTyped.Queries;

/// <summary>
/// Chooses the densities to show when the user names no property. Where the melting point is not known, its estimate
/// decides.
/// </summary>
internal sealed class DensityGuide(Substance substance, PhaseGuide guide)
{
    public bool ShowsSolid(List<double> asked) => MayBeSolid(Physics.StandardKelvin) || asked.Exists(MayBeSolid);

    /// <summary>Those of the temperatures asked at which it may be a liquid, or else its melting point.</summary>
    public List<double> KelvinsOfLiquid(List<double> asked)
    {
        var liquid = asked.FindAll(kelvin => StateAt(kelvin) is StateOfMatter.Liquid or StateOfMatter.None);
        if (liquid.Count > 0 || StateAt(asked[0]) != StateOfMatter.Solid)
        {
            return liquid;
        }

        if (guide.MeltingPoint is { } known)
        {
            return [Math.BitIncrement(known.Kelvin)];
        }

        return guide.MeltingEstimate is { } melting ? [Math.Round(melting.Value)] : [];
    }

    private bool MayBeSolid(double kelvin) => StateAt(kelvin) is StateOfMatter.Solid or StateOfMatter.None;

    /// <summary>None if it may be a solid or a liquid.</summary>
    private StateOfMatter StateAt(double kelvin)
    {
        var lead = guide.LeadAt(kelvin);
        var known = lead == StateOfMatter.None ? guide.StableAt(kelvin) : lead;
        if (known != StateOfMatter.None)
        {
            return known;
        }

        if (guide.MeltingEstimate is { } melting)
        {
            return ProbablePhase.At(melting, kelvin);
        }

        return substance.IsOrganic ? StateOfMatter.Liquid : StateOfMatter.Solid;
    }
}
