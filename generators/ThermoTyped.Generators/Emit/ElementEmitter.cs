using ThermoTyped.Chemistry;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes the periodic table into the library.</summary>
internal static class ElementEmitter
{
    public static string Emit(Element[] elements) =>
        File(
            "ThermoTyped.Chemistry",
            $$"""
            internal static partial class Elements
            {
                public static partial int Find(char first, char second) => (first, second) switch
                {
                    {{Lines(elements.Select(Case), 2)}}
                    _ => 0,
                };

                private static partial Element[] Load() =>
                [
                    {{Lines(elements.Select(Row), 2)}}
                ];
            }
            """
        );

    private static string Case(Element element)
    {
        var letters = element.Symbol.PadRight(2);
        return $"('{letters[0]}', '{letters[1]}') => {element.Number.Text()},";
    }

    private static string Row(Element element)
    {
        string[] arguments =
        [
            element.Number.Text(),
            Literal(element.Symbol),
            Literal(element.Name),
            Literal(element.Weight),
            element.Period.Text(),
            element.Group.Text(),
            $"ElementKind.{element.Kind}",
            Literal(element.Electronegativity),
        ];
        return $"new({List(arguments)}),";
    }
}
