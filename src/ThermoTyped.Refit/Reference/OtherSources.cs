using MathNet.Numerics;

namespace ThermoTyped.Refit;

/// <summary>What the other files of measurements add to the common substances.</summary>
internal sealed class OtherSources(MeasuredFolder folder)
{
    /// <summary>How the other files name the compilation that the common substances are from.</summary>
    public const string OwnSource = "NASA-Glenn";

    // The share by which another source's melting point may differ and still confirm ours.
    private const double Agreement = 0.03;

    private readonly ILookup<string, DataRow> _meltingPoints = ByCompound(folder.Rows("melting-point"));
    private readonly ILookup<string, DataRow> _gases = ByCompound(folder.Rows("gas"));
    private readonly ILookup<string, DataRow> _solids = Densities(folder, "solid");
    private readonly ILookup<string, DataRow> _melts = Densities(folder, "liquid");

    public double? MeltingPoint(Substance substance) =>
        _meltingPoints[substance.Identity].FirstOrDefault()?.Number("measured");

    public double? BoilingPoint(Substance substance) =>
        _gases[substance.Identity].FirstOrDefault()?.Number("boiling_point_K");

    /// <summary>The file of melting points has no elements, whose melts are not in doubt.</summary>
    public bool ConfirmsMelting(Substance substance, double kelvin) =>
        substance.Composition.Counts.Length == 1
        || _meltingPoints[substance.Identity]
            .Any(row =>
                row["source"] != OwnSource && Math.Abs((row.Number("measured")!.Value / kelvin) - 1) < Agreement
            );

    /// <summary>At room temperature, unless it is that of a mineral which is another form than these.</summary>
    public double? SolidDensity(Substance substance, string[] forms) =>
        _solids[substance.Identity].FirstOrDefault(row => !IsAnotherForm(row["name"], forms))?.Number("measured");

    /// <summary>
    /// A straight line through the measured points, from a temperature in K. One point gives no slope.
    /// </summary>
    public (double Density, double? Slope)? MeltDensity(Substance substance, double from)
    {
        var rows = _melts[substance.Identity].ToArray();
        var offsets = Array.ConvertAll(rows, row => row.Number("temperature_K")!.Value - from);
        var densities = Array.ConvertAll(rows, row => row.Number("measured")!.Value);
        return rows.Length switch
        {
            0 => null,
            1 => (densities[0], null),
            _ => Fit.Line(offsets, densities),
        };
    }

    private static bool IsAnotherForm(string name, string[] forms) =>
        NameTables.Everyday.GetValueOrDefault(NameText.Key(name))?.Meaning.Form is { } form && !forms.Contains(form);

    private static ILookup<string, DataRow> Densities(MeasuredFolder folder, string state) =>
        ByCompound([
            .. folder.Rows("common-density").Where(row => row["state"] == state),
            .. folder.Rows($"{state}-density"),
        ]);

    private static ILookup<string, DataRow> ByCompound(List<DataRow> rows) =>
        rows.ToLookup(row => IdentityOf(row["formula"]));

    // Heavy water is not water.
    private static string IdentityOf(string formula) =>
        Substance.TryFromFormula(formula, out var substance, out _) && !substance.Composition.Heavy.Any
            ? substance.Identity
            : "";
}
