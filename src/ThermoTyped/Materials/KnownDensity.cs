namespace ThermoTyped;

/// <summary>A density in kg/m³ that is given or tabulated.</summary>
internal sealed record KnownDensity(double Value, ValueSource Source)
{
    private const double PascalsPerBar = 1e5;

    /// <summary>Whether the user's density of the solid stands in for the melt's.</summary>
    public bool IsOfSolidInstead { get; private init; }

    /// <summary>Null if there is none for this state.</summary>
    public static KnownDensity? Of(Substance substance, MaterialOptions options, StateOfMatter state, double kelvin)
    {
        if (state == StateOfMatter.Gas)
        {
            var ofIdealGas = PascalsPerBar * substance.MolarMass.KilogramsPerMole / (Physics.GasConstant * kelvin);
            return new(ofIdealGas, ValueSource.Estimated);
        }

        var isLiquid = state == StateOfMatter.Liquid;
        if (isLiquid && options.LiquidDensity is { } ofMelt)
        {
            return new(ofMelt, ValueSource.Given);
        }

        if (options.Density is { } given)
        {
            return new(given, ValueSource.Given) { IsOfSolidInstead = isLiquid };
        }

        // The volumes of a mixture's components add up.
        var method = options.MethodFor(isLiquid ? Property.LiquidHeatCapacity : Property.SolidHeatCapacity);
        double? volume = 0;
        foreach (var (component, fraction) in substance.Components)
        {
            var phases = method.Tabulate(component).All.Where(phase => phase.State == state);
            var density = phases.Select(phase => phase.DensityAt(kelvin)).FirstOrDefault(value => value > 0);
            volume += fraction * component.MolarMass.KilogramsPerMole / density;
        }

        return volume is { } known ? new(substance.MolarMass.KilogramsPerMole / known, ValueSource.Tabulated) : null;
    }
}
