namespace ThermoTyped;

/// <summary>The terms of Cp beyond the usual four. Only measured curves have them.</summary>
internal sealed record ExtraTerms(
    double Cube,
    double InverseRoot,
    double Inverse,
    double InverseRootCubed,
    double Fourth = 0
)
{
    public static ExtraTerms None { get; } = new(0, 0, 0, 0);

    /// <summary>Null if the curve has none of them.</summary>
    public static ExtraTerms? Of(CurveTerms terms)
    {
        var extra = new ExtraTerms(terms.Cube, terms.InverseRoot, terms.Inverse, terms.InverseRootCubed);
        return extra == None ? null : extra;
    }

    public static ExtraTerms? Sum(ExtraTerms? left, ExtraTerms? right)
    {
        if (left is null || right is null)
        {
            return left ?? right;
        }

        return new(
            left.Cube + right.Cube,
            left.InverseRoot + right.InverseRoot,
            left.Inverse + right.Inverse,
            left.InverseRootCubed + right.InverseRootCubed,
            left.Fourth + right.Fourth
        );
    }

    public ExtraTerms Times(double factor) =>
        new(factor * Cube, factor * InverseRoot, factor * Inverse, factor * InverseRootCubed, factor * Fourth);
}
