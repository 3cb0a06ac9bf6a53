using System.Text;

namespace ThermoTyped.Cli;

/// <summary>Where a batch goes, and in what form. It may go onto the file that it reads.</summary>
internal sealed class BatchTarget(string input, string? output, bool keepsLayout)
{
    private readonly bool _replacesInput = !Terminal.IsStandardOutput(output) && FileGuard.IsInput(output, input);
    private Encoding? _guessed;

    /// <summary>Whether a copy goes to a file of the input's own kind, whatever that is.</summary>
    public bool IsNamedLikeInput =>
        keepsLayout
        && Path.GetExtension(output) is { Length: > 0 } extension
        && extension.Equals(Path.GetExtension(input), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A file that is replaced, and whose encoding is only guessed, is read and written in that guess alone. Its bytes
    /// then stay, whatever they really mean.
    /// </summary>
    public SheetSettings Prepare(SheetSettings settings, Terminal terminal)
    {
        if (keepsLayout || !_replacesInput || settings.Encoding is not null)
        {
            return settings with { KeepsLayout = keepsLayout };
        }

        using var file = Terminal.OpenFile(output!);
        if (Decoding.NeedsGuess(file))
        {
            _guessed = Decoding.Guessed;
            terminal.ReportNote(Decoding.NoteOfGuess(output!, Flags.Phrasing));
        }

        return settings with
        {
            Encoding = _guessed,
        };
    }

    public void Write(BatchReport report, Terminal terminal)
    {
        var file = new BatchFile(report, FormatFor(report.Sheet.Source)) { ReplacesInput = _replacesInput };
        var encoded = file with { Encoding = _guessed ?? file.Encoding };
        terminal.WriteBytes(output, encoded.WriteAllTo);
    }

    private BatchFormat FormatFor(RowSource source)
    {
        var kind = FileKinds.OfName(output);
        var isOwnKind = source is CsvSource csv
            ? kind != FileKind.Workbook && (kind != FileKind.Tsv || csv.Dialect.Separator == '\t')
            : kind == FileKind.Workbook;
        if (keepsLayout && (isOwnKind || _replacesInput || IsNamedLikeInput))
        {
            return BatchFormat.Copy;
        }

        return kind switch
        {
            FileKind.Workbook => BatchFormat.Workbook,
            FileKind.Tsv => BatchFormat.Tsv,
            _ => BatchFormat.Csv,
        };
    }
}
