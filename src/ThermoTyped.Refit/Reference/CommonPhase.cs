namespace ThermoTyped.Refit;

/// <summary>One phase of a common substance, as the compilation tabulates it.</summary>
/// <param name="Formula">Of the substance.</param>
/// <param name="Label">The compilation's short name for the phase, such as cr or a-qz.</param>
/// <param name="State">Solid, liquid or gas.</param>
/// <param name="Points">Its Cp, from where it begins to where it ends.</param>
internal sealed record CommonPhase(string Formula, string Label, StateOfMatter State, CpPoints Points)
{
    public double? EntryEnthalpy { get; private init; }

    public double? FormationEnthalpy { get; private init; }

    public double? Entropy { get; private init; }

    /// <summary>Each substance's phases stand together, from cold to hot.</summary>
    public static List<CommonPhase> ReadAll(MeasuredFolder folder)
    {
        var points = folder
            .Rows("common-cp")
            .ToLookup(KeyOf, row => (row.Number("temperature_K")!.Value, row.Number("measured")!.Value));
        var standards = folder.Rows("common-standard").ToDictionary(KeyOf);
        return folder
            .Rows("common-phases")
            .ConvertAll(row =>
            {
                var standard = standards.GetValueOrDefault(KeyOf(row));
                var curve = new CpPoints([.. points[KeyOf(row)]]);
                return new CommonPhase(row["formula"], row["phase"], StatesOfMatter.Named(row["state"]), curve)
                {
                    EntryEnthalpy = row.Number("entry_enthalpy"),
                    FormationEnthalpy = standard?.Number("formation_enthalpy"),
                    Entropy = standard?.Number("entropy"),
                };
            });
    }

    public static (string Formula, string Label) KeyOf(DataRow row) => (row["formula"], row["phase"]);
}
