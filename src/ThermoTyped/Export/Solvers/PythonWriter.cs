namespace ThermoTyped;

/// <summary>One Python module, which needs only the standard library.</summary>
internal static class PythonWriter
{
    private const string Functions = """

        def _elementwise(function):
            @functools.wraps(function)
            def of_any(x):
                if getattr(x, "ndim", 0) > 0:
                    import numpy

                    return numpy.vectorize(function, otypes=[float])(x)
                if isinstance(x, (list, tuple, range)):
                    return [of_any(one) for one in x]
                return function(float(x))

            return of_any


        def _clamp(x, low, high):
            return low if x < low else high if x > high else x


        def _index(table, x):
            return next((i for i, row in enumerate(table) if x <= row[1]), len(table) - 1)


        def _value(p, t):
            r = 1 / math.sqrt(t)
            return p[2] + t * (p[3] + t * (p[4] + t * (p[5] + t * p[6]))) + r * (p[7] + r * (p[8] + r * (p[9] + r * p[10])))


        def _integral(p, t):
            r = 1 / math.sqrt(t)
            powers = t * (p[2] + t * (p[3] / 2 + t * (p[4] / 3 + t * (p[5] / 4 + t * p[6] / 5))))
            return p[11] + powers + 2 * p[7] / r + p[8] * math.log(t) - r * (2 * p[9] + r * p[10])


        def _look_up(table, t):
            p = table[_index(table, t)]
            return _value(p, _clamp(t, p[0], p[1]))


        @_elementwise
        def cp(t):
            return _look_up(_HEAT, t)


        @_elementwise
        def enthalpy(t):
            p = _HEAT[_index(_HEAT, t)]
            edge = _clamp(t, p[0], p[1])
            return _integral(p, edge) + _value(p, edge) * (t - edge)


        @_elementwise
        def temperature(h):
            i = _index(_ENDS, h)
            p, ends = _HEAT[i], _ENDS[i]
            low, high = p[0], p[1]
            if h <= ends[0]:
                return float(low) if i > 0 else low + (h - ends[0]) / _value(p, low)
            if not h < ends[1]:
                return high + (h - ends[1]) / _value(p, high)

            # Newton's method, kept inside a bracket.
            t = low + (high - low) * (h - ends[0]) / (ends[1] - ends[0])
            for _ in range(60):
                change = (_integral(p, t) - h) / _value(p, t)
                if abs(change) < 1e-9 * t:
                    return t - change
                low, high = (low, t) if change > 0 else (t, high)
                t = t - change if low < t - change < high else (low + high) / 2
            return t


        @_elementwise
        def liquid_fraction(h):
            i = _index(_ENDS, h)
            h0, h1, f0, f1 = _ENDS[i]
            if i > 0 and h < h0:
                h0, h1, f0, f1 = _ENDS[i - 1][1], h0, _ENDS[i - 1][3], f0
            return float(f0 + (f1 - f0) * _clamp((h - h0) / (h1 - h0), 0, 1) if h1 > h0 else f1)
        """;

    public static string Write(SourceCode source)
    {
        string[] lines =
        [
            "",
            "import functools",
            "import math",
            "",
            .. source.Tables.SelectMany(table => Table(table.Name, table.Rows)),
            Functions,
            .. source.Properties.Select(property =>
                $"\n\n@_elementwise\ndef {property.Name}(t):\n    return _look_up(_{property.Name.ToUpperInvariant()}, t)"
            ),
        ];
        return source.Header("#") + lines.Lines();
    }

    private static string[] Table(string name, double[][] rows) =>
        [
            $"_{name.ToUpperInvariant()} = (",
            .. rows.Select(row => $"    ({string.Join(", ", row.Select(SourceCode.Number))}),"),
            ")",
            "",
        ];
}
