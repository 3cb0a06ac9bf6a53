using System.Text.Json;
using System.Text.Json.Nodes;

namespace ThermoTyped.Queries;

/// <summary>The kind and the weight of each warning, for programs. They are in the order of the texts.</summary>
internal static class WarningData
{
    public const string JsonName = "warning_details";

    public static readonly string[] Heading = ["warning_kinds", "warning_weights"];

    public static string[] Cells(IEnumerable<Warning> warnings)
    {
        var all = Once(warnings).ToList();
        return [string.Join(" ", all.Select(KindOf)), string.Join(" ", all.Select(WeightOf))];
    }

    public static JsonArray ToJson(IEnumerable<Warning> warnings) =>
        Json.List(
            Once(warnings)
                .Select(warning => new JsonObject
                {
                    ["text"] = warning.Text,
                    ["kind"] = KindOf(warning),
                    ["weight"] = WeightOf(warning),
                })
        );

    private static IEnumerable<Warning> Once(IEnumerable<Warning> warnings) =>
        warnings.DistinctBy(warning => warning.Text);

    private static string KindOf(Warning warning) => JsonNamingPolicy.KebabCaseLower.ConvertName(warning.Kind.Name);

    private static string WeightOf(Warning warning) => warning.Weight.ToString().ToLowerInvariant();
}
