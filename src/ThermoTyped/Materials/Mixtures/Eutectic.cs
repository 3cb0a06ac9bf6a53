namespace ThermoTyped;

/// <summary>The lowest-melting composition of two to six salts, or of as many organic molecules.</summary>
/// <remarks>For where any other composition melts, ask the <see cref="Estimator"/> for its <see cref="Property.MeltingPoint"/>.</remarks>
public sealed class Eutectic
{
    internal Eutectic(MeltingSystem system)
    {
        var (kelvin, shares) = system.Diagram.Lowest;
        var components = Array.ConvertAll(system.Crystals, crystal => crystal.Substance);
        var moles = system.MoleFractionsOf(shares);
        System = system;
        Components = components;
        MoleFractions = moles;
        MassFractions = Diagram.Normalised([
            .. moles.Zip(components, (amount, part) => amount * part.MolarMass.GramsPerMole),
        ]);
        Mixture = Substance.Mix(MixtureBasis.Moles, components.Zip(moles));

        var ofDecomposing = components.Select(part => Decomposition.WarningAt(kelvin, part, new())).OfType<Warning>();
        Temperature =
            (Estimate<Temperature>)Property.MeltingPoint.NewEstimate(system.Eutectic.Warn(ofDecomposing), Mixture);
        EnthalpyOfMelting =
            (Estimate<MolarEnthalpy>)Property.FusionEnthalpy.NewEstimate(system.HeatOfMelting(moles, kelvin), Mixture);
    }

    /// <summary>In the order in which they were given.</summary>
    public IReadOnlyList<Substance> Components { get; }

    /// <summary>One for each component. Some may be next to nothing, if adding those lowers nothing.</summary>
    public IReadOnlyList<double> MoleFractions { get; }

    /// <summary>One for each component.</summary>
    public IReadOnlyList<double> MassFractions { get; }

    /// <summary>The mixture of that composition, to ask for its other properties.</summary>
    public Substance Mixture { get; }

    /// <summary>Where it melts, with the warnings. Every mixture of these components starts to melt there.</summary>
    public Estimate<Temperature> Temperature { get; }

    /// <summary>Per mole of the mixture.</summary>
    public Estimate<MolarEnthalpy> EnthalpyOfMelting { get; }

    internal MeltingSystem System { get; }

    /// <summary>Finds it from the components' own melting, which is tabulated or estimated by the recommended method unless one is named.</summary>
    /// <exception cref="RefusalException">The model does not cover these components.</exception>
    public static Eutectic Of(IEnumerable<Substance> components, Method? method = null) =>
        Find(components, method).Value;

    /// <summary>Finds it, or gives the reason why it cannot.</summary>
    public static bool TryOf(
        IEnumerable<Substance> components,
        [NotNullWhen(true)] out Eutectic? eutectic,
        [NotNullWhen(false)] out Refusal? refusal,
        Method? method = null
    ) => Find(components, method).TryGet(out eutectic, out refusal);

    internal static SubstanceData DataOf(Substance component, Method? method)
    {
        ArgumentNullException.ThrowIfNull(component);
        return SubstanceData.Of(component.InState(StateOfMatter.None), method ?? Method.Recommended);
    }

    private static Result<Eutectic> Find(IEnumerable<Substance> components, Method? method)
    {
        ArgumentNullException.ThrowIfNull(components);
        return MeltingSystem.Of(components.Select(part => DataOf(part, method))).Select(system => new Eutectic(system));
    }
}
