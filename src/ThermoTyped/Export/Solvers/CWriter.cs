namespace ThermoTyped;

/// <summary>One C99 header, which is C++ too.</summary>
internal static class CWriter
{
    // Each @ stands for the material's name.
    private const string Functions = """
        static inline double @_clamp(double x, double low, double high) { return x < low ? low : (x > high ? high : x); }

        static inline const double *@_row(const double (*table)[12], int rows, double t) {
            int i = 0;
            while (i < rows - 1 && t > table[i][1]) i++;
            return table[i];
        }

        static inline double @_value(const double *p, double t) {
            const double r = 1 / sqrt(t);
            return p[2] + t * (p[3] + t * (p[4] + t * (p[5] + t * p[6]))) + r * (p[7] + r * (p[8] + r * (p[9] + r * p[10])));
        }

        static inline double @_integral(const double *p, double t) {
            const double r = 1 / sqrt(t);
            const double powers = t * (p[2] + t * (p[3] / 2 + t * (p[4] / 3 + t * (p[5] / 4 + t * p[6] / 5))));
            return p[11] + powers + 2 * p[7] / r + (p[8] != 0 ? p[8] * log(t) : 0) - r * (2 * p[9] + r * p[10]);
        }

        static inline double @_look_up(const double (*table)[12], int rows, double t) {
            const double *p = @_row(table, rows, t);
            return @_value(p, @_clamp(t, p[0], p[1]));
        }

        static inline int @_piece_of(double h) {
            int i = 0;
            while (i < @_heat_rows - 1 && h > @_ends_table[i][1]) i++;
            return i;
        }

        static inline double @_cp(double t) { return @_look_up(@_heat_table, @_heat_rows, t); }

        static inline double @_enthalpy(double t) {
            const double *p = @_row(@_heat_table, @_heat_rows, t);
            const double edge = @_clamp(t, p[0], p[1]);
            return @_integral(p, edge) + @_value(p, edge) * (t - edge);
        }

        static inline double @_temperature(double h) {
            const int i = @_piece_of(h);
            const double *p = @_heat_table[i], *ends = @_ends_table[i];
            double low = p[0], high = p[1], t;
            int step;
            if (h <= ends[0]) return i > 0 ? low : low + (h - ends[0]) / @_value(p, low);
            if (!(h < ends[1])) return high + (h - ends[1]) / @_value(p, high);

            // Newton's method, kept inside a bracket.
            t = low + (high - low) * (h - ends[0]) / (ends[1] - ends[0]);
            for (step = 0; step < 60; step++) {
                const double change = (@_integral(p, t) - h) / @_value(p, t);
                if (fabs(change) < 1e-9 * t) return t - change;
                if (change > 0) high = t; else low = t;
                t = t - change > low && t - change < high ? t - change : (low + high) / 2;
            }
            return t;
        }

        static inline double @_liquid_fraction(double h) {
            const int i = @_piece_of(h);
            const double *ends = @_ends_table[i];
            const int on_plateau = i > 0 && h < ends[0];
            const double h0 = on_plateau ? @_ends_table[i - 1][1] : ends[0], h1 = on_plateau ? ends[0] : ends[1];
            const double f0 = on_plateau ? @_ends_table[i - 1][3] : ends[2], f1 = on_plateau ? ends[2] : ends[3];
            return h1 > h0 ? f0 + (f1 - f0) * @_clamp((h - h0) / (h1 - h0), 0, 1) : f1;
        }
        """;

    public static string Write(SourceCode source)
    {
        string[] lines =
        [
            "",
            "#ifndef THERMOTYPED_@_H",
            "#define THERMOTYPED_@_H",
            "",
            "#include <math.h>",
            "",
            .. source.Tables.SelectMany(table => Table(table.Name, table.Rows)),
            Functions,
            .. source
                .Properties.Select(property => property.Name)
                .Select(name =>
                    $"\nstatic inline double @_{name}(double t) {{ return @_look_up(@_{name}_table, @_{name}_rows, t); }}"
                ),
            "",
            "#endif",
        ];
        return source.Header("//") + lines.Lines().Replace("@", source.Name);
    }

    private static string[] Table(string name, double[][] rows) =>
        [
            $"static const int @_{name}_rows = {rows.Length.Text()};",
            $"static const double @_{name}_table[][{rows[0].Length.Text()}] = {{",
            .. rows.Select(row => $"    {{{string.Join(", ", row.Select(SourceCode.Number))}}},"),
            "};",
            "",
        ];
}
