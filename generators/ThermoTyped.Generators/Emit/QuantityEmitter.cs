using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>
/// Writes what all quantities have in common: comparison, text, and the arithmetic within one dimension.
/// </summary>
internal static class QuantityEmitter
{
    private static readonly (string Symbol, string Meaning)[] Comparisons =
    [
        ("<", "less"),
        (">", "greater"),
        ("<=", "no greater"),
        (">=", "no less"),
    ];

    public static string Emit(TableFile file, Records table)
    {
        var structs = table.Rows.Select(row =>
            Struct((string)row[0], (string)row[1], (string)row[2], (string)row[3], (string)row[4], row[5] is "yes")
        );
        return File(file.Namespace, Lines(structs, 0, spaced: true));
    }

    private static string Struct(string type, string value, string shown, string unit, string dimension, bool adds)
    {
        string[] members =
        [
            Comparing(type, value),
            Text(type, shown, unit, dimension),
            .. adds ? [Arithmetic(type, value)] : Array.Empty<string>(),
        ];
        return $$"""
            [global::System.Diagnostics.DebuggerDisplay("{ToString(),nq}")]
            public readonly partial record struct {{type}} : global::System.IComparable<{{type}}>, global::System.IFormattable
            {
                {{Lines(members, 1, spaced: true)}}
            }
            """;
    }

    private static string Comparing(string type, string value)
    {
        var operators = Comparisons.Select(comparison =>
            $$"""
                {{Summary($"Whether the left is {comparison.Meaning}.")}}
                public static bool operator {{comparison.Symbol}}({{type}} left, {{type}} right) => left.{{value}} {{comparison.Symbol}} right.{{value}};
                """
        );
        return $$"""
            {{Lines(operators, 0, spaced: true)}}

            /// <inheritdoc/>
            public int CompareTo({{type}} other) => {{value}}.CompareTo(other.{{value}});
            """;
    }

    private static string Arithmetic(string type, string value) =>
        $$"""
            /// <summary>The sum.</summary>
            public static {{type}} operator +({{type}} left, {{type}} right) => new(left.{{value}} + right.{{value}});

            /// <summary>The difference.</summary>
            public static {{type}} operator -({{type}} left, {{type}} right) => new(left.{{value}} - right.{{value}});

            /// <summary>The value with the other sign.</summary>
            public static {{type}} operator -({{type}} value) => new(-value.{{value}});

            /// <summary>A multiple.</summary>
            public static {{type}} operator *(double factor, {{type}} value) => new(factor * value.{{value}});

            /// <summary>A multiple.</summary>
            public static {{type}} operator *({{type}} value, double factor) => factor * value;

            /// <summary>A part.</summary>
            public static {{type}} operator /({{type}} value, double divisor) => new(value.{{value}} / divisor);

            /// <summary>The ratio.</summary>
            public static double operator /({{type}} left, {{type}} right) => left.{{value}} / right.{{value}};
            """;

    private static string Text(string type, string shown, string unit, string dimension) =>
        $$"""
            {{Summary(
                $"Reads a number and its unit, such as {unit}. With no provider, the number has a decimal point."
            )}}
            /// <exception cref="RefusalException">The text is no such quantity.</exception>
            public static {{type}} Parse(string text, global::System.IFormatProvider? provider = null) =>
                From{{shown}}(QuantityText.Read(text, Dimension.{{dimension}}, {{Literal(unit)}}, provider).Value);

            /// <summary>Reads a number and its unit, if the text is such a quantity.</summary>
            public static bool TryParse(string? text, out {{type}} value, global::System.IFormatProvider? provider = null)
            {
                var isRead = QuantityText.Read(text, Dimension.{{dimension}}, {{Literal(unit)}}, provider).TryGet(out var number, out _);
                value = From{{shown}}(number);
                return isRead;
            }

            /// <summary>The value with its unit, the same in every culture.</summary>
            public override string ToString() => ToString(null);

            /// <summary>
            /// The value in a number's format, with its unit. With no provider it is the same in every culture.
            /// </summary>
            public string ToString(string? format, global::System.IFormatProvider? formatProvider = null) =>
                QuantityText.Write({{shown}}, {{Literal(unit)}}, format, formatProvider);
            """;
}
