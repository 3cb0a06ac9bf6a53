namespace ThermoTyped.Cli;

/// <summary>The flag for each number that a user may give, and how messages name the flags.</summary>
internal static class Flags
{
    private static readonly Dictionary<Field, (string Name, string Meaning)> ByField = new()
    {
        [Field.MeltingPoint] = ("--melting-point", "The melting point"),
        [Field.BoilingPoint] = ("--boiling-point", "The normal boiling point, for a gas"),
        [Field.CriticalTemperature] = ("--critical-temperature", "Refuses an organic liquid's Cp above 0.75 of this"),
        [Field.FusionEnthalpy] = ("--fusion-enthalpy", "A measured enthalpy of melting, at the melting point"),
        [Field.VaporizationEnthalpy] = ("--vaporization-enthalpy", "A measured vaporization enthalpy"),
        [Field.SublimationEnthalpy] = ("--sublimation-enthalpy", "A measured sublimation enthalpy"),
        [Field.MeasuredAt] = ("--measured-at", "Where those two were measured, if not at 298.15 K"),
        [Field.SolidHeatCapacity] = ("--cp-solid", "A measured Cp of the crystal, at 298.15 K if bare"),
        [Field.LiquidHeatCapacity] = ("--cp-liquid", "A measured Cp of the liquid, held constant if bare"),
        [Field.SymmetryNumber] = ("--symmetry-number", "For dannenfelser-yalkowsky"),
        [Field.Flexibility] = ("--flexibility", "For dannenfelser-yalkowsky"),
        [Field.FormationEnthalpy] = ("--formation-enthalpy", "A measured formation enthalpy at 298.15 K"),
        [Field.Entropy] = ("--entropy", "A measured entropy at 298.15 K"),
        [Field.Density] = ("--density", "A measured density, of the solid and the melt alike if bare"),
        [Field.SolidDensity] = ("--solid-density", "A measured density of the solid alone"),
        [Field.LiquidDensity] = ("--liquid-density", "A measured density of the melt or liquid alone"),
        [Field.Viscosity] = ("--viscosity", "A measured viscosity of the liquid, held constant if bare"),
        [Field.LiquidConductivity] = (
            "--liquid-conductivity",
            "A measured conductivity of the liquid, held constant if bare"
        ),
        [Field.SolidConductivity] = ("--conductivity", "A measured conductivity of the solid, held constant if bare"),
        [Field.MinTemperature] = ("--min-temperature", "Where the curves start, down to 100 K"),
        [Field.MaxTemperature] = ("--max-temperature", "Where the curves end"),
    };

    public static Phrasing Phrasing { get; } =
        new()
        {
            NameOf = NameOf,
            AllowUnbalanced = "opt in with --allow-unbalanced",
            GiveMixture = "give it with its shares, as in \"LiF-BeF2 (66-34 mol%)\" or with --mix",
            GiveBasis = "or give --by mole or --by mass",
            ReadAsSmiles = "Give it with --smiles, or in a file's column called smiles.",
            Extrapolate = "Ask for extrapolation (--extrapolate) to go beyond it.",
            EstimateMeltingPoint = $"To use an estimated one, give --melting-point {Field.EstimateWord}.",
            UseEstimatedMeltingPoint =
                $"--melting-point gives a measured melting point, and --melting-point {Field.EstimateWord} uses an estimated one.",
            GiveMeltingPoint = "--melting-point gives the mixture's own melting point.",
            GiveSolidDensity = "--solid-density gives the solid's alone.",
            GiveTransport = given =>
                $"Give a measured one with {NameOf(given)}, or in a file as VALUE@T under {given.Column}.",
            NameGasFamily = "Name a family (--family) to choose one yourself.",
            NameMeasuredColumn = "measured, or the one that --measured names",
            ChooseColumn = "Rename or remove one, or choose with --column FIELD=HEADER.",
            NameCompoundColumn = "If a column holds formulas or names, choose it with --column formula=HEADER.",
            NameColumn = "Name a column with --column FIELD=HEADER.",
            NameSheet = "--sheet NAME reads another.",
            KeepLayout = "--keep-layout gives back the whole file, with columns added.",
            SeeMore =
                "--details adds more properties, the notes and the papers' values, --compare every method, and --explain the terms.",
            SeeParts = "--details adds every part of the heat, and the notes.",
            SeeNotes = "--details adds the notes.",
            NameEncoding =
                "If its text looks garbled, name its encoding, as in --encoding windows-1251 or --encoding gbk.",
            TableLoader = "--table",
        };

    public static string NameOf(Field field) => ByField[field].Name;

    public static string HelpFor(Field field)
    {
        var meaning = ByField[field].Meaning;
        var withUnits = field.Units == Units.None ? meaning : $"{meaning}, in {field.Units.Examples}";
        var withPoints = field.PointsOf is null ? withUnits : $"{withUnits}, or points as VALUE@T";
        return field == Field.MeltingPoint ? $"{withUnits}, or the word {Field.EstimateWord}" : withPoints;
    }

    /// <summary>The one value among an option's texts, or all their points.</summary>
    public static FieldValue ReadOne(this Option option, Field field, string[] texts)
    {
        if (texts.Length > 1 && !texts.All(field.IsGivenAsPoints))
        {
            var points = field.PointsOf is null ? "" : ", or give each value its temperature, as in 150@500K";
            throw new UsageException($"Give {option.Name} once{points}.");
        }

        return texts.Length == 0 ? default : option.Read(string.Join(";", texts), text => FieldValue.Read(field, text));
    }
}
