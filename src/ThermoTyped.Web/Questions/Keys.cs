namespace ThermoTyped.Web;

/// <summary>The names in the page's address. People keep addresses, so a name never changes its meaning.</summary>
internal static class Keys
{
    public const string Compound = "compound";
    public const string Smiles = "smiles";
    public const string Temperature = "temperature";
    public const string MeltingPoint = "melting-point";
    public const string Extrapolate = "extrapolate";
    public const string From = "from";
    public const string To = "to";
    public const string With = "with";
    public const string WithSmiles = "with-smiles";
    public const string Chart = "chart";
    public const string Axis = "axis";
    public const string Per = "per";
    public const string MinTemperature = "min-temperature";
    public const string MaxTemperature = "max-temperature";
    public const string AdiabaticFrom = "adiabatic-from";
    public const string Method = "method";
    public const string Table = "table";
    public const string Open = "open";

    public static string[] OfSubject { get; } = [Compound, Smiles];

    public static string[] OfMeasurements { get; } = [.. Measurement.All.Select(measurement => measurement.Key)];

    /// <summary>The keys that every part of the answer depends on.</summary>
    public static string[] OfCompound { get; } = [.. OfSubject, .. OfMeasurements, Extrapolate, Method, Table];

    public static string[] OfTemperatures { get; } = [Temperature, From, To];

    /// <summary>The keys that decide where the curves start and end.</summary>
    public static string[] OfRange { get; } = [.. OfTemperatures, MinTemperature, MaxTemperature];

    public static string[] OfView { get; } = [.. OfRange, Chart, Axis, Per];

    public static string[] OfChart { get; } = [.. OfView, With, WithSmiles];

    public static string[] All { get; } = [.. OfCompound, .. OfChart, AdiabaticFrom, Open];
}
