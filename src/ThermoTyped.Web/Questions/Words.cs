namespace ThermoTyped.Web;

/// <summary>How messages name the page's boxes.</summary>
internal static class Words
{
    private const string OwnValues = "under “Your own measurements”";
    private const string MoreChoices = "under “More choices”";
    private const string AllowUnbalanced = "use the command line, which can allow it";
    private const string GiveMixture = "give it with its shares, as in LiF-BeF2 (66-34 mol%)";
    private const string GiveBasis = "as in NaNO3:60 KNO3:40 wt%";
    private const string NameGasFamily = "The command line lets you name a family yourself.";

    /// <summary>For the question in the main box.</summary>
    public static Phrasing Phrasing { get; } =
        new()
        {
            AllowUnbalanced = AllowUnbalanced,
            GiveMixture = GiveMixture,
            GiveBasis = GiveBasis,
            NameGasFamily = NameGasFamily,
            ReadAsSmiles = "Turn on the switch SMILES.",
            Extrapolate = "To go beyond it, allow extrapolation under “Method and your own table”.",
            EstimateMeltingPoint = "To use an estimated one, write “estimate” as the melting point.",
            UseEstimatedMeltingPoint = "To use an estimated melting point, write “estimate” as the melting point.",
            GiveMeltingPoint = $"Give the mixture's own melting point {OwnValues}.",
            GiveSolidDensity = $"Give the solid's density {OwnValues}.",
            GiveTransport = _ => $"Give a measured one {OwnValues}.",
            TableLoader = "“Method and your own table”",
        };

    /// <summary>For the rows of a spreadsheet, to which none of those boxes applies.</summary>
    public static Phrasing ForSheets { get; } =
        new()
        {
            AllowUnbalanced = AllowUnbalanced,
            GiveMixture = GiveMixture,
            GiveBasis = $"or say what the shares measure {MoreChoices}",
            NameGasFamily = NameGasFamily,
            ReadAsSmiles = "Put it in a column called smiles.",
            Extrapolate = $"To go beyond it, allow extrapolation {MoreChoices}.",
            EstimateMeltingPoint = $"To use an estimated one, allow that {MoreChoices}.",
            UseEstimatedMeltingPoint = $"To use an estimated melting point, allow that {MoreChoices}.",
            GiveMeltingPoint = "Give the mixture's own melting point in a column called melting point.",
            GiveSolidDensity = "Call the column solid_density for the solid's alone.",
            GiveTransport = given => $"Give a measured one as VALUE@T under {given.Column}.",
            NameCompoundColumn = $"If a column holds formulas or names, give its header {MoreChoices}.",
            NameColumn = $"Say what a column holds {MoreChoices}.",
            NameSheet = $"To read another, give its name {MoreChoices}.",
            KeepLayout = $"To get all of it back, keep the file's layout {MoreChoices}.",
        };

    /// <summary>For a label. A sentence may start with a formula, whose case must stay.</summary>
    public static string Capitalised(string label) =>
        label.Length == 0 ? "" : char.ToUpperInvariant(label[0]) + label[1..];
}
