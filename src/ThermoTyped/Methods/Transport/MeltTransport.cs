namespace ThermoTyped;

/// <summary>
/// The viscosity or the conductivity of molten salts and metals. A mixture's logarithm is the mean of its components',
/// which are measured where they can be, plus terms for each pair.
/// </summary>
/// <param name="property">Either of the two.</param>
/// <param name="curves">The measured components.</param>
internal sealed class MeltTransport(Property property, MeasuredCurves curves)
{
    // Alumina flows twenty times slower than a halide would, and no more oxide than this was measured in a salt.
    private const double MostOxide = 0.4;

    private readonly bool _isViscosity = property == Property.LiquidViscosity;

    public TermModel Model => _isViscosity ? TermModel.MeltViscosity : TermModel.MeltConductivity;

    public Result<Design> DesignOf(Substance substance, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        if (!Components(substance, conditions).TryGet(out var melt, out var refusal))
        {
            return refusal;
        }

        // Mixtures were measured down to deep eutectics, and metals far above their melting points.
        var melting = melt.Sum(part => part.Share * part.Component.MeltingPoint);
        var min = Math.Floor((melt.Count > 1 ? 0.5 : 0.75) * melting);
        var max = Math.Ceiling(Math.Max(2 * melting, melting + 700));
        if (!conditions.Extrapolate && !Physics.IsWithin(kelvin, min, max))
        {
            return Physics.OutOfRange(kelvin, min, max, $"the estimated {property.Label}", Remedy.Extrapolate);
        }

        var network = _isViscosity ? melt.Where(part => part.Component.FormsGlass).Sum(part => part.Share) : 0;
        if (
            network == 0
            && melt.Where(part => part.Component.MainIons.Contains("O-2")).Sum(part => part.Share) > MostOxide
        )
        {
            return Refuse($"Too few molten oxides have been measured to estimate the {property.Label} of another.");
        }

        var design = new Design { FormsGlass = network > 0 };
        // Such a melt may be off tenfold, unless it has only a trace of the former or of anything else.
        design.AddError(Math.Log(10) * Math.Min(1, Math.Min(10 * network, 50 * (1 - network))));
        foreach (var (component, share) in melt)
        {
            var isFormer = _isViscosity && component.FormsGlass;
            var curve = melt.Count > 1 || isFormer ? curves.Find(property, component.Substance) : null;
            if (isFormer && curve is null)
            {
                return Refuse($"{component.Substance} forms a glass, whose viscosity cannot be estimated.");
            }

            // Other salts break a glass former's network up, so little of its own viscosity is left in a mixture.
            var measured = curve is null ? 0 : share * (isFormer ? network * network : 1);
            AddEstimate(design, component, share - measured, kelvin);
            if (curve is not null)
            {
                var surprise = isFormer ? 0 : curve.Logarithm(kelvin) - Baseline(component, kelvin);
                design.Baseline += measured * curve.Logarithm(kelvin);
                design.Add("trust measured", share * (1 - share) * surprise);
                design.AddError(measured * curve.Error);
            }
        }

        PairTerms.AddTo(design, melt, kelvin, setsGlassApart: _isViscosity);
        design.Unmeasured = Math.Min(1, design.Unmeasured);
        return design;
    }

    private static bool IsMetal(Substance substance) =>
        Miscibility.IsMetallic(substance) && substance.Composition.HasMetal;

    /// <summary>Sulfides and their like conduct by their electrons, as metals do.</summary>
    private static bool IsSemiconductor(Substance salt) =>
        salt.Salt!.Value.Parts.Any(ion => ion.Part is { Valence: < 0, Element.IsOxygenOrHalogen: false });

    private static double Particles(MeltComponent component) =>
        component.Ions.Length > 0 ? component.Ions.Sum(ion => ion.Count) : component.Substance.Composition.Total;

    /// <summary>The mass in g and the volume in cm³ of a mole of it, shared among so many parts.</summary>
    private static (double Mass, double Volume) PerPart(MeltComponent component, double parts)
    {
        var mass = component.Substance.MolarMass.GramsPerMole / parts;
        return (mass, 1000 * mass / component.FreshDensity);
    }

    private Refusal Refuse(string reason) => new(RefusalKind.NotCovered, $"{reason} " + property.HowToGive!);

    private Result<List<MeltShare>> Components(Substance substance, Conditions conditions)
    {
        var pure = substance.Components.Select(part => part.Substance).ToList();
        if (!pure.TrueForAll(MeltComponent.IsSalt) && !pure.TrueForAll(IsMetal))
        {
            return Refuse(
                $"The {property.Label} is estimated only for melts of dry salts, of metals or of organic compounds."
            );
        }

        if (!_isViscosity && pure.Exists(part => !MeltComponent.IsSalt(part) || IsSemiconductor(part)))
        {
            return Refuse("Electrons carry the heat in such a melt, and its conductivity is not estimated.");
        }

        var melt = new List<MeltShare>();
        foreach (var (part, moles) in substance.Components)
        {
            var given = substance.IsMixture ? null : conditions.MeltingPoint?.Kelvin;
            if (!(part.InputError ?? MeltComponent.Of(part, given)).TryGet(out var component, out var refusal))
            {
                return refusal;
            }

            melt.Add(new(component, moles * component.Units));
        }

        var total = melt.Sum(part => part.Share);
        return melt.ConvertAll(part => part with { Share = part.Share / total });
    }

    /// <summary>
    /// The logarithm of Andrade's viscosity with a usual slope, or of the conductivity of a liquid whose atoms pass heat
    /// on at Lindemann's frequency.
    /// </summary>
    private double Baseline(MeltComponent component, double kelvin)
    {
        var melting = component.MeltingPoint;
        var (mass, volume) = PerPart(
            component,
            _isViscosity ? Particles(component) : component.Substance.Composition.Total
        );
        var perArea = Math.Pow(volume, -2.0 / 3);
        return _isViscosity
            ? Math.Log(Rule("andrade") * Math.Sqrt(mass * melting) * perArea)
                + (Rule("andrade-slope") * component.Coldness(kelvin))
            : Math.Log(Rule("lindemann") * Math.Sqrt(melting / mass) * perArea);

        static double Rule(string name) => TransportRuleRow.Find(name)!.Value;
    }

    private void AddEstimate(Design design, MeltComponent component, double share, double kelvin)
    {
        var coldness = component.Coldness(kelvin);
        design.Baseline += share * Baseline(component, kelvin);
        design.Unmeasured += share;

        // A viscosity follows the melting point closely, and a conductivity only as its root.
        design.AddError(share * component.ErrorOfMelting * (_isViscosity ? 2 : 0.5));
        design.Add($"salt {component.Name}", share);
        design.Add("slope bend", share * coldness * coldness);
        foreach (var (name, size) in TraitsOf(component))
        {
            design.Add($"base {name}", share * size);
            design.Add($"slope {name}", share * size * coldness);
        }

        var charge = component.Ions.Sum(ion => ion.Count * Math.Abs(ion.Part.Valence)) / 2;
        foreach (var (ion, count) in component.Ions)
        {
            var amount = share * count * Math.Abs(ion.Valence) / charge;
            design.Add($"ion {ion.Symbol}", amount);
            design.Add($"ion-heat {ion.Symbol}", amount * coldness);
            design.Add($"class {Traits.Class(ion)}", amount);
        }
    }

    /// <summary>Each is near zero for an ordinary salt. The numbers only place those zeros.</summary>
    private static Trait[] TraitsOf(MeltComponent component)
    {
        var particles = Particles(component);
        var (mass, volume) = PerPart(component, particles);
        var isMetal = component.Ions.Length == 0;
        var strength = isMetal
            ? 1
            : component.Ions.Sum(ion => ion.Count * ion.Part.Valence * ion.Part.Valence) / particles;
        var melting = Math.Log(component.MeltingPoint / 900);
        return
        [
            new("one", 1),
            new("melting", melting),
            new("volume", Math.Log(volume / 20)),
            new("mass", Math.Log(mass / 40)),
            new("charge", Math.Log(strength)),
            new("polyatomic", Math.Log(component.Substance.Composition.Total / particles)),
            new("metal", isMetal ? 1 : 0),
            new("packing", 3 * (Math.Log(component.FreshDensity / component.SolidDensity) + 0.2)),
            new("molecular", strength > 1.5 ? Math.Max(0, -melting - 0.1) : 0),
            new("acidity", component.Acidity - 1),
        ];
    }
}
