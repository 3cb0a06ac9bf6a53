namespace ThermoTyped;

/// <summary>A temperature in K, the enthalpy there in J/kg, and the share that is molten.</summary>
internal readonly record struct SheetKnot(double Kelvin, double Enthalpy, double Molten);

/// <summary>A data sheet's enthalpy as straight lines. Two knots at one temperature are a sharp change of phase.</summary>
/// <param name="Knots">From cold to hot.</param>
/// <param name="Latent">The heat of melting in J/kg, or zero.</param>
internal sealed record SheetCurve(List<SheetKnot> Knots, double Latent)
{
    // In K. A sheet seldom says how far its heat capacities hold.
    private const double UsualColdest = 200;
    private const double UsualHottest = 1300;
    private const double UsualMeltRange = 300;

    /// <summary>Where half of it is molten, in K. Null if it does not melt.</summary>
    public double? MeltingPoint
    {
        get
        {
            var hot = Knots.FindIndex(knot => knot.Molten >= 0.5);
            if (hot <= 0)
            {
                return null;
            }

            var before = Knots[hot - 1];
            var after = Knots[hot];
            return Math.Round(
                double.Lerp(before.Kelvin, after.Kelvin, (0.5 - before.Molten) / (after.Molten - before.Molten)),
                9
            );
        }
    }

    /// <summary>The sheet must have no fault.</summary>
    public static SheetCurve Of(SheetValues sheet)
    {
        var measured = sheet.Curve.Length > 0 ? OfCurve(sheet) : OfValues(sheet);
        var first = measured.Knots[0];
        var last = measured.Knots[^1];
        var melts = measured.Latent > 0;
        var cold = sheet.MinKelvin ?? Math.Min(UsualColdest, 0.8 * first.Kelvin);
        var hot = sheet.MaxKelvin ?? (melts ? last.Kelvin + UsualMeltRange : Math.Max(UsualHottest, 2 * cold));
        var below = first.Molten == 0 ? sheet.SolidHeatCapacity : sheet.LiquidHeatCapacity;
        var above = last.Molten == 0 ? sheet.SolidHeatCapacity : sheet.LiquidHeatCapacity;
        return measured with
        {
            Knots =
            [
                .. cold < first.Kelvin ? Continued(first, cold, below) : [],
                .. measured.Knots,
                .. hot > last.Kelvin ? Continued(last, hot, above) : [],
            ],
        };
    }

    private static SheetKnot[] Continued(SheetKnot end, double kelvin, double? heatCapacity) =>
        heatCapacity is { } slope
            ? [end with { Kelvin = kelvin, Enthalpy = end.Enthalpy + (slope * (kelvin - end.Kelvin)) }]
            : [];

    private static SheetCurve OfValues(SheetValues sheet)
    {
        if (sheet is not { MeltingPoint: { } melting, FusionEnthalpy: { } heat })
        {
            return new([new(Physics.StandardKelvin, 0, Molten: sheet.SolidHeatCapacity is null ? 1 : 0)], Latent: 0);
        }

        var half = (sheet.MeltingWidth ?? 0) / 2;
        var sensible = half * (sheet.SolidHeatCapacity + sheet.LiquidHeatCapacity)!.Value;
        return new([new(melting - half, 0, Molten: 0), new(melting + half, heat + sensible, Molten: 1)], heat);
    }

    /// <summary>What is molten is how far the curve has come from the solid's line to the liquid's.</summary>
    private static SheetCurve OfCurve(SheetValues sheet)
    {
        var points = sheet.Curve;
        var first = sheet.Curve[0];
        var last = sheet.Curve[^1];
        var slopes = points
            .Zip(points.Skip(1), (cold, hot) => (hot.Enthalpy - cold.Enthalpy) / (hot.Kelvin - cold.Kelvin))
            .Where(double.IsFinite)
            .ToList();
        var ofSolid = sheet.SolidHeatCapacity ?? slopes[0];
        var ofLiquid = sheet.LiquidHeatCapacity ?? slopes[^1];

        // Where the two lines meet or cross, the curve only bends, and nothing melts.
        const double LeastShare = 0.05;
        if (Math.Min(Gap(first.Kelvin), Gap(last.Kelvin)) < LeastShare * (last.Enthalpy - first.Enthalpy))
        {
            var molten = sheet is { SolidHeatCapacity: null, LiquidHeatCapacity: not null } ? 1 : 0;
            return new([.. points.Select(point => new SheetKnot(point.Kelvin, point.Enthalpy, molten))], Latent: 0);
        }

        var knots = new List<SheetKnot>();
        foreach (var (kelvin, enthalpy) in points)
        {
            var share = Math.Round((enthalpy - SolidAt(kelvin)) / Gap(kelvin), 9);
            knots.Add(new(kelvin, enthalpy, Math.Clamp(share, knots.LastOrDefault().Molten, 1)));
        }

        var curve = new SheetCurve(knots, Latent: 0);
        return curve with { Latent = Gap(curve.MeltingPoint!.Value) };

        double SolidAt(double kelvin) => first.Enthalpy + (ofSolid * (kelvin - first.Kelvin));

        double Gap(double kelvin) => last.Enthalpy - (ofLiquid * (last.Kelvin - kelvin)) - SolidAt(kelvin);
    }
}
