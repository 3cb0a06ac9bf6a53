namespace ThermoTyped;

/// <summary>What the models of melts know of one salt or metal. Temperatures are in K, and densities in kg/m³.</summary>
internal sealed record MeltComponent(
    Substance Substance,
    double MeltingPoint,
    double ErrorOfMelting,
    double SolidDensity
)
{
    // The step over which the melt's expansion is taken.
    private const double Step = 20;

    // A metal has no ions, and counts as an ordinary cation.
    private const double UsualAcidity = 1.5;

    private static readonly string[] NetworkFormers = ["B", "Si", "Ge", "P", "As", "V"];

    /// <summary>Of the melt at its melting point.</summary>
    public double FreshDensity { get; private init; }

    /// <summary>The slope of the logarithm of the melt's density, per K.</summary>
    public double Expansion { get; private init; }

    public string Name { get; } = SubstanceKey.SimplestFormula(Substance.Composition);

    /// <summary>How many simplest formulas a mole of it holds.</summary>
    public double Units { get; } = SubstanceKey.SimplestFormulasIn(Substance.Composition);

    public PartCount[] Ions => IsSalt(Substance) ? Substance.Salt!.Value.Parts : [];

    /// <summary>How strongly its cations bind anions, as their charge over their radius in Å.</summary>
    public double Acidity
    {
        get
        {
            var cations = Array.FindAll(Ions, ion => ion.Part.Valence > 0);
            var charge = cations.Sum(ion => ion.Count * ion.Part.Valence);
            var binding = cations.Sum(ion =>
                ion.Count * ion.Part.Valence * ion.Part.Valence / Traits.Radius(ion.Part.Centre)
            );
            return cations.Length == 0 ? UsualAcidity : binding / charge;
        }
    }

    /// <summary>Its cation of the highest charge, and its commonest anion. A metal has itself.</summary>
    public string[] MainIons =>
        Ions.Length == 0
            ? [Name]
            :
            [
                Ions.MinBy(ion => -ion.Part.Valence).Part.Symbol,
                Ions.Where(ion => ion.Part.Valence < 0).MinBy(ion => -ion.Count).Part.Symbol,
            ];

    /// <summary>Borates, silicates, phosphates and their like do, and the halides of beryllium and zinc.</summary>
    public bool FormsGlass
    {
        get
        {
            var symbols = Substance.Composition.Counts.Select(atom => Elements.Get(atom.Element).Symbol).ToList();
            var isOxide = symbols.Contains("O") && symbols.Exists(NetworkFormers.Contains);
            return isOxide || (Ions.Length > 0 && symbols.Contains("Be")) || Name is "Cl2Zn" or "Br2Zn" or "I2Zn";
        }
    }

    /// <summary>Whether it melts to ions, or is a halide or an oxide that dissolves to them. A hydrate is neither.</summary>
    public static bool IsSalt(Substance substance) =>
        !substance.IsMolecule
        && substance.Salt is { NetCharge: 0, Parts: var ions }
        && Array.TrueForAll(ions, ion => ion.Part.Valence != 0)
        && (
            substance.Composition.Counts.Any(atom => Elements.Get(atom.Element).Kind != ElementKind.Nonmetal)
            || ions.Any(ion => ion.Part.Symbol == "NH4+")
        );

    /// <param name="substance">A salt or a metal.</param>
    /// <param name="meltingPoint">In K, if it is not to be tabulated or estimated.</param>
    public static Result<MeltComponent> Of(Substance substance, double? meltingPoint = null)
    {
        if (
            substance.Recall<MeltComponent>(typeof(MeltComponent)) is { } kept
            && (meltingPoint ?? kept.MeltingPoint) == kept.MeltingPoint
        )
        {
            return kept;
        }

        var data = SubstanceData.Of(substance, Method.Recommended);
        if (!data.MeltingByMethod().TryGet(out var melting, out var refusal))
        {
            return refusal;
        }

        var kelvin = meltingPoint ?? melting.Value;
        if (
            !Density(Property.SolidDensity, Physics.StandardKelvin).TryGet(out var solid, out refusal)
            || !Density(Property.LiquidDensity, kelvin).TryGet(out var fresh, out refusal)
            || !Density(Property.LiquidDensity, kelvin + Step).TryGet(out var hotter, out refusal)
        )
        {
            return refusal;
        }

        var error = kelvin == melting.Value ? Correction.HalfWidthOf(melting.Answer) ?? 0 : 0;
        var component = new MeltComponent(substance, kelvin, error, solid)
        {
            FreshDensity = fresh,
            Expansion = Math.Log(hotter / fresh) / Step,
        };
        return kelvin == melting.Value ? substance.Keep(typeof(MeltComponent), component) : component;

        Result<double> Density(Property property, double at) =>
            data.ValueByMethod(property, new() { Temperature = Temperature.FromKelvin(at), Extrapolate = true })
                .Select(answer => answer.Value);
    }

    /// <summary>How far below its melting point it is: 0 there, and negative above.</summary>
    public double Coldness(double kelvin) => (MeltingPoint / kelvin) - 1;

    public double DensityAlone(double kelvin) => FreshDensity * Math.Exp(Expansion * (kelvin - MeltingPoint));

    /// <summary>Among ions, even a salt whose own liquid is one of loose molecules packs as other salts do.</summary>
    public double DensityAmongIons(double kelvin)
    {
        var slope = Math.Max(Expansion, -DensityRow.Find("fastest-expansion-among-ions")!.Value);
        var density = FreshDensity * Math.Exp(slope * (kelvin - MeltingPoint));
        return MeltDensity.WithinBounds(density, slope, SolidDensity, MeltingPoint, kelvin);
    }
}
