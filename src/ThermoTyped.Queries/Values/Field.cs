namespace ThermoTyped.Queries;

/// <summary>A number that a user may give, by itself or in a column of a sheet.</summary>
internal sealed class Field
{
    /// <summary>What a user writes in place of a melting point, to have an estimated one used.</summary>
    public const string EstimateWord = "estimate";

    // Declared before the fields that add themselves to it.
    private static readonly Dictionary<Input, Field> ByInput = [];

    private readonly Input? _input;

    private Field(string column, Units units, params string[] aliases)
    {
        Column = column;
        Units = units;
        Aliases = aliases;
    }

    private Field(string column, Input input, params string[] aliases)
        : this(column, Units.Of(input.Dimension), aliases)
    {
        _input = input;
        ByInput.Add(input, this);
    }

    public static Field Temperature { get; } = new("temperature_K", Input.Temperature, "temperature", "temp", "t");

    public static Field MeltingPoint { get; } =
        new("melting_point_K", Input.MeltingPoint, "meltingpoint", "meltingtemperature", "tmelt", "tm", "mp");

    public static Field BoilingPoint { get; } =
        new(
            "boiling_point_K",
            Input.BoilingPoint,
            "boilingpoint",
            "normalboilingpoint",
            "boilingtemperature",
            "tb",
            "bp"
        );

    public static Field CriticalTemperature { get; } =
        new("critical_temperature_K", Input.CriticalTemperature, "criticaltemperature", "tc");

    public static Field FusionEnthalpy { get; } =
        new(
            "fusion_enthalpy",
            Input.FusionEnthalpy,
            "fusionenthalpy",
            "enthalpyoffusion",
            "enthalpyofmelting",
            "heatoffusion",
            "heatofmelting"
        );

    public static Field VaporizationEnthalpy { get; } =
        new(
            "vaporization_enthalpy_298",
            Input.VaporizationEnthalpy,
            "vaporizationenthalpy298",
            "vaporisationenthalpy298",
            "vaporizationenthalpy",
            "vaporisationenthalpy"
        );

    public static Field SublimationEnthalpy { get; } =
        new("sublimation_enthalpy", Input.SublimationEnthalpy, "sublimationenthalpy");

    public static Field MeasuredAt { get; } = new("measured_at_K", Input.MeasuredAt, "measuredat");

    public static Field SolidHeatCapacity { get; } = new("cp_solid", Input.SolidHeatCapacity, "cpsolid", "solidcp");

    public static Field LiquidHeatCapacity { get; } =
        new("cp_liquid", Input.LiquidHeatCapacity, "cpliquid", "liquidcp");

    public static Field SymmetryNumber { get; } =
        new("symmetry_number", Input.SymmetryNumber, "symmetrynumber", "symmetry");

    public static Field Flexibility { get; } =
        new("flexibility", Input.Flexibility, "flexibilitynumber", "flexibility");

    public static Field FormationEnthalpy { get; } =
        new("formation_enthalpy", Units.Enthalpy, "formationenthalpy", "enthalpyofformation");

    public static Field Entropy { get; } =
        new("entropy", Units.Of(Dimension.Entropy), "entropy", "standardentropy", "s298");

    public static Field Density { get; } = new("density", Units.Of(Dimension.Density), "density", "soliddensity");

    public static Field LiquidDensity { get; } =
        new("liquid_density", Units.Of(Dimension.Density), "liquiddensity", "meltdensity");

    public static Field MinTemperature { get; } = new("min_temperature_K", Units.Kelvin, "mintemperature");

    public static Field MaxTemperature { get; } = new("max_temperature_K", Units.Kelvin, "maxtemperature");

    /// <summary>The fields that have a name of their own.</summary>
    public static IReadOnlyList<Field> All { get; } =
    [
        Temperature,
        MeltingPoint,
        BoilingPoint,
        CriticalTemperature,
        FusionEnthalpy,
        VaporizationEnthalpy,
        SublimationEnthalpy,
        MeasuredAt,
        SolidHeatCapacity,
        LiquidHeatCapacity,
        SymmetryNumber,
        Flexibility,
        FormationEnthalpy,
        Entropy,
        Density,
        LiquidDensity,
        MinTemperature,
        MaxTemperature,
    ];

    /// <summary>Its column's usual name.</summary>
    public string Column { get; }

    public Units Units { get; }

    /// <summary>The <see cref="Names.Letters"/> of each name that its column may have, before the unit.</summary>
    public string[] Aliases { get; }

    public static Field Of(Input input) => ByInput[input];

    /// <summary>The column that a user names, with its unit or without.</summary>
    public static Field Named(string column, Units units) =>
        new(column, units, Names.Letters(column[..UnitStart(column, units)]));

    /// <summary>The columns that may hold a property's measured values, the likeliest first.</summary>
    public static List<Field> Measured(Property property, string? named)
    {
        var units = Units.Of(property.Dimension);
        if (named is not null)
        {
            return [Named(named, units)];
        }

        List<Field> fields =
        [
            new("measured", units, "measured", "cpmeasured", "measuredcp"),
            Named(property.Name, units),
        ];
        if (property.Dimension == Dimension.HeatCapacity)
        {
            fields.Add(new("cp", units, "cp", "heatcapacity"));
        }

        // A column called entropy is that of a state, not of melting.
        if (property.Dimension == Dimension.Entropy && property.State != StateOfMatter.None)
        {
            fields.Add(Entropy);
        }

        (Property Property, Field Field)[] ownFields =
        [
            (Property.MeltingPoint, MeltingPoint),
            (Property.FusionEnthalpy, FusionEnthalpy),
            (Property.FormationEnthalpy, FormationEnthalpy),
        ];
        fields.AddRange(ownFields.Where(own => own.Property == property).Select(own => own.Field));

        if (property.IsDensity)
        {
            var own = property.State == StateOfMatter.Liquid ? LiquidDensity : Density;
            fields.AddRange([own, new("density", units, "density", "rho")]);
        }

        return fields;
    }

    /// <summary>
    /// The end of a header without what only decorates its unit: the slash of "T / K", a footnote's star, or what a wrong
    /// encoding made of a degree sign.
    /// </summary>
    public static string BareUnit(string ending)
    {
        const string Decorations = "\"'<>{}【】:;=?†‡Â\uFFFD";
        var plain = string.Concat(Typography.Plain(ending).Select(c => Decorations.Contains(c) ? ' ' : c));
        return plain.TrimStart(' ', '_', '-', '/', '—', '|').TrimEnd(' ', '*');
    }

    /// <summary>Whether the text is no value, but asks for this field to be estimated.</summary>
    public bool IsAskedToBeEstimated(string text) =>
        this == MeltingPoint && text.Trim().Equals(EstimateWord, StringComparison.OrdinalIgnoreCase);

    /// <summary>The conditions with this field set, which must be one of the estimator's inputs.</summary>
    public Conditions Set(Conditions conditions, double value) => _input!.Set(conditions, value);

    /// <summary>The header's unit, which may be empty, if the header names this field. Otherwise null.</summary>
    public string? UnitIn(string header, bool withSynonyms = false)
    {
        const int LongestHeader = 200;
        if (header.Length >= LongestHeader)
        {
            return null;
        }

        var unitStart = UnitStart(header, Units);
        var name = Names.Letters(header[..unitStart]);

        // As in "temperature in K".
        var hasUnit = unitStart < header.Length;
        return NamesOf(withSynonyms, hasUnit).Any(alias => name == alias || name == alias + "in")
            ? BareUnit(header[unitStart..])
            : null;
    }

    /// <summary>
    /// The unit, which may be empty, of a header that is known to be this field's. Null if it is not known.
    /// </summary>
    public string? UnitOf(string header)
    {
        var unitStart = UnitStart(header, Units);
        var hasOtherUnit =
            unitStart == header.Length
            && Units != Units.None
            && UnitIn(header, withSynonyms: true) is null
            && header.IndexOfAny(['(', '[', '/', '°']) > 0;
        return hasOtherUnit ? null : BareUnit(header[unitStart..]);
    }

    /// <summary>Whether the header has this field's name, and then what looks like a unit, known or not.</summary>
    public bool IsNamedBeforeUnit(string header)
    {
        var unitStart = header.IndexOfAny(['(', '[', '/', '°']);
        return unitStart > 0 && Aliases.Contains(Names.Letters(header[..unitStart]));
    }

    private IEnumerable<string> NamesOf(bool withSynonyms, bool hasUnit) =>
        withSynonyms ? Aliases.Concat(Synonyms.Of(Column, hasUnit)) : Aliases;

    /// <summary>
    /// Where the unit starts in a header such as "T (°C)" or cp_J_mol_K, or its length if it has none.
    /// </summary>
    private static int UnitStart(string header, Units units)
    {
        for (var i = 1; i < header.Length; i++)
        {
            if (
                !char.IsLetterOrDigit(header[i])
                && Names.Letters(header[i..]).Length > 0
                && units.Knows(BareUnit(header[i..]))
            )
            {
                return i;
            }
        }

        return header.Length;
    }
}
