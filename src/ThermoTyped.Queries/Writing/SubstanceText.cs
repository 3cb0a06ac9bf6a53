namespace ThermoTyped.Queries;

/// <summary>Says what a text was taken for, and where a value is from.</summary>
internal static class SubstanceText
{
    private const int MostComponents = 8;

    /// <summary>The name, and in brackets its ions, its structure or its shares.</summary>
    public static string AsUnderstood(this Substance substance)
    {
        if (substance.IsPerKilogram)
        {
            return substance.Name;
        }

        return substance switch
        {
            { IsMixture: true, Components.Count: > MostComponents and var count } =>
                $"a mixture of {count.Text()} components",
            { IsMixture: true } => $"{substance} ({string.Join(" ", substance.Components.Select(Share))} mol%)",
            { Smiles: { } smiles } when smiles != substance.Name =>
                $"{substance} ({substance.Composition}, SMILES {smiles})",
            { Smiles: not null } => $"{substance} ({substance.Composition})",
            _ => $"{substance} ({substance.Split})",
        };

        static string Share((Substance Substance, double MoleFraction) part) =>
            $"{part.Substance}:{(100 * part.MoleFraction).Rounded(3)}";
    }

    /// <summary>As in "tabulated, JANAF" or "estimated, fitted".</summary>
    public static string Origin(this Estimate estimate)
    {
        var isOwnTable = estimate.Source == ValueSource.Tabulated && estimate.Method == Method.Reference.Name;
        var behind = isOwnTable ? estimate.Answer.Credit?.Invoke() : Worded(estimate.Method);
        return estimate.IsGiven || string.IsNullOrEmpty(behind)
            ? estimate.Source.Word()
            : $"{estimate.Source.Word()}, {behind}";

        static string Worded(string methods) =>
            string.Join(
                " and ",
                methods.Split('+').Select(name => name == Method.Reference.Name ? "the tables" : name)
            );
    }
}
