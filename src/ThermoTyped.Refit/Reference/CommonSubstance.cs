namespace ThermoTyped.Refit;

/// <summary>One of the everyday substances, with all that the measurements hold of it.</summary>
internal sealed class CommonSubstance
{
    private readonly DataRow _row;
    private readonly List<(string Property, StateOfMatter State, Report Report)> _reports;

    private CommonSubstance(DataRow row, List<CommonPhase> phases, IEnumerable<DataRow> values)
    {
        _row = row;
        _reports =
        [
            .. values.Select(value => (value["property"], StatesOfMatter.Named(value["state"]), Report.Of(value))),
        ];
        Phases = phases;
        Facts = Labels.FactsOf(IsMolecule ? Name : Formula);
        Substance = IsMolecule ? Substance.FromSmiles(Smiles) : Substance.FromFormula(Formula);
    }

    public Substance Substance { get; }

    public string Formula => _row["formula"];

    /// <summary>With the stereo marks of what was measured.</summary>
    public string Smiles => Facts?["smiles"] is { Length: > 0 } labelled ? labelled : _row["smiles"];

    /// <summary>A sugar is found as its ring and as its open chain.</summary>
    public string[] AllSmiles =>
        IsMolecule && Substance.FromSmiles(_row["smiles"]) != Substance ? [Smiles, _row["smiles"]] : [Smiles];

    public string Name => _row["name"];

    public string Cas => _row["cas"];

    public bool IsMolecule => Formula.Length == 0;

    public bool IsElement => Substance.Composition.Counts.Length == 1;

    public DataRow? Facts { get; }

    /// <summary>Those that have a curve, from cold to hot.</summary>
    public List<CommonPhase> Phases { get; }

    public static List<CommonSubstance> ReadAll(MeasuredFolder folder)
    {
        var points = folder
            .Rows("common/cp")
            .ToLookup(
                row => (KeyOf(row), row["phase"]),
                row => (row.Number("temperature_K")!.Value, row.Number("measured")!.Value)
            );
        var phases = folder
            .Rows("common/phases")
            .ToLookup(KeyOf, row => new CommonPhase(row, new([.. points[(KeyOf(row), row["phase"])]])));
        var values = folder.Rows("common/values").ToLookup(KeyOf);
        var all = folder
            .Rows("common/substances")
            .ConvertAll(row => new CommonSubstance(row, [.. phases[KeyOf(row)]], values[KeyOf(row)]));

        var byFormula = all.Where(common => !common.IsMolecule).ToLookup(common => common.Substance.Composition);
        Add(folder.Rows("liquid-cp"), Quantity.HeatCapacity, StateOfMatter.Liquid);
        Add(folder.Rows("liquid-density"), Quantity.Density, StateOfMatter.Liquid);
        Add(folder.Rows("solid-density"), Quantity.Density, StateOfMatter.Solid);
        return all;

        // The files that the fit uses have further opinions.
        void Add(List<DataRow> rows, Quantity quantity, StateOfMatter state)
        {
            var matched =
                from row in rows
                let atoms = Substance.TryFromFormula(row["formula"], out var substance, out _)
                    ? substance.Composition
                    : null
                where atoms is not null
                from common in byFormula[atoms]
                where
                    !common.IsAnotherForm(row["name"])
                    && common.Reports(quantity, state).TrueForAll(report => report.Source != Source.Of(row))
                select (common, Report: Report.Of(row));
            matched.ToList().ForEach(found => found.common._reports.Add((quantity.Name, state, found.Report)));
        }
    }

    /// <summary>A change of phase has no state.</summary>
    public List<Report> Reports(Quantity quantity, StateOfMatter state = StateOfMatter.None) =>
        [.. _reports.Where(each => each.Property == quantity.Name && each.State == state).Select(each => each.Report)];

    public List<CommonPhase> PhasesIn(StateOfMatter state) => Phases.FindAll(phase => phase.State == state);

    public bool IsKeyValue(Quantity quantity) => Facts?["established"].Split('|').Contains(quantity.Name) == true;

    private static (string, string) KeyOf(DataRow row) => (row["formula"], row["smiles"]);

    /// <summary>Whether a name is that of a mineral which is another crystal form than those with curves.</summary>
    private bool IsAnotherForm(string name) =>
        NameTables.Everyday.GetValueOrDefault(NameText.Key(name))?.Meaning.Form is { } form
        && !Phases.Exists(phase => phase.Names.Split('|').Contains(form));
}
