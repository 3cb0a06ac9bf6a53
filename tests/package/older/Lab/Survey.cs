using System.Globalization;
using System.Text.Json;
using ThermoTyped;
using static ThermoTyped.Ions;

namespace Lab;

/// <summary>A tour of the library, whose text must be the same on every runtime.</summary>
public static class Survey
{
    private static readonly string[] Compounds =
    [
        "NaCl",
        "LiFePO4",
        "CuSO4·5H2O",
        "Fe0.95O",
        "Ni3Al",
        "iron(III) oxide",
        "ethanol",
        "Solar Salt",
        "NMC811",
        "D2O",
        "NaCl2",
    ];

    public static IEnumerable<string> Lines() =>
        [
            .. OwnTables(),
            .. Compounds.SelectMany(Estimates),
            .. Spans("Fe"),
            .. Spans("KNO3"),
            .. Spans("RbClO3"),
            .. Files(),
        ];

    public static Material Nitrate() => Material.Create(Ag[1] + NO3[1], new() { Methods = [Measured.Method] });

    private static IEnumerable<string> OwnTables()
    {
        var kelvin = Temperature.FromKelvin(500);
        var fromFit = Estimator.Estimate(
            Property.SolidHeatCapacity,
            Na[1] + Cl[1],
            new() { Temperature = kelvin },
            Regularised.Method
        );
        yield return $"own table {Text(LabSolids.HeatCapacity(Na[1] + LabIons.PF6[1], kelvin).JoulesPerMoleKelvin)}";
        yield return $"own fit {Text(fromFit.Value)}";
        yield return $"own reference {Nitrate().MeltingPoint}";
    }

    private static IEnumerable<string> Estimates(string compound)
    {
        var conditions = new Conditions
        {
            Temperature = Temperature.FromKelvin(compound.Length % 2 == 0 ? 150 : 350),
            EstimateMeltingPoint = true,
        };
        foreach (var property in Property.All)
        {
            yield return Estimator.TryEstimate(
                property,
                Substance.Parse(compound),
                out var found,
                out var refusal,
                conditions
            )
                ? $"{compound} {property} {Text(found.Value)} {Text(found.High ?? 0)} {found.Split} {string.Join(" ", found.Warnings)}"
                : $"{compound} {property} {refusal}";
        }
    }

    private static IEnumerable<string> Spans(string formula)
    {
        var melting = formula == "RbClO3" ? Temperature.FromKelvin(615) : (Temperature?)null;
        var material = Material.Create(Substance.Parse(formula), new() { MeltingPoint = melting });
        double[] kelvins = [.. Enumerable.Range(0, 500).Select(i => 300.5 + (i * 37 % 500))];
        var (cp, h, s, molten) = (new double[500], new double[500], new double[500], new double[500]);
        material.Evaluate(kelvins, cp, h, s);
        material.State(h, kelvins, molten);
        yield return $"{formula} spans {string.Join(" ", new[] { cp, h, s, kelvins, molten }.Select(values => Text(values.Sum())))}";
    }

    private static IEnumerable<string> Files()
    {
        var json = JsonSerializer.Serialize(Substance.Parse("CaAl2O4"));
        var kelvin = JsonSerializer.Deserialize<Temperature>(JsonSerializer.Serialize(Temperature.Parse("500 K")));
        yield return $"json {JsonSerializer.Deserialize<Substance>(json)} at {kelvin}";
        yield return Export.Create(ExportFormat.Chemkin, [new ExportItem(Material.Create(K[1] + NO3[1]))]).Text;
    }

    // A table's value may end in a 5 just past the last digit, which Mono rounds another way. The factor moves it off that tie.
    private static string Text(double value) => (value * (1 + 1e-12)).ToString("G8", CultureInfo.InvariantCulture);
}
