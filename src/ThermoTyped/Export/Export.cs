namespace ThermoTyped;

/// <summary>The files that an <see cref="Export"/> writes.</summary>
public enum ExportFormat
{
    /// <summary>Cantera YAML with NASA9 polynomials, which hold the curves exactly.</summary>
    Cantera,

    /// <summary>Cantera YAML with Shomate polynomials, which do too if a species has at most two pieces.</summary>
    CanteraShomate,

    /// <summary>Chemkin THERMO with NASA7 polynomials, which are fitted to the curves.</summary>
    Chemkin,

    /// <summary>A CSV table of T, Cp, S, H - H298 and -(G - H298)/T, every 100 K.</summary>
    Janaf,

    /// <summary>One C99 header, which is also C++, with a material's functions in SI per kilogram.</summary>
    C,

    /// <summary>One Fortran module with a material's functions in SI per kilogram.</summary>
    Fortran,

    /// <summary>One Python module with a material's functions in SI per kilogram. It takes NumPy arrays, and does not need them.</summary>
    Python,

    /// <summary>The thermophysicalProperties of OpenFOAM, as ESI releases it.</summary>
    OpenFoam,

    /// <summary>A material for Abaqus and CalculiX.</summary>
    Abaqus,

    /// <summary>A plain table for COMSOL, Fluent and spreadsheets.</summary>
    Table,
}

/// <summary>
/// A material to export, with what a species file needs besides. A species melts sharply, whatever the mushy width.
/// </summary>
public sealed record ExportItem(Material Material)
{
    /// <summary>The species' name before its phase, or the name in a solver's file. By default it is the substance's.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// In kg/m³. By default it is the material's, which is given, tabulated or estimated.
    /// </summary>
    public double? Density { get; init; }

    /// <summary>
    /// The melt's density in kg/m³. By default it is the material's: a density that was given for the solid, or else
    /// the melt's own.
    /// </summary>
    public double? LiquidDensity { get; init; }

    /// <summary>For a JANAF table: the temperatures in K of its rows, if not the usual ones.</summary>
    internal IReadOnlyList<double>? Kelvins { get; init; }

    /// <summary>For a JANAF table. It must be the same for all its items.</summary>
    internal bool PerKilogram { get; init; }

    /// <summary>What a solver's file says that it was made by.</summary>
    internal string? Command { get; init; }

    /// <summary>Words why a property is left out, with a front end's own way to give it.</summary>
    internal Func<Refusal, string> Explain { get; init; } = refusal => refusal.Message;

    /// <summary>The material's options, with these densities in place of its own.</summary>
    internal MaterialOptions Options =>
        Material.Plan.Options with
        {
            Density = Density ?? Material.Plan.Options.Density,
            LiquidDensity = LiquidDensity ?? Material.Plan.Options.LiquidDensity,
            SolidDensity = Density is null ? Material.Plan.Options.SolidDensity : null,
            MeltDensity = LiquidDensity is null ? Material.Plan.Options.MeltDensity : null,
        };
}

/// <summary>
/// A file for a simulator: each phase of some materials as species, or one material for a solver. It has a note of which numbers are estimates.
/// </summary>
public sealed class Export
{
    private Export(string text, IEnumerable<Warning> warnings)
    {
        Text = text;
        TypedWarnings = [.. warnings.Distinct()];
        Warnings = TypedWarnings.Texts();
    }

    /// <summary>The file's content.</summary>
    public string Text { get; }

    /// <summary>Every reason for doubt, and how far a fitted polynomial strays. The file repeats them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal Warning[] TypedWarnings { get; }

    /// <summary>
    /// Writes the materials. An enthalpy of formation or entropy that their options lack is tabulated or estimated.
    /// </summary>
    /// <exception cref="RefusalException">
    /// One of those cannot be estimated, or the format cannot hold a measured curve.
    /// </exception>
    public static Export Create(ExportFormat format, params IEnumerable<ExportItem> items) =>
        Write(format, items).Value;

    /// <summary>Writes the materials, or gives the reason why it cannot.</summary>
    public static bool TryCreate(
        ExportFormat format,
        IEnumerable<ExportItem> items,
        [NotNullWhen(true)] out Export? export,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Write(format, items).TryGet(out export, out refusal);

    /// <summary>Why a format cannot hold an item, if it cannot. Chemkin's holds any species, so its slow fit is spared.</summary>
    internal static Refusal? Check(ExportFormat format, ExportItem item) =>
        format == ExportFormat.Chemkin ? SpeciesList.Of(item, format).Refusal : Write(format, [item]).Refusal;

    private static Result<Export> Write(ExportFormat format, IEnumerable<ExportItem> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        if (SolverFile.Is(format))
        {
            return SolverMaterial
                .Of([.. items])
                .Then(material =>
                    SolverFile.Write(format, material).Select(text => new Export(text, material.Warnings))
                );
        }

        var substances = new List<(string Stem, List<Species> Phases)>();
        var takenNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in items)
        {
            if (!SpeciesList.Of(item, format).TryGet(out var phases, out var refusal))
            {
                return refusal;
            }

            var stem = TakeStem(phases, format, takenNames);
            var named = phases.ConvertAll(species => species with { Name = stem + species.PhaseSuffix });
            substances.Add((stem, format == ExportFormat.Cantera ? PhaseExtension.Extended(named) : named));
        }

        List<Species> all = [.. substances.SelectMany(substance => substance.Phases)];

        if (all.Count == 0)
        {
            return Refusal.Needs("at least one material");
        }

        var text = format switch
        {
            ExportFormat.Chemkin => ChemkinWriter.Write(all),
            ExportFormat.Janaf => JanafWriter.Write(all),
            _ => CanteraWriter.Write(
                substances.ConvertAll(substance => substance.Phases),
                shomate: format == ExportFormat.CanteraShomate
            ),
        };
        var warnings = substances.SelectMany(substance => WarningsOf(substance.Stem, substance.Phases));
        var ofFormat = format == ExportFormat.Chemkin ? ChemkinWriter.WarningsFor(all) : [];
        return text.Select(content => new Export(content, warnings.Concat(ofFormat)));
    }

    /// <summary>Each warning once. One that several phases share is about their stem.</summary>
    private static IEnumerable<Warning> WarningsOf(string stem, List<Species> phases) =>
        from species in phases
        from warning in species.Warnings.Distinct()
        group species.Name by warning into names
        select names.Key.About(names.Count() == 1 ? names.First() : stem);

    /// <summary>What the names of a substance's phases start with. It has a number if it is taken: NaCl, then NaCl-2.</summary>
    private static string TakeStem(List<Species> phases, ExportFormat format, HashSet<string> taken)
    {
        for (var number = 1; ; number++)
        {
            var tag = number == 1 ? "" : $"-{number.Text()}";
            var stem = format == ExportFormat.Chemkin ? ChemkinWriter.Stem(phases, tag) : phases[0].Name + tag;
            var names = phases.ConvertAll(species => stem + species.PhaseSuffix);
            if (!taken.Overlaps(names))
            {
                taken.UnionWith(names);
                return stem;
            }
        }
    }
}
