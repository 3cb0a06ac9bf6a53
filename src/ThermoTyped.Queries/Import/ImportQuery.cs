namespace ThermoTyped.Queries;

/// <summary>A reference table that was made from a user's file.</summary>
/// <param name="Table">Its text.</param>
/// <param name="Summary">What was read and what was skipped, as sentences.</param>
internal sealed record ImportReport(string Table, List<string> Summary);

/// <summary>Turns other programs' data into a reference table.</summary>
internal static class ImportQuery
{
    private const int MostLinesNamed = 12;
    private const int MostRecords = 20_000;

    /// <summary>A file of records, whose format is told from its content.</summary>
    /// <exception cref="InputException">It is of no known format, or has no record that can be taken.</exception>
    public static ImportReport OfRecords(string file, string text, string howToNameCompound)
    {
        var lines = LinesOf(text);
        var list = new RecordList();
        var formats = Formats(file, text, lines, list);
        if (Array.Find(formats, format => format.Recognises(lines)) is not ({ } name, _, var read))
        {
            throw new InputException(
                $"{file} is none of {formats.Select(format => format.Name).Listed()}. " + howToNameCompound
            );
        }

        read();
        return Report(file, name, list);
    }

    /// <summary>A sheet of one compound's Cp against the temperature.</summary>
    /// <exception cref="InputException">It lacks those columns, or the compound is a mixture.</exception>
    public static ImportReport OfSheet(Sheet sheet, Substance compound, string? measuredColumn, double? meltingPoint)
    {
        if (compound.IsMixture)
        {
            throw new InputException($"{compound} is a mixture, and a table's row is of one substance.");
        }

        var list = new RecordList();
        new CalorimeterReader(compound, list) { GivenMelting = meltingPoint }.Read(sheet, measuredColumn);
        return Report(sheet.Name, "a sheet of Cp", list);
    }

    public static bool HasRecords(string text)
    {
        var lines = LinesOf(text);
        return Formats(file: "", text, lines, new()).Any(format => format.Recognises(lines));
    }

    private static string[] LinesOf(string text) => text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n');

    private static (string Name, Func<string[], bool> Recognises, Action Read)[] Formats(
        string file,
        string text,
        string[] lines,
        RecordList list
    ) =>
        [
            ("NASA Glenn's format", NasaReader.Recognises, () => NasaReader.Read(lines, list)),
            ("Chemkin's format", ChemkinReader.Recognises, () => ChemkinReader.Read(lines, list)),
            ("NIST-JANAF text", JanafReader.Recognises, () => JanafReader.Read(lines, list)),
            ("Cantera's YAML", CanteraReader.Recognises, () => new CanteraReader(YamlNode.Read(text, file)).Read(list)),
        ];

    private static ImportReport Report(string file, string format, RecordList list)
    {
        if (list.Records.Count > MostRecords)
        {
            throw new InputException($"{file} is over the limit of 20,000 records.");
        }

        var written = new List<(ImportedSubstance Substance, string Rows)>();
        foreach (var substance in SubstanceJoining.Join(list))
        {
            try
            {
                written.Add((substance, Checked(new ImportedRows(substance).Write())));
            }
            catch (SkipException skipped)
            {
                list.Skipped.AddRange(substance.Records.Select(record => (record.Line, skipped.Message)));
            }
        }

        var skips = list.Skipped.Order().GroupBy(skip => skip.Cause, skip => skip.Line).Select(Describe).ToList();
        if (written.Count == 0)
        {
            throw new InputException(
                string.Join(
                    " ",
                    [$"{file} was read as {format}, and has nothing that a table can hold.", .. list.Notes, .. skips]
                )
            );
        }

        var records = written.Sum(entry => entry.Substance.Records.Count);
        var read =
            $"{file} was read as {format}: {Counted(written.Count, "substance")} from {Counted(records, "record")}.";
        var heading = $"# Imported from {Layout.Printable(Path.GetFileName(file)).Replace(':', ' ')} by ThermoTyped.\n";
        return new(
            heading + TableOf(string.Concat(written.Select(entry => entry.Rows))),
            [read, .. list.Notes, .. skips]
        );
    }

    private static string TableOf(string rows) =>
        $"# format: {TabulatedColumns.LatestFormat}\n{string.Join(",", ImportedRows.Header)}\n{rows}";

    /// <summary>The rows as text, once the reader of tables has taken them. So one bad substance never spoils the file.</summary>
    private static string Checked(List<string[]> rows)
    {
        var text = string.Concat(
            rows.Select(row => string.Join(",", row.Select(cell => CsvCell.Write(Layout.Printable(cell)))) + "\n")
        );
        var csv = new CsvTable(TableOf(text), TabulatedColumns.Landmarks);
        new TabulatedReader(csv).Read();
        return csv.Problems.Count == 0
            ? text
            : throw new SkipException("no substance has such values, as a Cp that is not positive");
    }

    private static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static string Describe(IGrouping<string, int> same)
    {
        var count = same.Count();
        var more = count > MostLinesNamed ? $" and {count - MostLinesNamed} more" : "";
        return $"Skipped {count} where {same.Key}: line{(count == 1 ? "" : "s")} {string.Join(", ", same.Take(MostLinesNamed))}{more}.";
    }
}
