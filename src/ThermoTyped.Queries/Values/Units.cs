namespace ThermoTyped.Queries;

/// <summary>
/// The units in which one kind of quantity may be written. Each is known by its <see cref="Names.Letters"/>.
/// </summary>
internal sealed class Units
{
    private readonly Dictionary<string, Func<double, double>> _toSi = [];

    private readonly HashSet<string> _perMass = [];

    private Units(string examples) => Examples = examples;

    public static Units Kelvin { get; } =
        new Units("K, C or F")
            .With(["k", "kelvin", "degk"], value => value)
            .With(["c", "celsius", "degc", "degreesc", "oc"], value => Temperature.FromCelsius(value).Kelvin)
            .With(["f", "fahrenheit", "degf", "degreesf"], value => Temperature.FromFahrenheit(value).Kelvin);

    public static Units Enthalpy { get; } =
        new Units("J/mol, kJ/mol, cal/mol, kcal/mol, kJ/kg or J/g")
            .WithEnergiesPer(["", "mol", "mole", "mol1", "permol"])
            .WithEnergiesPer(["kg", "kg1", "perkg"], kilograms: 1)
            .WithEnergiesPer(["g", "g1", "perg"], kilograms: 1e-3);

    /// <summary>Of heat capacities and entropies.</summary>
    public static Units PerKelvin { get; } =
        new Units("J/(mol K), kJ/(mol K), cal/(mol K), kcal/(mol K), J/(kg K) or J/(g K)")
            .WithEnergiesPer(["molk", "kmol", "molc", "mol1k1", "k1mol1", "molek"])
            .WithEnergiesPer(["kgk", "kkg", "kgc", "kg1k1", "k1kg1"], kilograms: 1)
            .WithEnergiesPer(["gk", "gc", "g1k1", "k1g1"], kilograms: 1e-3);

    public static Units Density { get; } =
        new Units("kg/m3 or g/cm3")
            .With(["kgm3", "gl"], value => value)
            .With(["gcm3", "gml", "gcc", "kgl"], value => 1000 * value);

    public static Units None { get; } = new("no unit");

    public string Examples { get; }

    private static Units[] All => [Kelvin, Enthalpy, PerKelvin, Density];

    public static Units Of(Dimension dimension) =>
        dimension == Dimension.None ? None : All.Single(units => units.Knows(dimension.Unit));

    public static bool IsAnyKnown(string unit) => Array.Exists(All, units => units.Knows(unit));

    /// <summary>No unit at all means SI. Kilomoles are not taken for K mol.</summary>
    public bool Knows(string unit) =>
        unit.Length == 0
        || (_toSi.ContainsKey(Names.Letters(unit)) && !unit.Contains("kmol", StringComparison.Ordinal));

    /// <summary>A number in SI that cannot be per mass, since no compound goes with it.</summary>
    public double Read(string text, string defaultUnit = "", DecimalMark mark = DecimalMark.Unknown) =>
        ReadAmount(text, defaultUnit, mark).For(Substance.Unspecified).Number!.Value;

    /// <summary>A number in SI. Its own unit, if it has one, overrules <paramref name="defaultUnit"/>.</summary>
    public FieldValue ReadAmount(string text, string defaultUnit = "", DecimalMark mark = DecimalMark.Unknown)
    {
        var pointIsDecimal = mark is DecimalMark.Unknown or DecimalMark.Either;
        if (pointIsDecimal && NumberText.TryParsePlain(text, out var plain))
        {
            return ToSi(plain, defaultUnit, text);
        }

        var written = NumberText.Tidy(text);
        if (written.AmbiguousMark(mark) is { } ambiguous)
        {
            var advice = this == Kelvin && ambiguous == "," ? " Put a space between two temperatures." : "";
            throw new InputException(
                $"'{text}' could be {written.Number.Replace(ambiguous, "")} or {written.Number.Replace(',', '.')}. "
                    + $"Write no mark between thousands, and a fraction with other than three decimals.{advice}"
            );
        }

        return ToSi(written.Value, written.Unit.Length > 0 ? written.Unit : defaultUnit, text);
    }

    private FieldValue ToSi(double value, string unit, string text)
    {
        if (!double.IsFinite(value) || !Knows(unit))
        {
            var units = this == None ? "" : $" in {Examples}";
            throw new InputException($"'{Names.Shortened(text, 60)}' is not a finite number{units}.");
        }

        // Rounded, so that 25 °C is exactly 298.15 K.
        var letters = unit.Length == 0 ? "" : Names.Letters(unit);
        return new(unit.Length == 0 ? value : Math.Round(_toSi[letters](value), 10))
        {
            IsPerKilogram = _perMass.Contains(letters),
        };
    }

    private Units With(IEnumerable<string> names, Func<double, double> toSi)
    {
        foreach (var name in names)
        {
            _toSi.Add(name, toSi);
        }

        return this;
    }

    /// <param name="denominators">What follows the energy in the unit.</param>
    /// <param name="kilograms">The mass that they stand for, or null for a mole.</param>
    private Units WithEnergiesPer(string[] denominators, double? kilograms = null)
    {
        (string Name, double Joules)[] energies =
        [
            ("j", 1),
            ("kj", 1000),
            ("cal", Physics.JoulesPerCalorie),
            ("kcal", 1000 * Physics.JoulesPerCalorie),
        ];
        foreach (var (name, joules) in energies)
        {
            var names = Array.ConvertAll(denominators, denominator => name + denominator);
            With(names, value => value * joules / (kilograms ?? 1));
            _perMass.UnionWith(kilograms is null ? [] : names);
        }

        return this;
    }
}
