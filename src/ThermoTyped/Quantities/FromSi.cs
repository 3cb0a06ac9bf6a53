namespace ThermoTyped;

/// <summary>Makes a typed quantity from its number in SI, for code that serves every type.</summary>
internal static class FromSi
{
    private static readonly Delegate[] Makers =
    [
        (Func<double, double>)(value => value),
        (Func<double, Temperature>)Temperature.FromKelvin,
        (Func<double, MassDensity>)MassDensity.FromKilogramsPerCubicMetre,
        (Func<double, DynamicViscosity>)DynamicViscosity.FromPascalSeconds,
        (Func<double, ThermalConductivity>)ThermalConductivity.FromWattsPerMetreKelvin,
        (Func<double, MolarEnthalpy>)MolarEnthalpy.FromJoulesPerMole,
        (Func<double, MolarEntropy>)MolarEntropy.FromJoulesPerMoleKelvin,
        (Func<double, MolarHeatCapacity>)MolarHeatCapacity.FromJoulesPerMoleKelvin,
    ];

    public static TQuantity As<TQuantity>(double value)
        where TQuantity : struct => Maker<TQuantity>.Make(value);

    /// <summary>Null for no number.</summary>
    public static TQuantity? AsIfGiven<TQuantity>(double? value)
        where TQuantity : struct => value is { } given ? As<TQuantity>(given) : null;

    private static class Maker<TQuantity>
    {
        public static readonly Func<double, TQuantity> Make = Makers.OfType<Func<double, TQuantity>>().Single();
    }
}
