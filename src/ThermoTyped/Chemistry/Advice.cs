namespace ThermoTyped.Chemistry;

/// <summary>
/// The remedies in messages that name a part of this API. A front end finds these phrases in a message and puts its own
/// flag or field in their place.
/// </summary>
internal static class Advice
{
    public const string AllowUnbalanced = "opt in with Salt.Unbalanced";
    public const string GiveMixture = "give it with fractions (Substance.Mix)";
    public const string GiveBasis = "or pass a MixtureBasis";
    public const string Extrapolate = "Ask for extrapolation (extrapolate: true) to go beyond it.";
    public const string EstimateMeltingPoint = "To use an estimated one, set EstimateMeltingPoint.";
    public const string NameGasFamily = "Name a GasFamily to choose one yourself.";
}
