using ThermoTyped.Chemistry;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes the class for a table of materials. Each is built when it is first read.</summary>
internal static class SheetEmitter
{
    public const string Sheets = "Sheets";

    public static string Emit(TableFile file, List<SheetValues> sheets)
    {
        var index = sheets.Select(sheet => $"({Literal(sheet.Name)}, {MemberOf(sheet)}),");
        return File(
            file.Namespace,
            $$"""
            {{Summary($"The materials of {file.FileName}. Use them per kilogram.")}}
            public static partial class {{file.Name}}
            {
                private static readonly {{Root}}.Material?[] s_materials = new {{Root}}.Material?[{{sheets.Count.Text()}}];

                {{Lines(sheets.Select(Material), 1, spaced: true)}}

                /// <summary>Every material with its name, in the order of the table.</summary>
                public static global::System.Collections.Generic.IReadOnlyList<(string Name, {{Root}}.Material Material)> {{CompoundEmitter.Index}} =>
                    new (string, {{Root}}.Material)[]
                    {
                        {{Lines(index, 3)}}
                    };

                /// <summary>The rows themselves, to build a material with something changed.</summary>
                public static class {{Sheets}}
                {
                    {{Lines(sheets.Select(Sheet), 2, spaced: true)}}
                }
            }
            """
        );
    }

    public static string MemberOf(SheetValues sheet) => Identifiers.PascalCase(sheet.Name);

    private static string Material(SheetValues sheet, int index) =>
        $"""
            {Summary(sheet.Name)}
            public static {Root}.Material {MemberOf(sheet)} =>
                global::System.Threading.LazyInitializer.EnsureInitialized(ref s_materials[{index.Text()}], () => {Root}.Material.FromDataSheet({Sheets}.{MemberOf(
                sheet
            )}))!;
            """;

    private static string Sheet(SheetValues sheet)
    {
        var points = sheet.Curve.Select(point => $"({Temperature(point.Kelvin)}, {Enthalpy(point.Enthalpy)})");
        (string Name, string? Value)[] members =
        [
            ("SolidHeatCapacity", HeatCapacity(sheet.SolidHeatCapacity)),
            ("LiquidHeatCapacity", HeatCapacity(sheet.LiquidHeatCapacity)),
            ("MeltingPoint", Temperature(sheet.MeltingPoint)),
            ("MushyWidth", sheet.MeltingWidth is { } width ? Literal(width) : null),
            ("EnthalpyOfMelting", Enthalpy(sheet.FusionEnthalpy)),
            ("EnthalpyCurve", sheet.Curve.Length > 0 ? $"new[] {{ {List(points)} }}" : null),
            ("Density", Density(sheet.Density)),
            ("MeltDensity", Density(sheet.LiquidDensity)),
            ("Viscosity", Quantity("DynamicViscosity.FromPascalSeconds", sheet.Viscosity)),
            ("LiquidConductivity", Conductivity(sheet.LiquidConductivity)),
            ("SolidConductivity", Conductivity(sheet.SolidConductivity)),
            ("MinTemperature", Temperature(sheet.MinKelvin)),
            ("MaxTemperature", Temperature(sheet.MaxKelvin)),
        ];
        var given = members
            .Where(member => member.Value is not null)
            .Select(member => $"{member.Name} = {member.Value},");
        return $$"""
            {{Summary(sheet.Name)}}
            public static {{Root}}.DataSheet {{MemberOf(sheet)}} => new({{Literal(sheet.Name)}})
            {
                {{Lines(given, 1)}}
            };
            """;
    }

    private static string? Temperature(double? value) => Quantity("Temperature.FromKelvin", value);

    private static string? HeatCapacity(double? value) =>
        Quantity("SpecificHeatCapacity.FromJoulesPerKilogramKelvin", value);

    private static string? Enthalpy(double? value) => Quantity("SpecificEnthalpy.FromJoulesPerKilogram", value);

    private static string? Density(double? value) => Quantity("MassDensity.FromKilogramsPerCubicMetre", value);

    private static string? Conductivity(double? value) =>
        Quantity("ThermalConductivity.FromWattsPerMetreKelvin", value);

    private static string? Quantity(string maker, double? value) =>
        value is { } number ? $"{Root}.{maker}({Literal(number)})" : null;
}
