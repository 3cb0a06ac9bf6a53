namespace ThermoTyped;

/// <summary>Kopp's rule: a heat capacity near 20 °C as a sum over atoms. It covers everything, roughly.</summary>
public static class Kopp
{
    private static readonly KoppRow[] Rows =
    [
        .. Elements.All.Select(element => KoppRow.Find(element.Symbol) ?? KoppRow.Find("other")!),
    ];

    /// <summary>The rule for the <see cref="Estimator"/>.</summary>
    public static Method Method { get; } = new KoppMethod();

    /// <summary>The solid's heat capacity.</summary>
    public static MolarHeatCapacity SolidHeatCapacity(Composition composition) => Total(composition, liquid: false);

    /// <summary>The solid's heat capacity, for a salt, a molecule or an expression.</summary>
    /// <exception cref="RefusalException">The expression is no compound.</exception>
    public static MolarHeatCapacity SolidHeatCapacity<TSum>(TSum compound)
        where TSum : struct, IPartSum => Total(compound, liquid: false);

    /// <summary>The liquid's heat capacity.</summary>
    public static MolarHeatCapacity LiquidHeatCapacity(Composition composition) => Total(composition, liquid: true);

    /// <summary>The liquid's heat capacity, for a salt, a molecule or an expression.</summary>
    /// <exception cref="RefusalException">The expression is no compound.</exception>
    public static MolarHeatCapacity LiquidHeatCapacity<TSum>(TSum compound)
        where TSum : struct, IPartSum => Total(compound, liquid: true);

    private static MolarHeatCapacity Total(Composition composition, bool liquid)
    {
        ArgumentNullException.ThrowIfNull(composition);
        return MolarHeatCapacity.FromJoulesPerMoleKelvin(Total(composition.Counts, liquid));
    }

    private static MolarHeatCapacity Total<TSum>(TSum compound, bool liquid)
        where TSum : struct, IPartSum
    {
        var sum = new Sum(liquid);
        compound.Visit(ref sum, 1);
        Generated.ThrowIfRefused(sum.Passes ? null : PartList.Of(compound).Check());
        return MolarHeatCapacity.FromJoulesPerMoleKelvin(sum.Value);
    }

    private static double Total(ReadOnlySpan<AtomCount> atoms, bool liquid)
    {
        var total = 0.0;
        foreach (var (element, count) in atoms)
        {
            total += count * (liquid ? Rows[element - 1].LiquidJMolK : Rows[element - 1].SolidJMolK);
        }

        return total;
    }

    private struct Sum(bool liquid) : IPartVisitor
    {
        private SumCheck _check;
        private Skeleton _skeleton;
        private bool _organic;

        public double Value { get; private set; }

        public readonly bool Passes => _check.Passes && (!_organic || _skeleton.Closes);

        public void Add(ulong key, Part? part, double count)
        {
            _organic = part?.Pattern is not null;
            _check.Add(_organic ? 0 : Keys.Valence(key), count, part is not null);
            _skeleton.Add(Keys.Valence(key), count);
            Value += count * Total(part?.Atoms, liquid);
        }

        public void Amend(double allowedCharge, HeavyHydrogen heavy) => _check.Allow(allowedCharge);
    }

    private sealed class KoppMethod() : Method("kopp", Property.SolidHeatCapacity, Property.LiquidHeatCapacity)
    {
        private const double Coldest = 273;
        private const double Hottest = 373.15;

        internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
        {
            var (liquid, atoms, kelvin) = (
                property == Property.LiquidHeatCapacity,
                substance.Composition.Counts,
                conditions.Temperature.Kelvin
            );
            return new Answer(
                Total(atoms, liquid),
                substance.AtomSplit,
                atoms.Select(atom => new Contribution(
                    Elements.Get(atom.Element).Symbol,
                    atom.Count,
                    Total([atom], liquid)
                ))
            )
            {
                Risk = new(0, liquid ? 0 : kelvin, substance.NoSplit is not null),
                Accuracy =
                    $"published: {(liquid ? "10.15 % mean error on melts" : "7.79 % mean error on salts at 298 K")}",
            }.WarnIf(
                kelvin is < Coldest or > Hottest && (!liquid || substance.IsOrganic),
                "Kopp's rule is meant for about 20 °C and does not vary with temperature."
            );
        }

        internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
            base.Curve(property, substance, extrapolate)
                .Select(flat =>
                    extrapolate || (property == Property.LiquidHeatCapacity && !substance.IsOrganic)
                        ? flat
                        : [flat[0] with { Min = Coldest, Max = Hottest }]
                );

        internal override string Split(Property property, Substance substance) => substance.AtomSplit;
    }
}
