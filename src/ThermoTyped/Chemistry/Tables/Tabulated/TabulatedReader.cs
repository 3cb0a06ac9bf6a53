using System.Text.RegularExpressions;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>Checks a reference table and gathers its rows by substance, at build time and at run time alike.</summary>
internal sealed class TabulatedReader(CsvTable csv)
{
    private readonly TabulatedHeader _header = new(csv);

    /// <summary>
    /// The substances by <see cref="TabulatedSubject.Key"/>. They are sound only if the table is.
    /// </summary>
    public ILookup<string, TabulatedSubstance> Read()
    {
        var isComplete = csv.Require(RequiredColumns());
        csv.CheckFormat(LatestFormat);
        var rows = isComplete ? csv.Rows : [];
        if (isComplete && rows.Count == 0)
        {
            csv.Report(TableFault.BadCell, csv.HeaderCell, "The table has no rows");
        }

        ReportThousandsPoints(rows);

        // Each spelling is read once, and spellings of the same substance are then joined.
        var bySubstance =
            from spelling in BySpelling(rows)
            let subject = TabulatedSubject.Read(csv, spelling[0])
            where subject is not null
            from row in spelling
            group (Subject: subject, Cells: row) by subject.Identity;
        return bySubstance.ToLookup(
            same => same.First().Subject.Key,
            same => Assemble(same.First().Subject, same.Select(row => row.Cells))
        );
    }

    private string[] RequiredColumns()
    {
        if (!IsFormat2(csv))
        {
            return [csv.Has(SmilesColumn) ? SmilesColumn : FormulaColumn, State, From, To, Coefficients[0]];
        }

        var subject = Array.Find([SmilesColumn, NameColumn, Cas], csv.Has) ?? FormulaColumn;
        string[] curve = [From, To, Coefficients[0]];
        return curve.Any(csv.Has) ? [subject, State, .. curve] : [subject, State];
    }

    /// <summary>A row with no name and no CAS number has those of the last one with its formula or SMILES.</summary>
    private IEnumerable<List<Cell[]>> BySpelling(List<Cell[]> rows)
    {
        var namesSoFar = new Dictionary<(string, string), (string, string)>();
        return rows.GroupBy(SpellingOf, (_, same) => same.ToList());

        ((string, string), (string, string)) SpellingOf(Cell[] row)
        {
            var written = (csv.Get(row, FormulaColumn).Text, csv.Get(row, SmilesColumn).Text);
            var names = (csv.Get(row, NameColumn).Text, csv.Get(row, Cas).Text);
            var mayInherit = names is ("", "") && written is not ("", "");
            namesSoFar[written] = mayInherit && namesSoFar.TryGetValue(written, out var earlier) ? earlier : names;
            return (written, namesSoFar[written]);
        }
    }

    /// <summary>Beside decimal commas, 2.500 is more likely 2500 than 2.5.</summary>
    private void ReportThousandsPoints(List<Cell[]> rows)
    {
        string[] numeric =
        [
            .. NumericInFormat1,
            .. IsFormat2(csv) ? NumericInFormat2 : [],
            .. IsFormat3(csv) ? FurtherTerms : [],
        ];
        var present = Array.FindAll(numeric, csv.Has);
        var cells = rows.SelectMany(row => present.Select(column => csv.Get(row, column)));
        if (!cells.Any(cell => cell.Text.Contains(',')))
        {
            return;
        }

        foreach (var cell in cells.Where(cell => Regex.IsMatch(cell.Text, @"^[-−]?[1-9]\d{0,2}\.\d{3}$")))
        {
            csv.Report(
                TableFault.NotANumber,
                cell,
                $"{cell.Text.Quoted()} has two readings beside decimal commas; write it with no point"
            );
        }
    }

    private TabulatedSubstance Assemble(TabulatedSubject subject, IEnumerable<Cell[]> rows)
    {
        var counts = Array.ConvertAll(subject.Nuclides, atom => atom.Count);
        var phases = new PhaseReader(csv, _header, subject.Nuclides).Read(rows);
        return new(subject.Text, subject is { Structure: not null, IsMixture: false }, counts, phases)
        {
            Names = string.Join("|", subject.Names),
            Structure = subject.Structure ?? 0,
            Stereo = subject.Stereo,
            IsFoundByName = subject.IsFoundByName,
        };
    }
}
