namespace ThermoTyped;

/// <summary>The density of a melt of several salts, whose volumes do not quite add up.</summary>
internal static class MixedMelt
{
    // The share by which a loose salt's volume among ions may be off; a model-labelled judgement.
    private const double ErrorOfPacking = 0.15;

    /// <summary>The ideal answer stays if the parts are not all salts.</summary>
    public static Answer Density(Answer ideal, List<ComponentAnswer> parts, double kelvin)
    {
        if (DesignOf(parts, kelvin) is not { } design)
        {
            return ideal;
        }

        var mixed = TermModel.MixedDensity.Answer(design, parts[0].Substance);
        var estimated = mixed with { MethodName = Method.Fitted.Name };
        return ideal.ByMethodsOf([ideal, estimated]) with
        {
            Value = mixed.Value,
            Bounds = mixed.Bounds,
            Accuracy = mixed.Accuracy,
            Source = ValueSource.Estimated,
            Contributions = ideal.Contributions.Append(new("mixing", 1, mixed.Value - ideal.Value)),
            Warnings = ideal.Warnings.Where(warning => warning.Kind != WarningKind.IdealMixture),
        };
    }

    /// <summary>Null unless there are several parts, and all are salts.</summary>
    public static Design? DesignOf(List<ComponentAnswer> parts, double kelvin)
    {
        if (!parts.TrueForAll(part => MeltComponent.IsSalt(part.Substance)))
        {
            return null;
        }

        var found = parts.ConvertAll(part => MeltComponent.Of(part.Substance));
        if (found.Exists(salt => salt.Refusal is not null) || found.DistinctBy(salt => salt.Value.Name).Count() < 2)
        {
            return null;
        }

        var salts = parts.Zip(found, (part, salt) => new Dissolved(part, salt.Value, kelvin)).ToList();

        // A loose salt such as AlCl3 takes up one formula of another, and is then packed as ions. The rest stays loose.
        var loose = salts.Sum(salt => salt.Formulas * salt.Looseness);
        var bound = Math.Min(1, (salts.Sum(salt => salt.Formulas) - loose) / loose);
        var volumes = salts.ConvertAll(salt => salt.Volume(bound));
        var total = volumes.Sum();

        var design = new Design { Baseline = Math.Log(salts.Sum(salt => salt.Kilograms) / total) };
        var melt = salts.Zip(volumes, (salt, volume) => new MeltShare(salt.Component, volume / total)).ToList();
        PairTerms.AddTo(design, melt, kelvin, setsGlassApart: false);

        // The errors of unseen systems already hold most of those of their components, but not that of packing one anew.
        foreach (var (salt, (_, share)) in salts.Zip(melt))
        {
            design.AddError(share * share * salt.Error);
            design.AddError(share * bound * salt.Looseness * ErrorOfPacking);
        }

        return design;
    }

    private sealed class Dissolved(ComponentAnswer part, MeltComponent component, double kelvin)
    {
        // A salt is wholly loose if its own liquid is lighter than it is among ions by this logarithm.
        private const double WhollyLoose = 0.1;

        // An estimate may have been made with the mixture's melting point, and so is made again with the salt's own.
        private readonly double _alone = part.Answer.RestsOnTable ? part.Answer.Value : component.DensityAlone(kelvin);
        private readonly double _packing = Math.Log(
            component.DensityAmongIons(kelvin) / component.DensityAlone(kelvin)
        );

        public MeltComponent Component => component;

        public double Error => Correction.HalfWidthOf(part.Answer) ?? 0;

        public double Formulas => part.Moles * component.Units;

        public double Kilograms => part.Moles * part.Substance.MolarMass.KilogramsPerMole;

        public double Looseness => Math.Min(1, Math.Abs(_packing) / WhollyLoose);

        /// <summary>In m³, if this share of a loose salt is packed as ions.</summary>
        public double Volume(double bound) =>
            Kilograms * double.Lerp(1 / _alone, 1 / component.DensityAmongIons(kelvin), bound * Looseness);
    }
}
