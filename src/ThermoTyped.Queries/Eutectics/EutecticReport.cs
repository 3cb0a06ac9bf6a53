using System.Text.Json.Nodes;
using static ThermoTyped.Queries.Json;

namespace ThermoTyped.Queries;

/// <summary>Eutectics for people and for programs to read.</summary>
internal static class EutecticReport
{
    public static void WriteText(this Eutectic eutectic, TextWriter writer, Phrasing phrasing, bool withDetails)
    {
        var melting = eutectic.Temperature;
        var heat = eutectic.EnthalpyOfMelting;
        var warnings = new WarningText(melting.TypedWarnings, withDetails);
        warnings.WriteAbove(writer);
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
            ["property", "value", "95 % interval", "in other units", "source"],
            [
                "melting point",
                $"{melting.Amount()}",
                melting.Amount().IntervalOrNone,
                $"{melting.AmountInCelsius()}",
                eutectic.Basis(),
            ],
            [
                "heat of melting",
                $"{heat.Amount()}",
                heat.Amount().IntervalOrNone,
                $"{heat.AmountPerKilogram()}",
                heat.Source.Word(),
            ],
        ]);
        warnings.WriteBelow(writer, withDetails ? null : phrasing.SeeNotes);
        if (withDetails)
        {
            writer.WriteSection(
                "Errors of the method",
                [$"melting point: {melting.Accuracy}", $"heat of melting: {heat.Accuracy}"]
            );
        }
    }

    /// <summary>Text that every command reads as that mixture.</summary>
    public static string AsMixture(this Eutectic eutectic) =>
        $"{Shares(eutectic, share => (100 * share).Text("0.####"))} mol%";

    /// <summary>What its temperature rests on.</summary>
    public static string Basis(this Eutectic eutectic) =>
        eutectic.System.IsMeasured ? "fitted to the measured eutectic" : "estimated";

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
        json[WarningData.JsonName] = WarningData.ToJson(eutectic.Temperature.TypedWarnings);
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
            .. WarningData.Heading,
        ]);
        foreach (var eutectic in eutectics)
        {
            writer.WriteCsv([
                eutectic.AsMixture(),
                string.Join(" ", eutectic.MassFractions.Select(share => share.Fixed(6))),
                .. NumbersOf(eutectic).Select(number => number.Value.Full()),
                BasisOf(eutectic),
                string.Join(" ", eutectic.Temperature.Warnings),
                .. WarningData.Cells(eutectic.Temperature.TypedWarnings),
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
}
