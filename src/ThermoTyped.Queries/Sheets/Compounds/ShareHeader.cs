using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>The header of a column of shares, such as "SiO2 (wt%)", x_LiF or "Composition (Mole %)".</summary>
/// <param name="Name">What is left of it without the basis.</param>
/// <param name="Basis">mol, wt or vol, as a mixture's text says it. It is empty if the header does not.</param>
internal sealed partial record ShareHeader(string Name, string Basis)
{
    private const string Word =
        @"((?<mol>mol(es?|ar|aire|en)?|at(om(ic)?)?)|(?<wt>wt|weight|mass(e|en|ique)?|masa|ma|peso|poids|gew(ichts)?|w/w)|(?<vol>vol(umen?)?|v/v))";

    private const string Part = "(%|per ?cent|pct|prozent|fractions?|fracci[oó]n|ratio|anteile?|bruch)";

    private static readonly string[] Bases = ["mol", "wt", "vol"];

    public static ShareHeader Read(string text)
    {
        var header = Typography.Plain(text);
        if (Symbol().Match(header) is { Success: true } symbol)
        {
            return new(symbol.Groups["name"].Value, symbol.Groups["wt"].Success ? "wt" : "mol");
        }

        var mark = Mark().Match(header);
        var name = mark.Success ? header.Remove(mark.Index, mark.Length) : header;
        return new(name.Trim(' ', '_', ',', '/'), Array.Find(Bases, basis => mark.Groups[basis].Success) ?? "");
    }

    /// <summary>What stands behind a mixture's shares to say what they are.</summary>
    public string Suffix(bool inPercent)
    {
        var ofFractions = Basis.Length > 0 ? $"{Basis} fraction" : "";
        return inPercent ? $"{Basis}%" : ofFractions;
    }

    [GeneratedRegex(@"^([xX]|(?<wt>w))([_ ](?<name>.+)|\((?<name>.+)\))$", RegexOptions.ExplicitCapture)]
    private static partial Regex Symbol();

    [GeneratedRegex(
        $@"[(\[]?\s*((?<![\p{{L}}])(in )?{Word}\.?[ _-]*{Part}|{Part} ?(by |en |in )?{Word}(?!\p{{L}})|%|(?<=[(\[]){Word}(?=[)\]]))\s*[)\]]?",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Mark();
}
