using System.Text.RegularExpressions;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Refit;

/// <summary>Writes the reference table, the names by which its substances are found, and the check of its intervals.</summary>
internal sealed partial class ReferenceWriter
{
    private const string TableHeading = """
        # Written by src/ThermoTyped.Refit: our own curves and intervals, with values chosen from many compilations.
        # docs/methods/reference.md gives the method, and credits the compilations.
        # format: 2
        """;

    private const string NamesHeading = """
        # Written by src/ThermoTyped.Refit: what each tabulated substance is found by. The names and the CAS numbers are after the CRC Handbook and PubChem, and the synonyms are model-labelled.
        # text: names kind meaning
        cas,names,kind,meaning
        """;

    private const string CreditsHeading = """
        # Written by src/ThermoTyped.Refit: the compilation that each value of substances.csv is from.
        # The sources stand in the order of TabulatedValue. An empty one means that the value follows from the curves, if there is one.
        # text: sources
        phase,sources
        """;

    private static readonly string[] Columns =
    [
        FormulaColumn,
        SmilesColumn,
        State,
        From,
        To,
        .. Coefficients,
        Phase,
        EntryKelvin,
        EntryEnthalpy,
        FormationEnthalpy,
        Entropy,
        VaporizationEnthalpy,
        Density,
        DensityKelvin,
        DensitySlope,
        StableTo,
        .. Errors,
        NameColumn,
        WarningColumn,
    ];

    private readonly List<SubstanceEvidence> _substances;
    private readonly List<Evidence> _values;
    private readonly IntervalModel _intervals;

    public ReferenceWriter(List<CommonSubstance> substances)
    {
        _substances = substances.ConvertAll(common => new SubstanceEvidence(common));

        // An element's zero is a definition, and no value that anyone measured.
        _values =
        [
            .. _substances.SelectMany(substance =>
                substance.All.Where(value => !substance.Common.IsElement || Math.Abs(value.Value) > 1)
            ),
        ];
        _intervals = new(_values, learnsFrom: _ => true);
    }

    public WrittenFile Table()
    {
        var rows = _substances.SelectMany(Rows).Prepend(Columns);
        return Csv($"{Labels.Folder}/substances.csv", TableHeading, rows);
    }

    public WrittenFile Names()
    {
        // A name that two substances share finds neither.
        var named = _substances.Select(substance => substance.Common).Where(common => common.Cas.Length > 0).ToList();
        var sharing = named.ToLookup(PlainName, StringComparer.OrdinalIgnoreCase);
        var rows = named
            .OrderBy(common => common.Cas.Length)
            .ThenBy(common => common.Cas, StringComparer.Ordinal)
            .Select(common =>
            {
                string[] own =
                    sharing[PlainName(common)].Count() == 1 && !NamesFormula().IsMatch(common.Name)
                        ? [PlainName(common)]
                        : [];
                var names = string.Join("|", own.Concat(Labels.SynonymsOf(common.Name)));
                return (string[])
                    [
                        common.Cas,
                        names,
                        common.IsMolecule ? "smiles" : "formula",
                        common.IsMolecule ? common.Smiles : common.Formula,
                    ];
            });
        return Csv("tables/catalogue/tabulated-names.csv", NamesHeading, rows);
    }

    public WrittenFile Credits()
    {
        var rows =
            from substance in _substances
            from row in new SubstanceRows(substance, _intervals).All()
            from smiles in substance.Common.AllSmiles
            group row by $"{(smiles.Length > 0 ? smiles : substance.Common.Formula)} {row[State]}" into phase
            let sources = Enum.GetValues<TabulatedValue>().Select(value => SourceOf(value, phase))
            select new[] { phase.Key, string.Join("|", sources).TrimEnd('|') };
        return Csv($"{Labels.Folder}/credits.csv", CreditsHeading, rows.Where(cells => cells[1].Length > 0));

        static string? SourceOf(TabulatedValue value, IEnumerable<Row> rows) =>
            rows.Select(row => row.Sources.GetValueOrDefault(value)?.Name).FirstOrDefault(name => name is not null);
    }

    public WrittenFile CheckOfIntervals() => IntervalCheck.Write(_values, _intervals);

    private static WrittenFile Csv(string path, string heading, IEnumerable<string[]> rows)
    {
        var lines = rows.Select(cells =>
            string.Join(",", cells.Select(cell => cell.Contains(',') ? $"\"{cell}\"" : cell)).TrimEnd(',')
        );
        return new(path, string.Concat(lines.Prepend(heading).Select(line => line + "\n")));
    }

    /// <summary>As it stands inside a sentence, and without the bracket that names a crystal form.</summary>
    private static string PlainName(CommonSubstance common) =>
        FirstLetters().Replace(common.Name.Split(" (")[0], letters => letters.Value.ToLowerInvariant());

    [GeneratedRegex("[A-Z][a-z]")]
    private static partial Regex FirstLetters();

    // Such a name, as in "niobium carbide (Nb2C)", does not fix the compound by itself.
    [GeneratedRegex(@" \([A-Z]\w+\)$")]
    private static partial Regex NamesFormula();

    private IEnumerable<string[]> Rows(SubstanceEvidence substance)
    {
        var common = substance.Common;
        var rows = new SubstanceRows(substance, _intervals).All().ToList();
        foreach (var smiles in common.AllSmiles)
        {
            foreach (var row in rows)
            {
                row[FormulaColumn] = common.Formula;
                row[SmilesColumn] = smiles;
                row[NameColumn] = common.IsMolecule && row == rows[0] ? PlainName(common) : "";
                yield return Array.ConvertAll(Columns, column => row[column]);
            }
        }
    }
}
