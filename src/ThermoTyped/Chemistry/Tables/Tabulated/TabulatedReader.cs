using System.Text.RegularExpressions;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>Checks a reference table and gathers its rows by substance, at build time and at run time alike.</summary>
internal sealed class TabulatedReader(CsvTable csv)
{
    /// <summary>
    /// The substances by <see cref="TabulatedSubstance.KeyOf"/>. They are sound only if the table is.
    /// </summary>
    public ILookup<string, TabulatedSubstance> Read()
    {
        var subjectColumn = csv.Has(SmilesColumn) ? SmilesColumn : FormulaColumn;
        var isComplete = csv.Require(subjectColumn, State, From, To, Coefficients[0]);
        csv.CheckFormat();
        var rows = isComplete ? csv.Rows : [];
        if (isComplete && rows.Count == 0)
        {
            csv.Report(TableFault.BadCell, csv.HeaderCell, "The table has no rows");
        }

        ReportThousandsPoints(rows);

        // Each spelling is read once, and spellings of the same substance are then joined.
        var bySpelling = rows.GroupBy(row => (csv.Get(row, FormulaColumn).Text, csv.Get(row, SmilesColumn).Text));
        var bySubstance =
            from spelling in bySpelling
            let subject = ReadSubject(spelling.First())
            where subject is not null
            from row in spelling
            group (Subject: subject, Cells: row) by subject.Identity;
        return bySubstance.ToLookup(
            same => TabulatedSubstance.KeyOf(same.First().Subject.Nuclides),
            same => Assemble(same.First().Subject, same.Select(row => row.Cells))
        );
    }

    /// <summary>Beside decimal commas, 2.500 is more likely 2500 than 2.5.</summary>
    private void ReportThousandsPoints(List<Cell[]> rows)
    {
        var cells = rows.SelectMany(row => Numeric.Select(column => csv.Get(row, column))).ToList();
        if (!cells.Exists(cell => cell.Text.Contains(',')))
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

    private TabulatedSubstance Assemble(Subject subject, IEnumerable<Cell[]> rows)
    {
        var counts = Array.ConvertAll(subject.Nuclides, atom => atom.Count);
        return new(subject.Name, subject.Structure is not null, counts, new PhaseReader(csv).Read(rows));
    }

    private Subject? ReadSubject(Cell[] row)
    {
        var smiles = csv.Get(row, SmilesColumn);
        var cell = smiles.IsEmpty ? csv.Get(row, FormulaColumn) : smiles;
        var read = smiles.IsEmpty ? OfFormula(cell.Text) : OfSmiles(cell.Text);
        if (!read.TryGet(out var subject, out var refusal))
        {
            csv.Report(TableFault.BadSymbol, cell, refusal.Message);
        }

        return subject;
    }

    private static Result<Subject> OfFormula(string text)
    {
        if (!CompoundText.ReadExactly(text, IonIndex.BuiltIn).TryGet(out var formula, out var refusal))
        {
            return refusal;
        }

        if (formula.Ions is null && TabulatedSubstance.HasOrganicIsomers(formula.Atoms))
        {
            return new Refusal(
                RefusalKind.Ambiguous,
                $"{text.Quoted()} looks organic, and a formula does not fix a structure; use the column {SmilesColumn}"
            );
        }

        return new Subject(text, TabulatedSubstance.NuclidesOf(formula.Atoms, formula.Heavy), Structure: null);
    }

    private static Result<Subject> OfSmiles(string text) =>
        SmilesReader
            .Read(text)
            .Select(graph => new Subject(
                text,
                TabulatedSubstance.NuclidesOf(graph.Composition(), graph.Heavy),
                Structures.Fingerprint(graph)
            ));

    private sealed record Subject(string Name, AtomCount[] Nuclides, ulong? Structure)
    {
        public (string, string, ulong?) Identity =>
            (
                TabulatedSubstance.KeyOf(Nuclides),
                string.Join(" ", Nuclides.Select(atom => atom.Count.Text())),
                Structure
            );
    }
}
