namespace ThermoTyped;

/// <summary>The constants in tables/melting/rules.csv.</summary>
internal static class DiagramRules
{
    public static double Of(string rule) => DiagramRuleRow.Find(rule)!.Value;
}
