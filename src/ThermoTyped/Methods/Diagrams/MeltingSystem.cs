namespace ThermoTyped;

/// <summary>Where mixtures of some components melt, with intervals. Shares are of the equivalents, and temperatures in K.</summary>
internal sealed class MeltingSystem
{
    public const int MostComponents = 6;

    public const string MethodName = "temkin";

    private readonly Diagram[] _withOtherAffinities;
    private readonly Diagram[] _withOtherMeltingPoints;

    private MeltingSystem(Crystal[] crystals, Interactions interactions)
    {
        Crystals = crystals;
        Interactions = interactions;
        Affinities = interactions.Among(crystals);
        Diagram = With(errors: 0);
        _withOtherAffinities = [With(errors: -1), With(errors: 1)];
        _withOtherMeltingPoints = [With(errors: 0, melting => melting.Low), With(errors: 0, melting => melting.High)];

        Diagram With(double errors, Func<Estimate, double?>? end = null) =>
            new(
                crystals,
                Affinities.SelectMany(affinity => affinity.Terms(errors)),
                Array.ConvertAll(crystals, crystal => end?.Invoke(crystal.Melting) ?? crystal.Melting.Value)
            );
    }

    public Crystal[] Crystals { get; }

    public Interactions Interactions { get; }

    public List<Affinity> Affinities { get; }

    public Diagram Diagram { get; }

    public bool IsOfSalts => Crystals[0].IsSalt;

    /// <summary>Whether the eutectic of all the components together was measured.</summary>
    public bool IsMeasured =>
        Affinities.Exists(affinity => affinity.IsMeasured && affinity.Members.Length == Crystals.Length);

    /// <summary>How far the model's eutectic then lies from the measured one, as a share of the moles.</summary>
    public double ShareMiss => Affinities.Find(affinity => affinity.Members.Length == Crystals.Length)?.ShareMiss ?? 0;

    /// <summary>From 0 to 1, for the pair in which that is highest.</summary>
    public double ChanceOfCompounds => Pairs.Select(pair => pair.Pair.ChanceOfCompounds).DefaultIfEmpty(0).Max();

    /// <summary>The lowest temperature at which any mixture of them is liquid, which is also the solidus of all.</summary>
    public Answer Eutectic => field ??= FindEutectic();

    /// <summary>Each pair of salts.</summary>
    public IEnumerable<(Crystal[] Salts, SaltPair Pair)> Pairs =>
        Affinities
            .Where(affinity => IsOfSalts && affinity.Members.Length == 2)
            .Select(affinity =>
                (SaltsOf(affinity), Interactions.Pair(Crystals[affinity.Members[0]], Crystals[affinity.Members[1]]))
            );

    public static Result<MeltingSystem> Of(IEnumerable<SubstanceData> components) =>
        CrystalsOf(components).Then(crystals => Of(crystals, Interactions.BuiltIn()));

    public static Result<Crystal[]> CrystalsOf(IEnumerable<SubstanceData> components)
    {
        var found = components.Select(Crystal.Of).ToList();
        return found.Select(crystal => crystal.Refusal).FirstOrDefault(refusal => refusal is not null) is { } first
            ? first
            : found.Select(crystal => crystal.Value).ToArray();
    }

    public static Result<MeltingSystem> Of(Crystal[] crystals, Interactions interactions)
    {
        if (crystals.Length is < 2 or > MostComponents)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"Melting is estimated for mixtures of 2 to {MostComponents.Text()} components, and not of {crystals.Length.Text()}."
            );
        }

        if (crystals.Any(crystal => crystal.IsSalt != crystals[0].IsSalt))
        {
            return new Refusal(
                RefusalKind.NotCovered,
                "Melting is estimated for salts or for organic molecules, and not for both together."
            );
        }

        var twice = crystals
            .GroupBy(crystal => crystal.IsSalt ? crystal.Name : crystal.Substance.Identity)
            .FirstOrDefault(same => same.Count() > 1);
        if (twice is not null)
        {
            return new Refusal(RefusalKind.InvalidValue, $"{twice.First().Substance} is among the components twice.");
        }

        if (Array.Find(crystals, crystal => MayNotDissolve(crystal, crystals, interactions)) is { } oxide)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"Most oxides hardly dissolve in a molten salt, and no eutectic of {oxide.Substance} with these is on record. Leave it out to see where the rest melts."
            );
        }

        return new MeltingSystem(crystals, interactions);
    }

    /// <summary>The liquidus of a mixture, with the mixture's solidus. A filler that stays solid is left out.</summary>
    public static Result<Answer> LiquidusOf(SubstanceData mixture)
    {
        var parts = mixture.Substance.Components;
        var ofAll = Of(parts.Select(part => mixture.OfComponent(part.Substance.InState(StateOfMatter.None))))
            .Select(system => system.Liquidus(system.SharesOf(parts.Select(part => part.MoleFraction))));
        return ofAll.Refusal is not null && LiquidusBesideFillers(mixture.Parts) is { } ofRest ? ofRest : ofAll;
    }

    /// <summary>In the order in which they were given.</summary>
    public Crystal[] SaltsOf(Affinity affinity) => [.. affinity.Members.Order().Select(place => Crystals[place])];

    public double[] SharesOf(IEnumerable<double> moles) =>
        Diagram.Normalised([.. moles.Zip(Crystals, (amount, crystal) => amount * crystal.Equivalents)]);

    public double[] MoleFractionsOf(double[] shares) =>
        Diagram.Normalised([.. shares.Zip(Crystals, (share, crystal) => share / crystal.Equivalents)]);

    public Answer Liquidus(double[] shares)
    {
        var first = Diagram.Liquidus(shares);

        // Near a pure component there is little for the model to get wrong, and near a measured eutectic little too.
        var mixedness = Math.Min(1, 2 * (1 - shares.Sum(share => share * share)));
        var distance = shares.Zip(Diagram.Lowest.Shares, (share, lowest) => Math.Abs(share - lowest)).Sum() / 2;
        var remoteness = Math.Min(
            1,
            (distance + ShareMiss + DiagramRules.Of("place-of-eutectic")) / DiagramRules.Of("near-eutectic")
        );
        var ofShape = IsOfSalts
            ? double.Lerp(Interactions.ErrorOf("shape"), Interactions.ErrorOf("compounds"), ChanceOfCompounds)
            : 0;
        var error = ErrorOfInputs(first.Kelvin, other => other.Liquidus(shares).Kelvin)
            .Times(IsMeasured ? remoteness : 1)
            .PlusIndependent(Within(first.Kelvin * mixedness * Interval.Together(Scatter, remoteness * ofShape)));

        var solid = Crystals[first.Main].Substance.Name;
        var solidus = Math.Min(first.Kelvin, Diagram.Lowest.Kelvin);
        var ofPair = ChanceOfCompounds > 0 ? "mean-compounds" : "mean-liquidus";
        var answer = AnswerOf(first.Kelvin, error, solid, Crystals.Length > 2 ? "mean-liquidus-of-several" : ofPair);
        return answer with
        {
            // Nothing melts below a measured eutectic.
            Bounds = IsMeasured
                ? Interval.Between(
                    Math.Max(answer.Bounds.Low!.Value, Math.Min(solidus, Eutectic.Bounds.Low!.Value)),
                    answer.Bounds.High
                )
                : answer.Bounds,
            Warnings = new DiagramWarnings(this).OfLiquidus(first, solidus),
            Solidus = () => Eutectic with { Value = solidus, Warnings = [] },
        };
    }

    /// <summary>The heat in J that melts so many moles of each component at a temperature.</summary>
    public Answer HeatOfMelting(double[] moles, double kelvin)
    {
        var heats = Crystals.Zip(moles, (crystal, amount) => crystal.HeatOfMeltingAt(kelvin).Times(amount)).ToList();
        var terms = heats.Select(
            (heat, place) => new Contribution(Crystals[place].Substance.Name, moles[place], heat.Value)
        );
        return new(heats.Sum(heat => heat.Value), Split: null, terms)
        {
            Bounds = heats.Select(heat => heat.Bounds).Sum(),
            MethodName = MethodName,
            Source = ValueSource.Estimated,
            Accuracy = "the components' entropies of melting; no measurements calibrate its interval",
            IsComplete = true,
        };
    }

    // The share of a temperature by which reports differ, or by which the model misses whatever its inputs are.
    private double Scatter => IsOfSalts ? Interactions.ErrorOf(IsMeasured ? "measured" : "floor") : 0;

    // The records are of the oxides that do dissolve, so a fit to them would make sand a flux for every salt.
    private static bool MayNotDissolve(Crystal oxide, Crystal[] crystals, Interactions interactions)
    {
        if (!oxide.IsSalt || !oxide.IsOxide)
        {
            return false;
        }

        var salts = Array.FindAll(crystals, other => !Miscibility.AreAlike(other.Substance, oxide.Substance));
        return Array.Exists(salts, salt => salt.Melting.Value < oxide.Melting.Value)
            && !Array.Exists(salts, salt => interactions.IsOnRecord(salt, oxide));
    }

    private static Answer? LiquidusBesideFillers(MixtureParts parts)
    {
        var members = parts.FirstToMelt();
        if (!Of(members.Select(part => part.Data)).TryGet(out var system, out _))
        {
            return null;
        }

        var liquidus = system.Liquidus(system.SharesOf(members.Select(part => part.Moles)));
        var rest = parts.All.Except(members).Select(part => part.Substance.Name).Listed();
        var warning = new Warning(
            WarningKind.Filler,
            $"This is where the rest melts, with {rest} taken not to dissolve."
        );
        return parts.StayApartFrom(members, liquidus.Value) ? liquidus.Warn([warning]) : null;
    }

    private static Interval Within(double halfWidth) => Interval.Between(-halfWidth, halfWidth);

    private Answer FindEutectic()
    {
        var kelvin = Diagram.Lowest.Kelvin;
        var ofInputs = IsMeasured
            ? Interval.NoError
            : ErrorOfInputs(kelvin, other => other.LowestNear(Diagram.Lowest).Kelvin);
        var figure = Crystals switch
        {
            _ when IsOfSalts && Crystals.Any(crystal => crystal.IsOxide) => "mean-oxides",
            _ when Crystals.Any(crystal => crystal.Melting.Source == ValueSource.Estimated) => "mean-estimated",
            [_, _] => "mean-pair",
            _ => "mean-several",
        };
        var answer = AnswerOf(kelvin, ofInputs.PlusIndependent(Within(kelvin * Scatter)), "eutectic", figure);
        return answer with
        {
            Accuracy = IsMeasured ? "fitted to the measured eutectic" : answer.Accuracy,
            Warnings = new DiagramWarnings(this).OfEutectic(),
        };
    }

    /// <summary>What the errors of the interactions and of the components' melting points do to a temperature.</summary>
    private Interval ErrorOfInputs(double kelvin, Func<Diagram, double> kelvinIn)
    {
        return Spread(_withOtherAffinities).PlusIndependent(Spread(_withOtherMeltingPoints));

        Interval Spread(Diagram[] others)
        {
            var changes = others.Select(other => kelvinIn(other) - kelvin).Append(0).ToList();
            return Interval.Between(changes.Min(), changes.Max());
        }
    }

    private Answer AnswerOf(double kelvin, Interval error, string term, string figure) =>
        new(kelvin, Split: null, [new(term, 1, kelvin)])
        {
            Bounds = Interval.Between(
                Math.Max(kelvin + error.Low!.Value, DiagramRules.Of("deepest") * kelvin),
                kelvin + error.High
            ),
            MethodName = MethodName,
            Source = ValueSource.Estimated,
            Accuracy = IsOfSalts
                ? $"{Interactions.ErrorOf(figure).Text("F0")} K mean error on unseen measurements"
                : "the ideal law; no measurements calibrate its interval",
            IsComplete = true,
        };
}
