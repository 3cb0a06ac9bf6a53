namespace ThermoTyped.Chemistry;

/// <summary>Columns that are looked up together. A row may have one measure and lack another.</summary>
internal sealed record Measure(string Name, string Label, string[] Columns, string WarningColumn);

/// <summary>The columns of one kind of coefficient table.</summary>
internal sealed record TableShape(string Kind, string KeyColumn, double MinKelvin, double MaxKelvin, Measure[] Measures)
{
    public const string ConstantRow = "a0";
    public const string RangeSetting = "range_K";
    public const string PropertySetting = "property";
    public const string ErrorsSetting = "errors";
    public const string FormatSetting = "format";

    public static readonly TableShape SolidCp = new(
        "solid-cp",
        "group",
        273,
        2000,
        [new("Solid", "solid Cp", ["a", "b", "c", "d"], "warning")]
    );

    public static readonly TableShape Melting = new(
        "melting",
        "group",
        0,
        double.MaxValue,
        [
            new("Fusion", "entropy of melting", ["sm_J_mol_K"], "sm_warning"),
            new("Melt", "liquid Cp", ["cp_J_mol_K"], "cp_warning"),
        ]
    );

    public static readonly TableShape OrganicLiquidCp = new(
        "organic-liquid-cp",
        "group",
        248.15,
        373.15,
        [
            new(
                "Liquid",
                "liquid Cp",
                [.. new[] { "minus25", "0", "25", "50", "75", "100" }.Select(celsius => $"cp_{celsius}C_cal_mol_K")],
                "warning"
            ),
        ]
    );

    public static readonly TableShape Fitted = new(
        "fitted",
        "term",
        0,
        double.MaxValue,
        [new("Fitted", "fitted value", ["a", "b", "c", "compounds"], "warning")]
    );

    public static readonly TableShape[] All = [SolidCp, Melting, OrganicLiquidCp, Fitted];

    /// <summary>What a fitted table may estimate. The organic ones are made of groups, the others of ions and elements.</summary>
    public static readonly string[] FittedProperties =
    [
        "solid-cp",
        "liquid-cp",
        "fusion-entropy",
        "solid-entropy",
        "formation-enthalpy",
        "organic-solid-cp",
        "organic-liquid-cp",
    ];

    public string[] Required => [KeyColumn, .. Measures.SelectMany(measure => measure.Columns)];
}
