using System.Globalization;
using System.Text;

namespace ThermoTyped;

/// <summary>Cantera's YAML: one fixed-stoichiometry phase for each species.</summary>
internal static class CanteraWriter
{
    // Of the order of a condensed phase, so that the pressure adds only joules to H. Cantera's own default, 0.001, adds over 100 kJ/mol.
    private const double PlaceholderDensity = 2000;

    public static Result<string> Write(List<Species> all, bool shomate)
    {
        var yaml = new StringBuilder(
            "description: \"Written by ThermoTyped. Each species' note says which of its numbers are estimates.\"\n\nphases:\n"
        );
        foreach (var species in all)
        {
            var kelvin = Math.Clamp(Physics.StandardKelvin, species.Min, species.Max);
            yaml.Append(
                CultureInfo.InvariantCulture,
                $"- name: {Quote(species.Name)}\n  thermo: fixed-stoichiometry\n  species: [{Quote(species.Name)}]\n  state: {{T: {kelvin.Exact()} K, P: 1 bar}}\n"
            );
        }

        yaml.Append("\nspecies:\n");
        foreach (var species in all)
        {
            if (
                species.Segments.Any(segment =>
                    segment.Extra is { } extra
                    && (extra.InverseRoot != 0 || extra.InverseRootCubed != 0 || (shomate && extra.Inverse != 0))
                ) || (shomate && species.Segments.Length > 2)
            )
            {
                return new Refusal(
                    RefusalKind.NotCovered,
                    $"{(shomate ? "Shomate" : "NASA9")} cannot hold the curve of {species.Name} exactly. Use {(shomate ? "NASA9, or " : "")}Chemkin, which is fitted."
                );
            }

            var density = (species.IsLiquid ? species.Item.LiquidDensity : null) ?? species.Item.Density;
            species.Warnings.AddRange(
                density is null
                    ?
                    [
                        $"No density was given, so {PlaceholderDensity.Text()} kg/m^3 is a placeholder. Replace it wherever volume matters.",
                    ]
                    : []
            );
            species.Sources.AddRange(
                density is not null
                && species is { IsLiquid: true, Item.LiquidDensity: null, Item.Material.MeltingPoint: not null }
                    ? ["Density: the solid's."]
                    : []
            );
            yaml.Append(
                CultureInfo.InvariantCulture,
                $$"""
                - name: {{Quote(species.Name)}}
                  composition: {{{string.Join(
                    ", ",
                    species.Atoms.Select(atom => $"{Quote(atom.Element)}: {atom.Count.Text("0.############")}")
                )}}}
                  thermo:
                    model: {{(shomate ? "Shomate" : "NASA9")}}
                    temperature-ranges: {{List([species.Min, .. species.Segments.Select(segment => segment.Max)])}}
                    reference-pressure: 1 bar
                    data:
                {{string.Join(
                    "\n",
                    species.Segments.Select(segment => $"    - {List(shomate ? Shomate(segment) : Nasa9(segment))}")
                )}}
                  equation-of-state:
                    model: constant-volume
                    density: {{(density ?? PlaceholderDensity).Text("G12")}} kg/m^3{{(
                    density is null ? "  # a placeholder" : ""
                )}}
                  note: {{Quote(string.Join("\n", species.Notes))}}

                """
            );
        }

        return yaml.Replace("\r\n", "\n").ToString();
    }

    private static IEnumerable<double> Nasa9(Segment s) =>
        new[]
        {
            s.Terms.C,
            s.Extra?.Inverse ?? 0,
            s.Terms.A,
            s.Terms.B,
            s.Terms.D,
            s.Extra?.Cube ?? 0,
            0,
            s.Terms.H0,
            s.Terms.S0,
        }.Select(value => value / Physics.GasConstant);

    private static double[] Shomate(Segment s) =>
        [
            s.Terms.A,
            1e3 * s.Terms.B,
            1e6 * s.Terms.D,
            1e9 * (s.Extra?.Cube ?? 0),
            s.Terms.C / 1e6,
            s.Terms.H0 / 1e3,
            s.Terms.S0 + (s.Terms.A * Math.Log(1000)),
        ];

    // YAML 1.1 takes a number for a float only if it has a point.
    private static string List(IEnumerable<double> values) =>
        $"[{string.Join(", ", values.Select(value => (value + 0.0).Text(value == 0 || Math.Abs(value) is >= 1 and < 1e12 ? "0.0##############" : "0.0##############e+00")))}]";

    private static string Quote(string text) =>
        $"\"{string.Concat(text.EnumerateRunes().Select(c => c.Value switch
        {
            '"' or '\\' => $"\\{c}",
            '\n' => "\\n",
            >= ' ' and <= '~' => c.ToString(),
            _ => (c.IsBmp ? "\\u" : "\\U") + c.Value.ToString(c.IsBmp ? "X4" : "X8", CultureInfo.InvariantCulture),
        }))}\"";
}
