using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>
/// Writes the class for a reference table. Each set of elements, and each molecular formula, has a method of its own, so
/// that looking one substance up compiles and builds few others.
/// </summary>
internal static class TabulatedEmitter
{
    private const string Substances = $"{Code.Infrastructure}.TabulatedSubstance[]";

    public static string Emit(TableFile file, ILookup<string, TabulatedSubstance> table)
    {
        var cases = table.Select(same => $"{Literal(same.Key)} => {MethodName(same.Key)}(),");
        var find = $$"""
            internal static {{Substances}} Find(string elements) => elements switch
            {
                {{Lines(cases, 1)}}
                _ => [],
            };
            """;
        var named = table
            .Where(same => same.Any(entry => entry.IsFoundByName))
            .Select(same => $", {Literal(same.Key)}");
        var method = MethodProperty(
            " and for materials. Where it has no value, the recommended method answers.",
            $"{Code.Infrastructure}.TabulatedModel.Method({Literal(file.Name.TrimStart('@'))}, Find{string.Concat(named)})"
        );

        // The library makes its own methods of its table.
        var isBuiltIn = file.Namespace == "ThermoTyped.Tables";
        var head = isBuiltIn ? "internal" : $"{Summary($"The substances of {file.FileName}.")}\npublic";
        string[] entries = isBuiltIn ? [find] : [method, find];
        return File(
            file.Namespace,
            $$"""
            {{head}} static partial class {{file.Name}}
            {
                {{Lines(entries.Concat(table.Select(Builder)), 1, spaced: true)}}
            }
            """
        );
    }

    private static string MethodName(string elements) => $"Of_{elements.Replace(' ', '_')}";

    private static string Builder(IGrouping<string, TabulatedSubstance> same) =>
        $$"""
            private static {{Substances}} {{MethodName(same.Key)}}() =>
            [
                {{Lines(same.Select(Substance), 1)}}
            ];
            """;

    private static string Substance(TabulatedSubstance substance)
    {
        string?[] members =
        [
            Member(nameof(substance.Names), substance.Names),
            Fingerprint(nameof(substance.Structure), substance.Structure),
            Fingerprint(nameof(substance.Stereo), substance.Stereo),
            substance.IsFoundByName ? $"{nameof(substance.IsFoundByName)} = true" : null,
        ];
        return $$"""
            new({{Literal(substance.Name)}}, {{(substance.IsSmiles ? "true" : "false")}}, {{Numbers(substance.Counts)}},
            [
                {{Lines(substance.Phases.Select(Phase), 1)}}
            ]){{Initializer(members)}},
            """;
    }

    private static string Phase(TabulatedPhase phase)
    {
        string?[] members =
        [
            Member(nameof(phase.Names), phase.Names),
            Member(nameof(phase.EntryTemperature), phase.EntryTemperature),
            Member(nameof(phase.EntryEnthalpy), phase.EntryEnthalpy),
            Member(nameof(phase.FormationEnthalpy), phase.FormationEnthalpy),
            Member(nameof(phase.Entropy), phase.Entropy),
            Member(nameof(phase.VaporizationEnthalpy), phase.VaporizationEnthalpy),
            Member(nameof(phase.Density), phase.Density),
            Member(nameof(phase.DensityTemperature), phase.DensityTemperature),
            Member(nameof(phase.DensitySlope), phase.DensitySlope),
            Member(nameof(phase.StableTo), phase.StableTo),
            Member(nameof(phase.Warning), phase.Warning),
            phase.Errors.Count > 0
                ? $"{nameof(phase.Errors)} = new double[] {{ {List(phase.Errors.Select(Literal))} }}"
                : null,
        ];
        var pieces = List(phase.Pieces.Select(Numbers));
        return $"new({Literal(phase.State.Word())}, [{pieces}]){Initializer(members)},";
    }

    private static string Initializer(string?[] members) =>
        members.Any(member => member is not null) ? $" {{ {List(members.OfType<string>())} }}" : "";

    private static string? Fingerprint(string name, ulong value) => value == 0 ? null : $"{name} = 0x{value:X16}";

    private static string Numbers(double[] numbers) => $"[{List(numbers.Select(Literal))}]";

    private static string? Member(string name, string text) => text.Length > 0 ? $"{name} = {Literal(text)}" : null;

    private static string? Member(string name, double? value) =>
        value is { } number ? $"{name} = {Literal(number)}" : null;
}
