using System.Text.RegularExpressions;
using ThermoTyped.Kernels;
using static ThermoTyped.Queries.CanteraUnits;
using static ThermoTyped.Queries.RecordParts;

namespace ThermoTyped.Queries;

/// <summary>The species of a Cantera YAML file.</summary>
internal sealed partial class CanteraReader(YamlNode root)
{
    private const double OneAtmosphere = 101_325;
    private const int MostFilesNamed = 10;

    // A constant Cp often states no range, and is then taken over this one, in K.
    private static readonly (double Min, double Max) OpenRange = (100, 6000);

    private static readonly string[] GasModels =
    [
        "ideal-gas",
        "plasma",
        "Redlich-Kwong",
        "Peng-Robinson",
        "pure-fluid",
    ];
    private static readonly string[] CondensedModels =
    [
        "fixed-stoichiometry",
        "ideal-condensed",
        "lattice",
        "binary-solution-tabulated",
        "Margules",
        "Redlich-Kister",
        "liquid-water-IAPWS95",
    ];

    private readonly Dictionary<string, string> _modelsByName = [];
    private readonly Dictionary<string, string> _modelsBySection = [];
    private readonly List<string> _sections = [];

    public static bool Recognises(string[] lines) => lines.Any(OwnKey().IsMatch);

    public void Read(RecordList list)
    {
        ReadPhases();

        // A section of another file is written as gri30.yaml/species.
        var otherFiles = _sections
            .Where(section => section.Contains('/'))
            .Select(section => section[..section.LastIndexOf('/')]);
        list.Notes.AddRange(
            otherFiles
                .Distinct()
                .Take(MostFilesNamed)
                .Select(file => $"It takes species from {file.Quoted()}, which was not read. Import that file too.")
        );
        foreach (var (section, entries) in root.Members)
        {
            // A block of units may stand first in a list.
            var block = entries.Items is [var first, ..] && first["name"] is null ? first : null;
            foreach (
                var species in entries.Items.Where(entry =>
                    entry["name"] is not null && entry["composition"] is not null
                )
            )
            {
                list.Read(species.Line, () =>
                    Record(species, section, Default.Inside(root).Inside(block).Inside(species))
                );
            }
        }
    }

    private static List<Segment> Curves(YamlNode thermo, CanteraUnits units)
    {
        var model = thermo["model"]?.Text;
        if (model == "constant-cp")
        {
            return [Constant(thermo, units)];
        }

        var (count, curveOf) = model switch
        {
            "NASA7" => (7, Nasa7),
            "NASA9" => (9, (numbers, min, max) => Nasa9(numbers, min, max)),
            "Shomate" => (7, (Func<double[], double, double, Segment>)Shomate),
            _ => throw new SkipException("its model of Cp is not NASA7, NASA9, Shomate or constant-cp"),
        };
        var ends = thermo["temperature-ranges"]?.Items.ConvertAll(end => Value(end)!.Value) ?? [];
        var rows = thermo["data"]
            ?.Items.ConvertAll(row => row.Items.Select(number => Number(number.Text ?? "")).ToArray())
            ?? [];
        return ends.Count == rows.Count + 1 && rows.TrueForAll(row => row.Length == count)
            ? [.. rows.Select((row, i) => curveOf(row, ends[i], ends[i + 1]))]
            : throw new SkipException(SkipException.Malformed);
    }

    private static Segment Constant(YamlNode thermo, CanteraUnits units)
    {
        var perAmount = units.Energy / units.Quantity;
        var cp = Value(thermo["cp0"], perAmount) ?? 0;
        var min = Value(thermo["T-min"]) is > 0 and var lowest ? lowest : OpenRange.Min;
        var curve = Segment.Constant(cp, min, Value(thermo["T-max"]) ?? OpenRange.Max);
        return cp > 0
            ? curve.Through(
                Value(thermo["T0"]) ?? Physics.StandardKelvin,
                Value(thermo["h0"], perAmount) ?? 0,
                Value(thermo["s0"], perAmount) ?? 0
            )
            : throw new SkipException(SkipException.NoHeatCapacity);
    }

    /// <summary>Its A to G take T in thousands of kelvins, and H in kJ/mol.</summary>
    private static Segment Shomate(double[] a, double min, double max)
    {
        var terms = CurveTerms.Shomate(a[0], a[1], a[2], a[3], a[4]);
        var usual = new Polynomial(
            terms.Constant,
            terms.Linear,
            terms.InverseSquare,
            terms.Square,
            1e3 * a[5],
            a[6] - (a[0] * Math.Log(1000))
        );
        return new(usual, ExtraTerms.Of(terms), min, max);
    }

    /// <summary>In kg/m³. The placeholder of one of our own exports is none.</summary>
    private static double? DensityOf(YamlNode species, CanteraUnits outer, Composition atoms)
    {
        // It is one mapping, or a list of them.
        var given = species["equation-of-state"];
        var state = given?.Items.Append(given).FirstOrDefault(entry => entry["model"]?.Text == "constant-volume");
        if (state is null || species["note"]?.Text?.Contains("is a placeholder") == true)
        {
            return null;
        }

        var units = outer.Inside(state);
        var mass = atoms.MolarMass.KilogramsPerMole;
        return Value(state["density"], units.Mass / units.Volume)
            ?? (mass * Value(state["molar-density"], units.Quantity / units.Volume))
            ?? (mass / Value(state["molar-volume"], units.Volume / units.Quantity));
    }

    /// <summary>A species is of the first phase that lists it, by its name or with all of its section.</summary>
    private void ReadPhases()
    {
        foreach (var phase in root["phases"]?.Items ?? [])
        {
            var model = phase["thermo"]?.Text ?? "";
            var listed = phase["species"];
            Note("species", listed, model);
            foreach (var (section, names) in listed?.Items.SelectMany(item => item.Members) ?? [])
            {
                Note(section, names, model);
            }
        }

        void Note(string section, YamlNode? names, string model)
        {
            _sections.Add(section);
            if (names is null or { Text: "all" })
            {
                _modelsBySection.TryAdd(section, model);
            }

            foreach (var name in names?.Items.Select(item => item.Text).OfType<string>() ?? [])
            {
                _modelsByName.TryAdd(name, model);
            }
        }
    }

    private ImportedRecord Record(YamlNode species, string section, CanteraUnits units)
    {
        var name = species["name"]!.Text ?? throw new SkipException(SkipException.Malformed);
        var isGas = IsGas(name, section);
        var atoms = Atoms(species["composition"]!.Members.Select(slot => (slot.Key, Number(slot.Value.Text ?? ""))));
        var thermo = species["thermo"] ?? throw new SkipException(SkipException.NoHeatCapacity);
        var inThermo = units.Inside(thermo);
        var curves = Curves(thermo, inThermo);
        if (isGas)
        {
            var pressure = Value(thermo["reference-pressure"], inThermo.Pressure) ?? OneAtmosphere;
            return new(
                species.Line,
                name,
                atoms,
                curves.ConvertAll(curve => new StatePiece(StateOfMatter.Gas, AtOneBar(curve, pressure)))
            );
        }

        var (state, form) = CondensedState(name);
        var density = DensityOf(species, units, atoms);
        return new(
            species.Line,
            name,
            atoms,
            curves.ConvertAll(curve => new StatePiece(state, curve) { Form = form, Density = density })
        );
    }

    private bool IsGas(string name, string section) =>
        (_modelsByName.GetValueOrDefault(name) ?? _modelsBySection.GetValueOrDefault(section)) switch
        {
            null => !IsNamedCondensed(name),
            var model when GasModels.Contains(model) => true,
            var model when CondensedModels.Contains(model) => false,
            _ => throw new SkipException("it is of a surface or a solution"),
        };

    [GeneratedRegex(@"^(phases|species):|(^|[\s{,-])[""']?composition[""']?\s*:")]
    private static partial Regex OwnKey();
}
