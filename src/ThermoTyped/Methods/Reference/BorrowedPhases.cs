namespace ThermoTyped;

/// <summary>Turns a tabulated substance into a stand-in for a like one. What is taken from it counts as estimated.</summary>
internal static class BorrowedPhases
{
    /// <summary>Liquid heavy water, the furthest from its twin, has 12 % more Cp and as much more heat of boiling.</summary>
    public static (Warning, double) OfIsotope { get; } =
        (new(WarningKind.Isotopes, "This is taken from the compound with ordinary hydrogen."), 0.15);

    public static (Warning, double) OfAlloy { get; } =
        (
            new(
                WarningKind.NotIdeal,
                "In an alloy it is taken without the pure metal's magnetic peak and changes of crystal form."
            ),
            0.12
        );

    /// <summary>
    /// The phases of the compound with ordinary hydrogen, at the same volume per mole. Formation enthalpies and
    /// entropies differ between isotopes, and are left out.
    /// </summary>
    public static TabulatedSubstance ForIsotope(TabulatedSubstance twin, double ratioOfMasses) =>
        With(
            twin,
            twin.Phases.Select(phase => new TabulatedPhase(phase.State.Word(), phase.Pieces)
            {
                Names = phase.Names,
                EntryTemperature = phase.EntryTemperature,
                EntryEnthalpy = phase.EntryEnthalpy,
                VaporizationEnthalpy = phase.VaporizationEnthalpy,
                Density = phase.Density * ratioOfMasses,
                DensityTemperature = phase.DensityTemperature,
                DensitySlope = phase.DensitySlope * ratioOfMasses,
                StableTo = phase.StableTo,
                Warning = phase.Warning,
                Errors = phase.Errors,
            })
        );

    /// <summary>One solid, whose Cp runs straight from the first crystal's cold end to the last one's hot end.</summary>
    public static TabulatedSubstance ForAlloy(TabulatedSubstance metal, ScaledPhase[] solids)
    {
        var cold = solids[0].Segments[0].Ends;
        var hot = solids[^1].Segments[^1].Ends;
        var perAtom = 1 / solids[0].Multiple;
        var slope = perAtom * (hot.MaxHeatCapacity - cold.MinHeatCapacity) / (hot.MaxKelvin - cold.MinKelvin);
        var constant = (perAtom * cold.MinHeatCapacity) - (slope * cold.MinKelvin);

        // A table's b is per thousand kelvins.
        double[] line = [cold.MinKelvin, hot.MaxKelvin, constant, 1e3 * slope, 0, 0];
        return With(metal, [new(StateOfMatter.Solid.Word(), [line]) { Errors = metal.Phases[0].Errors }]);
    }

    private static TabulatedSubstance With(TabulatedSubstance entry, IEnumerable<TabulatedPhase> phases) =>
        new(entry.Name, entry.IsSmiles, entry.Counts, [.. phases]);
}
