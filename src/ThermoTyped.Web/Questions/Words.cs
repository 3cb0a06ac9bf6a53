namespace ThermoTyped.Web;

/// <summary>How messages name the page's boxes.</summary>
internal static class Words
{
    public static Phrasing Phrasing { get; } =
        new()
        {
            AllowUnbalanced = "use the command line, which can allow it",
            GiveMixture = "give it with its shares, as in LiF-BeF2 (66-34 mol%)",
            GiveBasis = "as in NaNO3:60 KNO3:40 wt%",
            ReadAsSmiles = "Turn on the switch SMILES, or in a file call its column smiles.",
            Extrapolate = "To go beyond it, allow extrapolation under “Your own measurements”.",
            EstimateMeltingPoint = "To use an estimated one, write “estimate” as the melting point.",
            UseEstimatedMeltingPoint = "To use an estimated melting point, write “estimate” as the melting point.",
            GiveMeltingPoint = "Give the mixture's own melting point under “Your own measurements”.",
            GiveSolidDensity = "In a file, call the column solid_density for the solid's alone.",
            NameCompoundColumn = "If a column holds formulas or names, give its header under “More choices”.",
            NameColumn = "Say what a column holds under “More choices”.",
            NameSheet = "To read another, give its name under “More choices”.",
            KeepLayout = "To get all of it back, keep the file's layout under “More choices”.",
            GiveTransport = given => $"In a file, give a measured one as VALUE@T under {given.Column}.",
            NameGasFamily = "The command line lets you name a family yourself.",
        };

    /// <summary>For a label. A sentence may start with a formula, whose case must stay.</summary>
    public static string Capitalised(string label) =>
        label.Length == 0 ? "" : char.ToUpperInvariant(label[0]) + label[1..];
}
