namespace ThermoTyped.Queries;

/// <summary>A number that a user may give, by itself or in a column of a sheet.</summary>
internal sealed class Field
{
    /// <summary>What a user writes in place of a melting point, to have an estimated one used.</summary>
    public const string EstimateWord = "estimate";

    private const int LongestHeader = 200;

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

    public static Field SolidHeatCapacity { get; } =
        new("cp_solid", Input.SolidHeatCapacity, "cpsolid", "solidcp") { PointsOf = Property.SolidHeatCapacity };

    public static Field LiquidHeatCapacity { get; } =
        new("cp_liquid", Input.LiquidHeatCapacity, "cpliquid", "liquidcp") { PointsOf = Property.LiquidHeatCapacity };

    public static Field SymmetryNumber { get; } =
        new("symmetry_number", Input.SymmetryNumber, "symmetrynumber", "symmetry");

    public static Field Flexibility { get; } =
        new("flexibility", Input.Flexibility, "flexibilitynumber", "flexibility");

    public static Field FormationEnthalpy { get; } =
        new("formation_enthalpy", Units.Enthalpy, "formationenthalpy", "enthalpyofformation");

    public static Field Entropy { get; } =
        new("entropy", Units.Of(Dimension.Entropy), "entropy", "standardentropy", "s298");

    /// <summary>With no temperature, it serves the solid and the melt alike.</summary>
    public static Field Density { get; } =
        new("density", Units.Of(Dimension.Density), "density") { PointsOf = Property.SolidDensity };

    public static Field SolidDensity { get; } =
        new("solid_density", Units.Of(Dimension.Density), "soliddensity") { PointsOf = Property.SolidDensity };

    public static Field LiquidDensity { get; } =
        new("liquid_density", Units.Of(Dimension.Density), "liquiddensity", "meltdensity")
        {
            PointsOf = Property.LiquidDensity,
        };

    public static Field Viscosity { get; } =
        new("liquid_viscosity", Input.Viscosity, "liquidviscosity") { PointsOf = Property.LiquidViscosity };

    public static Field LiquidConductivity { get; } =
        new("liquid_conductivity", Input.LiquidConductivity, "liquidconductivity")
        {
            PointsOf = Property.LiquidConductivity,
        };

    public static Field SolidConductivity { get; } =
        new("solid_conductivity", Input.SolidConductivity, "solidconductivity")
        {
            PointsOf = Property.SolidConductivity,
        };

    public static Field[] Transport { get; } = [Viscosity, LiquidConductivity, SolidConductivity];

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
        SolidDensity,
        LiquidDensity,
        .. Transport,
        MinTemperature,
        MaxTemperature,
    ];

    /// <summary>Its column's usual name.</summary>
    public string Column { get; }

    public Units Units { get; }

    /// <summary>The <see cref="Names.Letters"/> of each name that its column may have, before the unit.</summary>
    public string[] Aliases { get; }

    /// <summary>The property that its values are points of, if they may come with temperatures.</summary>
    public Property? PointsOf { get; private init; }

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
            new("measured", units, "measured", "cpmeasured", "measuredcp", "gemessen", "messwert", "mesure", "medido"),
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

        if (property.IsTransport)
        {
            var word = property == Property.LiquidViscosity ? "viscosity" : "conductivity";
            fields.Add(new(word, units, word, $"dynamic{word}", $"thermal{word}"));
        }

        if (property.IsDensity)
        {
            Field[] own = property.State == StateOfMatter.Liquid ? [LiquidDensity] : [SolidDensity, Density];
            fields.AddRange([.. own, new("density", units, "density", "rho")]);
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

    /// <summary>Whether the text gives values of this field with their temperatures.</summary>
    public bool IsGivenAsPoints(string text) => PointsOf is not null && text.Contains(PointText.At);

    /// <summary>The conditions with this field set, which must be one of the estimator's inputs.</summary>
    public Conditions Set(Conditions conditions, double value) => _input!.Set(conditions, value);

    /// <summary>The header's unit, which may be empty, if the header names this field. Otherwise null.</summary>
    public string? UnitIn(string header, bool withSynonyms = false)
    {
        if (header.Length >= LongestHeader)
        {
            return null;
        }

        var unitStart = UnitStart(header, Units);
        var name = Names.Letters(header[..unitStart]);

        // As in "temperature in K" and "température en K".
        var hasUnit = unitStart < header.Length;
        return NamesOf(withSynonyms, hasUnit)
            .Any(alias => name == alias || name == alias + "in" || name == alias + "en")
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

    /// <summary>Whether the header holds one of this field's longer names, or is a slip of the pen for one.</summary>
    public bool IsNearlyNamedBy(string header)
    {
        const int Shortest = 7;
        var name = Names.Letters(header[..UnitStart(header, Units)].Split('(', '[')[0]);
        var known = NamesOf(withSynonyms: true, hasUnit: false).Where(alias => alias.Length >= Shortest).ToList();
        return known.Exists(name.Contains) || (name.Length >= Shortest && Spelling.Nearest(name, known) is not null);
    }

    /// <summary>Whether the header ends in a unit that this field may have.</summary>
    public bool HasUnitIn(string header) => UnitStart(header, Units) < header.Length;

    private IEnumerable<string> NamesOf(bool withSynonyms, bool hasUnit) =>
        withSynonyms ? Aliases.Concat(Synonyms.Of(Column, hasUnit)) : Aliases;

    /// <summary>
    /// Where the unit starts in a header such as "T (°C)" or cp_J_mol_K, or its length if it has none.
    /// </summary>
    private static int UnitStart(string header, Units units)
    {
        for (var i = Math.Max(1, header.Length - LongestHeader); i < header.Length; i++)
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
