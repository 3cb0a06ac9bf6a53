using System.Diagnostics;
using System.Text;

namespace ThermoTyped.Web;

/// <summary>Answers a file's rows as the command batch does, a few at a time, so that the page stays alive.</summary>
internal sealed class SheetJob(string name, byte[] file, SheetChoices choices)
{
    public const int MostBytes = 20 << 20;
    private const int RowsShown = 5;

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(80);

    private BatchReport? _report;

    public bool IsWorkbook { get; } = choices.AlwaysWorkbook || RowSource.IsWorkbook(file);

    public string OutputName => $"{Path.GetFileNameWithoutExtension(name)}-answers.{(IsWorkbook ? "xlsx" : "csv")}";

    /// <summary>What was assumed about the file.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The header and the first rows of the answer.</summary>
    public List<string[]> Preview { get; } = [];

    public (int Rows, int Refused) Count => _report?.Count ?? default;

    /// <summary>Gives the new file.</summary>
    /// <exception cref="InputException">The file or a choice cannot be read.</exception>
    public async Task<byte[]> Run(Action onProgress, CancellationToken cancellation)
    {
        var settings = new SheetSettings
        {
            SheetName = choices.SheetName.Trim() is { Length: > 0 } sheetName ? sheetName : null,
            Columns = choices.FormulaColumn.Trim() is { Length: > 0 } header ? [new("formula", header)] : [],
            OnNote = Notes.Add,
            Phrasing = Words.Phrasing,
        };
        using var sheet = new Sheet(name, new MemoryStream(file), settings);
        _report = QueryOf(sheet).Run();

        using var output = new MemoryStream();
        if (IsWorkbook)
        {
            using var workbook = new WorkbookWriter(output);
            await WriteAll(_report.TypedLines(Words.Phrasing), workbook.Write, onProgress, cancellation);
        }
        else
        {
            // Without a byte-order mark, Excel garbles units such as kg/m³.
            using var text = new StreamWriter(output, Encoding.UTF8, leaveOpen: true);
            await WriteAll(_report.Lines(Words.Phrasing), line => text.WriteCsv(line.Cells), onProgress, cancellation);
        }

        return output.ToArray();
    }

    private BatchQuery QueryOf(Sheet sheet)
    {
        if (choices.Properties.Count == 0)
        {
            throw new InputException("Choose at least one property.");
        }

        var defaults = new Conditions { EstimateMeltingPoint = choices.EstimatesMeltingPoints };
        return new(sheet, choices.Properties, Method.Recommended, defaults)
        {
            Temperature = choices.Temperature.Trim() is { Length: > 0 } text
                ? Temperature.FromKelvin(Units.Kelvin.Read(text))
                : null,
            PerKilogram = true,
        };
    }

    private async Task WriteAll(
        IEnumerable<Row> lines,
        Action<Row> write,
        Action onProgress,
        CancellationToken cancellation
    )
    {
        var busy = Stopwatch.StartNew();
        foreach (var line in lines)
        {
            write(line);
            if (Preview.Count <= RowsShown)
            {
                Preview.Add(line.Cells);
            }

            if (busy.Elapsed > Slice)
            {
                onProgress();
                await Browser.Breathe();
                cancellation.ThrowIfCancellationRequested();
                busy.Restart();
            }
        }
    }
}
