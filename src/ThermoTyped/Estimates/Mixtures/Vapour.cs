namespace ThermoTyped;

/// <summary>
/// How readily a component evaporates, from its boiling point and its heat of boiling. That heat changes with the
/// temperature by a constant difference between the gas's and the liquid's Cp. Temperatures are in K.
/// </summary>
internal sealed class Vapour
{
    // The share of the boiling point at which the two heat capacities are taken.
    private const double TypicalTemperature = 0.85;

    // The share by which the vapour pressure may be off even with an exact boiling point.
    private const double ErrorOfModel = 0.03;

    private readonly double _heatOfBoiling;
    private readonly double _slope;
    private readonly double _heatOfMelting;

    private Vapour(MixturePart part, double boilingPoint, ScaledPhase gas)
    {
        Part = part;
        BoilingPoint = boilingPoint;
        _heatOfBoiling = gas.EntryHeat!.Value;

        var data = part.Data;
        var sublimes = data.States.Sublimes;
        MeltingPoint = sublimes ? boilingPoint : data.Melting?.Kelvin ?? 0;
        var typical = Math.Max(TypicalTemperature * boilingPoint, sublimes ? 0 : MeltingPoint);
        var condensed = sublimes ? Property.SolidHeatCapacity : Property.LiquidHeatCapacity;
        _slope = (ValueOf(Property.GasHeatCapacity, typical) - ValueOf(condensed, typical)) ?? 0;
        _heatOfMelting = sublimes ? 0 : ValueOf(Property.FusionEnthalpy, typical) ?? 0;

        var ofBoilingPoint = _heatOfBoiling / (Physics.GasConstant * boilingPoint * boilingPoint);
        Error =
            ErrorOfModel
            + (gas.ErrorOf(TabulatedValue.EntryEnthalpy) / _heatOfBoiling)
            + (ofBoilingPoint * gas.ErrorOf(TabulatedValue.EntryTemperature));
    }

    public MixturePart Part { get; }

    public double BoilingPoint { get; }

    /// <summary>At and below this it evaporates from its solid.</summary>
    public double MeltingPoint { get; }

    /// <summary>The share by which the heat of what has evaporated may be off, if the table tells.</summary>
    public double? Error { get; }

    /// <summary>Null unless the tables have the gas with its boiling point and heat.</summary>
    public static Vapour? Of(MixturePart part) =>
        part.Data is { BoilingPoint: { } kelvin, Tables: { Gas: not null, Boiling: { } gas } }
            ? new(part, kelvin, gas)
            : null;

    /// <summary>The heat in J/mol that turns the solid or the liquid into gas at a temperature.</summary>
    public double Heat(double kelvin) =>
        _heatOfBoiling + (_slope * (kelvin - BoilingPoint)) + (kelvin <= MeltingPoint ? _heatOfMelting : 0);

    /// <summary>The vapour pressure in atm, from the difference between the two states' Gibbs energies.</summary>
    public double Pressure(double kelvin)
    {
        var entropy = (_heatOfBoiling / BoilingPoint) + (_slope * Math.Log(kelvin / BoilingPoint));
        var ofMelting = kelvin <= MeltingPoint ? _heatOfMelting / MeltingPoint : 0;
        var gibbs = Heat(kelvin) - (kelvin * (entropy + ofMelting));
        return kelvin >= BoilingPoint ? 1 : Math.Exp(-gibbs / (Physics.GasConstant * kelvin));
    }

    private double? ValueOf(Property property, double kelvin)
    {
        var pure = Part.Data.OfComponent(Part.Substance.InState(StateOfMatter.None));
        var conditions = new Conditions { Temperature = Temperature.FromKelvin(kelvin), Extrapolate = true };
        return pure.ValueInAnyState(property, conditions).TryGet(out var answer, out _) ? answer.Value : null;
    }
}
