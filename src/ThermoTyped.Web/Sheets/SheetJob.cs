using System.Diagnostics;
using System.Text;

namespace ThermoTyped.Web;

/// <summary>Answers a file's rows as the command batch does, a few at a time, so that the page stays alive.</summary>
internal sealed class SheetJob(string name, byte[] file, SheetChoices choices)
{
    private const int RowsShown = 5;

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(80);

    private BatchReport? _report;

    public bool IsWorkbook { get; } = choices.AlwaysWorkbook || RowSource.IsWorkbook(file);

    public string OutputName => $"{Path.GetFileNameWithoutExtension(name)}-answers{Extension}";

    /// <summary>The names of the file's columns, once they are read.</summary>
    public string[] Headers { get; private set; } = [];

    /// <summary>How the file may have been misread.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>What was assumed about the file.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The header and the first rows of the answer.</summary>
    public List<string[]> Preview { get; } = [];

    public (int Asked, int Refused) Count => _report?.Count ?? default;

    public string WhereReasonsAre => _report?.WhereReasonsAre ?? "";

    private bool IsCopy => choices.KeepsLayout && IsWorkbook == RowSource.IsWorkbook(file);

    private string Extension
    {
        get
        {
            var usual = IsWorkbook ? ".xlsx" : ".csv";
            return IsCopy && Path.HasExtension(name) ? Path.GetExtension(name) : usual;
        }
    }

    /// <summary>Gives the new file.</summary>
    /// <exception cref="InputException">The file or a choice cannot be read.</exception>
    public async Task<byte[]> Run(Action onProgress, CancellationToken cancellation)
    {
        var settings = new SheetSettings
        {
            SheetName = choices.SheetName.Trim() is { Length: > 0 } sheetName ? sheetName : null,
            Columns = choices.FormulaColumn.Trim() is { Length: > 0 } header
                ? [new("formula", header), .. choices.Columns]
                : choices.Columns,
            Basis = choices.Basis,
            KeepsLayout = choices.KeepsLayout,
            OnWarning = Warnings.Add,
            OnNote = Notes.Add,
            Phrasing = Words.ForSheets,
        };
        using var sheet = new Sheet(name, new MemoryStream(file), settings);
        Headers = sheet.Header.Cells;
        _report = QueryOf(sheet).Run();

        // Without a byte-order mark, Excel garbles units such as kg/m³ in a new CSV file.
        var newFormat = IsWorkbook ? BatchFormat.Workbook : BatchFormat.Csv;
        var answers = new BatchFile(_report, IsCopy ? BatchFormat.Copy : newFormat) { Encoding = Encoding.UTF8 };
        using var output = new MemoryStream();
        await GoThrough(answers.WriteTo(output), onProgress, cancellation);
        return output.ToArray();
    }

    private BatchQuery QueryOf(Sheet sheet)
    {
        if (choices.Properties.Count == 0)
        {
            throw new InputException("Choose at least one property.");
        }

        var defaults = new Conditions
        {
            EstimateMeltingPoint = choices.EstimatesMeltingPoints,
            Extrapolate = choices.Extrapolates,
        };
        return new(sheet, choices.Properties, Method.Recommended, defaults)
        {
            Temperature = choices.Temperature.Trim() is { Length: > 0 } text
                ? Temperature.FromKelvin(Units.Kelvin.Read(text))
                : null,
            PerKilogram = true,
        };
    }

    private async Task GoThrough(IEnumerable<AnsweredLine> lines, Action onProgress, CancellationToken cancellation)
    {
        var busy = Stopwatch.StartNew();
        foreach (var line in lines)
        {
            if (Preview.Count <= RowsShown && line.Added.Length > 0)
            {
                Preview.Add([.. line.Cells]);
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
