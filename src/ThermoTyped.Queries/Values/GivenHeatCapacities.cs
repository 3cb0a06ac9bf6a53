namespace ThermoTyped.Queries;

/// <summary>Makes a material's curves from the single values of Cp that a user has measured.</summary>
internal sealed class GivenHeatCapacities(Substance substance, MaterialOptions options)
{
    private static readonly Warning SolidIsScaled = new(
        WarningKind.CurveFromOneValue,
        "The solid's Cp was given for 298.15 K. How it changes with temperature is estimated, and no interval allows for that."
    );

    private static readonly Warning LiquidIsConstant = new(
        WarningKind.CurveFromOneValue,
        "The liquid's Cp that was given is held constant."
    );

    /// <param name="solid">The crystal's at 298.15 K, in J/(mol K).</param>
    /// <param name="liquid">The liquid's, which is held constant.</param>
    public MaterialOptions With(double? solid, double? liquid)
    {
        if (solid is null && liquid is null)
        {
            return options;
        }

        Refusal.ThrowIfAny(substance.IsPerKilogram ? substance.InputError : null);
        Refusal.ThrowIfAny(Physics.CheckIfGiven(solid, "solid's Cp") ?? Physics.CheckIfGiven(liquid, "liquid's Cp"));
        var usual = MaterialPlanner.Whole(InStateOf(solid), options).Value;
        var given = new GivenData((Property.SolidHeatCapacity, solid), (Property.LiquidHeatCapacity, liquid));
        Warning?[] ofCurves = [solid is null ? null : SolidIsScaled, liquid is null ? null : LiquidIsConstant];
        return options with
        {
            Solid = solid is { } atRoom ? ScaledSolid(atRoom) : null,
            Liquid = liquid is { } constant ? ConstantLiquid(constant, usual) : null,
            HasCurvesFromValues = true,
            // A curve alone would be the whole material. This asks for melting, at the tabulated point if there is one.
            EstimateMeltingPoint = options.EstimateMeltingPoint || usual.Melting is not null,
            Warnings = [.. Plausibility.Warnings(given, substance), .. ofCurves.OfType<Warning>()],
        };
    }

    /// <summary>A gas or a molecule is in the state whose Cp was given, unless the user has written another.</summary>
    private Substance InStateOf(double? solid)
    {
        var isOpen = substance.IsMolecule || options.DataOf(substance).States.IsGas;
        var given = solid is not null ? StateOfMatter.Solid : StateOfMatter.Liquid;
        return isOpen && substance.StatedPhase == StateOfMatter.None ? substance.InState(given) : substance;
    }

    /// <summary>The fitted curve, times whatever makes it pass through the value.</summary>
    private HeatCapacityCurve ScaledSolid(double atRoom)
    {
        var pieces = IdealMixture.Curve(Method.Fitted, Property.SolidHeatCapacity, substance, extrapolate: false).Value;
        var warm = pieces.First(piece => piece.Max > Physics.StandardKelvin);
        var terms = atRoom / warm.Terms.HeatCapacity(Physics.StandardKelvin) * warm.Terms;
        var scaled = new CurveTerms
        {
            Constant = terms.A,
            Linear = terms.B,
            InverseSquare = terms.C,
            Square = terms.D,
        };
        return Curve(scaled, warm.Min, warm.Max);
    }

    private HeatCapacityCurve ConstantLiquid(double heatCapacity, MaterialPlan usual)
    {
        var melt = usual.Phases.FirstOrDefault(phase => phase.State == StateOfMatter.Liquid)
            ?? throw new RefusalException(Refusal.Needs("the melting point, for the liquid's Cp that was given"));
        return Curve(new() { Constant = heatCapacity }, melt.Min, melt.Max);
    }

    private HeatCapacityCurve Curve(CurveTerms terms, double min, double max) =>
        HeatCapacityCurve.Create(terms, Temperature.FromKelvin(min), Temperature.FromKelvin(max), substance.MolarMass);
}
