namespace ThermoTyped.Chemistry;

/// <summary>
/// Something that the user can do about a refusal or a warning. How it is done depends on the front end: by an option
/// in code, by a flag, or in a box on the page.
/// </summary>
/// <param name="usualWords">How to do it where no front end has words of its own.</param>
internal sealed class Remedy(string usualWords) : Prose
{
    public static Remedy AllowUnbalanced { get; } = new("opt in with Salt.Unbalanced");

    public static Remedy GiveMixture { get; } = new("give it with fractions (Substance.Mix)");

    public static Remedy GiveBasis { get; } = new("or pass a MixtureBasis");

    public static Remedy ReadAsSmiles { get; } = new("Read it with Substance.FromSmiles.");

    public static Remedy Extrapolate { get; } = new("Ask for extrapolation (extrapolate: true) to go beyond it.");

    public static Remedy EstimateMeltingPoint { get; } = new("To use an estimated one, set EstimateMeltingPoint.");

    /// <summary>For a warning, beside which it stands as a sentence of its own.</summary>
    public static Remedy UseEstimatedMeltingPoint { get; } =
        new("MeltingPoint gives a measured melting point, and EstimateMeltingPoint uses an estimated one.");

    public static Remedy GiveMeltingPoint { get; } = new("MeltingPoint gives the mixture's own melting point.");

    public static Remedy GiveSolidDensity { get; } = new("SolidDensity gives the solid's alone.");

    public static Remedy GiveViscosity { get; } = new("Give a measured one, as Viscosity or as a MeasuredPoint.");

    public static Remedy GiveLiquidConductivity { get; } =
        new("Give a measured one, as LiquidConductivity or as a MeasuredPoint.");

    public static Remedy GiveSolidConductivity { get; } =
        new("Give a measured one, as SolidConductivity or as a MeasuredPoint.");

    public static Remedy StateComponent { get; } = new("Write (s) or (l) behind a component to settle its state.");

    public static Remedy NameGasFamily { get; } = new("Name a GasFamily to choose one yourself.");

    public string UsualWords => usualWords;

    public override string With(Func<Remedy, string> wordsFor) => wordsFor(this);
}
