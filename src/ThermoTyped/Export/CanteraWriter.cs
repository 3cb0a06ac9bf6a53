using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace ThermoTyped;

/// <summary>Cantera's YAML: one phase for each species, which is an ideal gas or has a fixed stoichiometry.</summary>
internal static class CanteraWriter
{
    // In kg/m³. It is of the order of a condensed phase's, so that the pressure adds only joules to H.
    // Cantera's own default, 0.001, adds over 100 kJ/mol.
    private const double PlaceholderDensity = 2000;

    public static Result<string> Write(List<List<Species>> substances, bool shomate)
    {
        List<Species> all = [.. substances.SelectMany(phases => phases)];
        if (all.Find(species => !CanHold(species, shomate)) is { } unfit)
        {
            var others = shomate ? "NASA9, or Chemkin" : "Chemkin";
            return new Refusal(
                RefusalKind.NotCovered,
                $"{ModelName(shomate)} cannot hold the curve of {unfit.Name} exactly. Use {others}, which is fitted."
            );
        }

        all = shomate ? [.. substances.SelectMany(InTwoRanges)] : all;
        var yaml = $"""
            description: "Written by ThermoTyped. Each species' note says which of its numbers are estimates."

            {ElementsSection(all)}phases:
            {string.Join("\n", all.Select(PhaseEntry))}

            species:
            {string.Join("\n", all.Select(species => SpeciesEntry(species, shomate)))}

            """;
        return yaml.Replace("\r\n", "\n");
    }

    /// <summary>
    /// Cantera knows no weight for an element that has no stable isotope, but for thorium to uranium.
    /// </summary>
    private static IEnumerable<Element> UnknownElements(Species species) =>
        species
            .Item.Material.Substance.Composition.Counts.Select(atom => Elements.Get(atom.Element))
            .Where(element => element.Number is 43 or 61 or (>= 84 and <= 89) or >= 93);

    private static string ElementsSection(List<Species> all)
    {
        var entries = all.SelectMany(UnknownElements)
            .Distinct()
            .Select(element => $"- {{symbol: {Quote(element.Symbol)}, atomic-weight: {element.Weight.Exact()}}}\n")
            .ToList();
        return entries.Count == 0 ? "" : $"elements:\n{string.Concat(entries)}\n";
    }

    private static string ModelName(bool shomate) => shomate ? "Shomate" : "NASA9";

    // Neither form has roots of T, and Shomate's also lacks 1/T and T⁴.
    private static bool CanHold(Species species, bool shomate)
    {
        var extras = species.Segments.Select(segment => segment.Extra).OfType<ExtraTerms>().ToList();
        if (extras.Any(extra => extra.InverseRoot != 0 || extra.InverseRootCubed != 0))
        {
            return false;
        }

        return !shomate || extras.All(extra => extra is { Inverse: 0, Fourth: 0 });
    }

    private static List<Species> InTwoRanges(List<Species> phases)
    {
        var fitted = phases.ConvertAll(species => species with { Segments = InTwoRanges(species) });
        PhaseExtension.WarnOfIntruders(fitted);
        return fitted;
    }

    /// <summary>Cantera takes at most two Shomate ranges, so a species with more pieces is fitted.</summary>
    private static Segment[] InTwoRanges(Species species)
    {
        if (species.Segments.Length <= 2)
        {
            return species.Segments;
        }

        var fit = TwoRangeFit.Of(species, PolynomialForm.Shomate);
        species.Warnings.Add(new(WarningKind.PolynomialFitted, $"{fit.Describe()} NASA9 holds this curve exactly."));
        return [fit.Cold.ToSegment(species.Min, fit.Middle), fit.Hot.ToSegment(fit.Middle, species.Max)];
    }

    private static string PhaseEntry(Species species)
    {
        var kelvin = Math.Clamp(Physics.StandardKelvin, species.Min, species.Max);

        // A phase takes an element from the file's own list only if it names all of its elements.
        var symbols = string.Join(", ", species.Atoms.Select(atom => Quote(atom.Element)));
        var elements = UnknownElements(species).Any() ? $"\n  elements: [{symbols}]" : "";
        var model = species.State == StateOfMatter.Gas ? "ideal-gas" : "fixed-stoichiometry";
        return $$"""
            - name: {{Quote(species.Name)}}
              thermo: {{model}}{{elements}}
              species: [{{Quote(species.Name)}}]
              state: {T: {{kelvin.Exact()}} K, P: 1 bar}
            """;
    }

    private static string SpeciesEntry(Species species, bool shomate)
    {
        var atoms = species.Atoms.Select(atom => $"{Quote(atom.Element)}: {atom.Count.AsCount()}");
        Segment[] segments = [.. species.Beyond.Below, .. species.Segments, .. species.Beyond.Above];
        var bounds = segments.Select(segment => segment.Max).Prepend(segments[0].Min);
        var data = segments.Select(segment => $"    - {List(shomate ? Shomate(segment) : Nasa9(segment))}");
        var equationOfState =
            species.State == StateOfMatter.Gas ? "ideal-gas" : $"constant-volume\n    density: {Density(species)}";
        return $$"""
            - name: {{Quote(species.Name)}}
              composition: {{{string.Join(", ", atoms)}}}
              thermo:
                model: {{ModelName(shomate)}}
                temperature-ranges: {{List(bounds)}}
                reference-pressure: 1 bar
                data:
            {{string.Join("\n", data)}}
              equation-of-state:
                model: {{equationOfState}}
              note: {{Quote(string.Join("\n", species.Notes))}}
            """;
    }

    /// <summary>The density with its unit. One that is not the species' own is added to its notes.</summary>
    private static string Density(Species species)
    {
        var material = species.Item.Material;
        var kelvin = Math.Clamp(Physics.StandardKelvin, species.Min, species.Max);
        var densities = new PhaseDensity(material.Plan, species.Item.Options.DataOf(material.Substance));
        if (!densities.At(species.Typical, kelvin).TryGet(out var density, out _))
        {
            var placeholder = $"{PlaceholderDensity.Text()} kg/m^3";
            species.Warnings.Add(
                new(
                    WarningKind.NoDensity,
                    $"No density was given or can be estimated, so {placeholder} is a placeholder. "
                        + "Replace it wherever volume matters."
                )
            );
            return $"{placeholder}  # a placeholder";
        }

        var isGiven = density.IsGiven;
        if (density.TypedWarnings.Any(warning => warning.Kind == WarningKind.BorrowedDensity))
        {
            species.Sources.Add(isGiven ? "Density: the solid's." : $"Density: the solid's, {density.Source.Word()}.");
        }
        else if (!isGiven)
        {
            var where = species.State == StateOfMatter.Solid ? "room temperature" : $"{kelvin.Text()} K";
            var found = density.Source == ValueSource.Tabulated ? "tabulated" : $"estimated as {density}";
            species.Sources.Add($"Density: {found.Replace("³", "^3")}, at {where}.");
        }

        if (density.Source == ValueSource.Estimated)
        {
            species.Warnings.AddRange([.. density.TypedWarnings.Except(species.Warnings)]);
            return $"{density.Value.Text("G6")} kg/m^3  # an estimate";
        }

        return $"{density.Value.Text(isGiven ? "G12" : "G6")} kg/m^3";
    }

    /// <summary>The coefficients of T⁻² up to T⁴, then the constants of H and S, all over R.</summary>
    private static double[] Nasa9(Segment segment)
    {
        var terms = segment.Terms;
        double[] coefficients =
        [
            terms.C,
            segment.Extra?.Inverse ?? 0,
            terms.A,
            terms.B,
            terms.D,
            segment.Extra?.Cube ?? 0,
            segment.Extra?.Fourth ?? 0,
            terms.H0,
            terms.S0,
        ];
        return Array.ConvertAll(coefficients, value => value / Physics.GasConstant);
    }

    /// <summary>Shomate's A to G, which take T in thousands of kelvins and H in kJ/mol.</summary>
    private static double[] Shomate(Segment segment)
    {
        var terms = segment.Terms;
        var cube = segment.Extra?.Cube ?? 0;
        return
        [
            terms.A,
            1e3 * terms.B,
            1e6 * terms.D,
            1e9 * cube,
            terms.C / 1e6,
            terms.H0 / 1e3,
            terms.S0 + (terms.A * Math.Log(1000)),
        ];
    }

    private static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";

    // YAML 1.1 takes a number for a float only if it has a point.
    private static string Number(double value)
    {
        var needsNoExponent = value == 0 || Math.Abs(value) is >= 1 and < 1e12;
        return value.WithoutNegativeZero().Text(needsNoExponent ? "0.0##############" : "0.0##############e+00");
    }

    private static string Quote(string text) => $"\"{string.Concat(CodePoints(text).Select(Escape))}\"";

    // The encoding joins each surrogate pair, and replaces a half that stands alone.
    private static int[] CodePoints(string text)
    {
        var encoding = new UTF32Encoding(bigEndian: !BitConverter.IsLittleEndian, byteOrderMark: false);
        return MemoryMarshal.Cast<byte, int>(encoding.GetBytes(text).AsSpan()).ToArray();
    }

    private static string Escape(int codePoint) =>
        codePoint switch
        {
            '"' or '\\' => $"\\{(char)codePoint}",
            '\n' => "\\n",
            >= ' ' and <= '~' => $"{(char)codePoint}",
            <= 0xFFFF => "\\u" + codePoint.ToString("X4", CultureInfo.InvariantCulture),
            _ => "\\U" + codePoint.ToString("X8", CultureInfo.InvariantCulture),
        };
}
