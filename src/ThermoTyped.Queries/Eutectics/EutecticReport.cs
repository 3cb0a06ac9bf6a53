using System.Text.Json.Nodes;
using static ThermoTyped.Queries.Json;

namespace ThermoTyped.Queries;

/// <summary>Eutectics for people and for programs to read.</summary>
internal static class EutecticReport
{
    public static void WriteText(this Eutectic eutectic, TextWriter writer)
    {
        var melting = eutectic.Temperature;
        var heat = eutectic.EnthalpyOfMelting;
        var perKilogram = 1e-3 / eutectic.Mixture.MolarMass.KilogramsPerMole;
        writer.WriteLine(Layout.Printable($"The lowest-melting mixture of {Names(eutectic).Listed()}") + "\n");
        writer.WriteTable([
            ["component", "mol %", "mass %", "melts alone at"],
            .. eutectic.System.Crystals.Select(
                (crystal, place) =>
                    new[]
                    {
                        crystal.Substance.Name,
                        Percent(eutectic.MoleFractions[place]),
                        Percent(eutectic.MassFractions[place]),
                        $"{crystal.Melting.Value.Fixed(0)} K, {crystal.Melting.Source.Word()}",
                    }
            ),
        ]);
        writer.WriteLine();
        writer.WriteTable([
            ["property", "value", "95 % interval"],
            [
                "melting point",
                $"{melting.Value.Fixed(0)} K ({melting.Quantity.Celsius.Fixed(0)} °C)",
                Range(melting, scale: 1, decimals: 0),
            ],
            ["heat of melting", $"{(heat.Value / 1000).Fixed(1)} kJ/mol", Range(heat, scale: 1e-3, decimals: 1)],
            ["", $"{(heat.Value * perKilogram).Fixed(0)} kJ/kg", Range(heat, perKilogram, decimals: 0)],
        ]);
        writer.WriteSection(
            "Errors of the method",
            [$"melting point: {melting.Accuracy}", $"heat of melting: {heat.Accuracy}"]
        );
        writer.WriteSection("Warnings", melting.Warnings);
    }

    public static void WriteText(this List<Eutectic> eutectics, TextWriter writer)
    {
        if (eutectics.Count == 0)
        {
            writer.WriteLine("No pair or triple of them has its eutectic in that range.");
            return;
        }

        writer.WriteTable([
            ["eutectic, in mol %", "melts at", "95 % interval", "kJ/kg", "basis"],
            .. eutectics.Select(Row),
        ]);
        writer.WriteLine("\nAsk for one of them alone to see its warnings.");
    }

    public static JsonObject ToJson(this Eutectic eutectic)
    {
        var json = new JsonObject
        {
            ["components"] = List(Names(eutectic)),
            ["mole_fractions"] = Numbers(eutectic.MoleFractions.Cast<double?>()),
            ["mass_fractions"] = Numbers(eutectic.MassFractions.Cast<double?>()),
        };
        foreach (var (name, value) in NumbersOf(eutectic))
        {
            json[name] = Number(value);
        }

        json["basis"] = BasisOf(eutectic);
        json["warnings"] = List(eutectic.Temperature.Warnings);
        return json;
    }

    public static JsonArray ToJson(this List<Eutectic> eutectics) => List(eutectics.Select(ToJson));

    /// <summary>The first column is text that every command reads as that mixture.</summary>
    public static void WriteCsv(this List<Eutectic> eutectics, TextWriter writer)
    {
        writer.WriteCsv([
            "formula",
            "mass_fractions",
            .. NumbersOf(null).Select(number => number.Name),
            "basis",
            "warning",
        ]);
        foreach (var eutectic in eutectics)
        {
            writer.WriteCsv([
                $"{Shares(eutectic, share => (100 * share).Text("0.####"))} mol%",
                string.Join(" ", eutectic.MassFractions.Select(share => share.Fixed(6))),
                .. NumbersOf(eutectic).Select(number => number.Value.Full()),
                BasisOf(eutectic),
                string.Join(" ", eutectic.Temperature.Warnings),
            ]);
        }
    }

    private static (string Name, double? Value)[] NumbersOf(Eutectic? eutectic) =>
        [
            ("temperature_K", eutectic?.Temperature.Value),
            ("low", eutectic?.Temperature.Low),
            ("high", eutectic?.Temperature.High),
            ("fusion_enthalpy", eutectic?.EnthalpyOfMelting.Value),
            ("fusion_enthalpy_low", eutectic?.EnthalpyOfMelting.Low),
            ("fusion_enthalpy_high", eutectic?.EnthalpyOfMelting.High),
            ("fusion_enthalpy_per_kg", eutectic?.EnthalpyOfMelting.ValuePerKilogram),
        ];

    private static string[] Row(Eutectic eutectic)
    {
        var melting = eutectic.Temperature;
        var isDoubtful = melting.TypedWarnings.Any(warning => warning.Weight == WarningWeight.Serious);
        return
        [
            Shares(eutectic, Percent),
            $"{melting.Quantity.Celsius.Fixed(0)} °C",
            $"{Celsius(melting.Low)} to {Celsius(melting.High)}",
            (eutectic.EnthalpyOfMelting.ValuePerKilogram!.Value / 1000).Fixed(0),
            BasisOf(eutectic) + (isDoubtful ? ", with a serious warning" : ""),
        ];

        static string Celsius(double? kelvin) => Temperature.FromKelvin(kelvin!.Value).Celsius.Fixed(0);
    }

    private static string BasisOf(Eutectic eutectic) => eutectic.System.IsMeasured ? "measured" : "estimated";

    private static IEnumerable<string> Names(Eutectic eutectic) => eutectic.Components.Select(part => part.Name);

    private static string Shares(Eutectic eutectic, Func<double, string> write) =>
        string.Join(" ", Names(eutectic).Zip(eutectic.MoleFractions, (name, share) => $"{name}:{write(share)}"));

    private static string Percent(double share) => (100 * share).Fixed(1);

    private static string Range(Estimate estimate, double scale, int decimals) =>
        estimate is { Low: { } low, High: { } high }
            ? $"{(scale * low).Fixed(decimals)} to {(scale * high).Fixed(decimals)}"
            : "none";
}
