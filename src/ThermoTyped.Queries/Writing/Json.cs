using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ThermoTyped.Queries;

/// <summary>JSON as reports write it.</summary>
internal static class Json
{
    private static readonly JsonSerializerOptions Indented = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void WriteJson(this TextWriter writer, JsonNode json) =>
        writer.WriteLine(json.ToJsonString(Indented));

    /// <summary>A number with the digits that the CSV has. It is null for NaN and infinity, which JSON lacks.</summary>
    public static double? Number(double? value) =>
        value is { } given && double.IsFinite(given) ? double.Parse(given.Full(), CultureInfo.InvariantCulture) : null;

    public static JsonArray Numbers(IEnumerable<double?> values) =>
        new([.. values.Select(value => (JsonNode?)Number(value))]);

    public static JsonArray List(IEnumerable<JsonNode> nodes) => new([.. nodes]);

    public static JsonArray List(IEnumerable<string> texts) => List(texts.Select(text => JsonValue.Create(text)));
}
