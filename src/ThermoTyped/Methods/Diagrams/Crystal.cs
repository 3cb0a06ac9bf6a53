namespace ThermoTyped;

/// <summary>A heat in J and an entropy in J/K, whose ratio is the temperature at which two phases meet.</summary>
internal readonly record struct Crossing(double Heat, double Entropy)
{
    public double Kelvin => Heat / Entropy;

    /// <summary>The Gibbs energy that freezing sets free.</summary>
    public double Drive(double kelvin) => Heat - (kelvin * Entropy);
}

/// <summary>
/// One component of a phase diagram. Its values are per equivalent, which is a mole of positive charges of a salt or a
/// mole of molecules, so they do not depend on how its formula is written.
/// </summary>
internal sealed class Crystal
{
    // In K.
    private const double SameMeltingPoint = 5;

    private readonly Answer _heatOfMelting;

    // The changes of crystal form, the hottest first.
    private readonly Crossing[] _transitions;

    private Crystal(SubstanceData data, Estimate melting, Answer heat)
    {
        Substance = data.Substance;
        Melting = melting;
        Name = SubstanceKey.SimplestFormula(Substance.Composition);
        Ions = MeltComponent.IsSalt(Substance) ? Substance.Salt!.Value.Parts : [];
        Equivalents = IsSalt ? Ions.Sum(ion => ion.Count * Math.Max(0, ion.Part.Valence)) : 1;
        BoilingPoint = data.BoilingPoint;
        _heatOfMelting = heat;
        _transitions =
        [
            .. from form in data.Tables.Solids.Skip(1).Reverse()
            where form.EntryHeat > 0
            let own = form.EntryHeat!.Value / Equivalents
            select new Crossing(own, own / form.Min),
        ];
    }

    public Substance Substance { get; }

    public Estimate Melting { get; }

    /// <summary>In K, if it is tabulated.</summary>
    public double? BoilingPoint { get; }

    /// <summary>Whether it melts where it did when the measured eutectics were fitted, whatever tables the user has.</summary>
    public bool MeltsAsUsual =>
        SubstanceData.Of(Substance, Method.Recommended).MeltingByMethod().TryGet(out var usual, out _)
        && Math.Abs(usual.Value - Melting.Value) < SameMeltingPoint;

    /// <summary>What the tables of interactions know a salt by.</summary>
    public string Name { get; }

    /// <summary>Empty for a molecule.</summary>
    public PartCount[] Ions { get; }

    public bool IsSalt => Ions.Length > 0;

    public bool IsOxide => Anion.Symbol == "O-2";

    /// <summary>In a mole of the substance.</summary>
    public double Equivalents { get; }

    /// <summary>The cation of the highest charge.</summary>
    public Part Cation => Ions.MinBy(ion => -ion.Part.Valence).Part;

    /// <summary>The commonest anion.</summary>
    public Part Anion => Ions.Where(ion => ion.Part.Valence < 0).MinBy(ion => -ion.Count).Part;

    /// <summary>In Å, between the centres of its ions.</summary>
    public double Spacing => RadiusOf(Cation) + RadiusOf(Anion);

    /// <summary>How strongly its cation binds anions, as its charge over its radius in Å.</summary>
    public double Acidity => Cation.Valence / RadiusOf(Cation);

    public static Result<Crystal> Of(SubstanceData data)
    {
        var substance = data.Substance;
        if (
            (substance.InputError ?? NotCovered(data)) is { } refusal
            || !data.MeltingByMethod().TryGet(out var melting, out refusal)
        )
        {
            return refusal;
        }

        return data.ValueByMethod(
                Property.FusionEnthalpy,
                new() { MeltingPoint = Temperature.FromKelvin(melting.Value) }
            )
            .Select(heat => new Crystal(data, melting, heat));
    }

    /// <summary>In Å, on a scale on which a cation's and an anion's add up to their spacing.</summary>
    public static double RadiusOf(Part ion) =>
        ion switch
        {
            { Element: { } element } => Traits.Radius(element),
            { Symbol: "NH4+" } => DiagramRules.Of("radius-of-ammonium"),
            _ => Traits.Radius(ion.Centre) + DiagramRules.Of(ion.AtomTotal == 2 ? "reach-of-pair" : "reach-of-oxygen"),
        };

    /// <summary>What it takes to melt each crystal form, if the pure substance melts at this temperature in K.</summary>
    public Crossing[] Forms(double meltingPoint)
    {
        var entropy = _heatOfMelting.Value / Equivalents / Melting.Value;
        List<Crossing> forms = [new(entropy * meltingPoint, entropy)];
        foreach (var transition in _transitions)
        {
            forms.Add(new(forms[^1].Heat + transition.Heat, forms[^1].Entropy + transition.Entropy));
        }

        return [.. forms];
    }

    /// <summary>
    /// The heat in J/mol that it takes to melt in a mixture at a temperature in K. The entropy of melting is taken to stay
    /// the same. The heat may do so instead, and mixing may set some free, so the interval widens with the depth.
    /// </summary>
    public Answer HeatOfMeltingAt(double kelvin)
    {
        var stable = Forms(Melting.Value).MinBy(form => -form.Drive(kelvin));
        var heat = _heatOfMelting.Times(Equivalents * stable.Entropy * kelvin / _heatOfMelting.Value);
        var lost = Equivalents * Math.Abs(stable.Drive(kelvin));
        return heat with
        {
            Bounds = heat.Bounds.Plus(Interval.Between(-Math.Min(lost, heat.Bounds.Low ?? 0) / 2, lost)),
            Source = ValueSource.Estimated,
            Contributions = [],
            Warnings = [],
        };
    }

    private static Refusal? NotCovered(SubstanceData data)
    {
        var substance = data.Substance;
        var reason = substance switch
        {
            { IsMixture: true } => "is a mixture itself. List its components instead",
            _ when AqueousSolution.IsWater(substance) => "makes solutions, whose freezing is not estimated",
            _ when Miscibility.IsMetallic(substance) => "is a metal, and the melting of alloys is not estimated",
            _ when substance.IsMolecule || MeltComponent.IsSalt(substance) => null,
            _ => "is neither a dry salt nor an organic molecule, so its mixtures' melting is not estimated",
        };
        return reason is null ? null : new(RefusalKind.NotCovered, $"{substance} {reason}.");
    }
}
