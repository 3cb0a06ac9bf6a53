namespace ThermoTyped;

/// <summary>
/// Where a compound's own gas reaches 1 bar, by the tables alone, and by which reaction. Temperatures are in K.
/// </summary>
/// <param name="Warning">What to say past that.</param>
/// <param name="Start">Above this it is warned of.</param>
internal sealed record Decomposition(Warning? Warning, double Start)
{
    // Hotter than this, evaporation and dissociation go first, and the tables are weakest.
    private const double Hottest = 2000;

    // No hydrate holds its water more loosely than water does, even if it has melted.
    private const double BoilingWater = 373.15;

    // A molten nitrate lasts about this much beyond its equilibrium, since it decomposes slowly.
    private const double LifeOfNitrate = 150;

    // What is not stable even at room temperature is held by something that the tables do not know.
    private static readonly Decomposition CannotTell = new(Warning: null, Start: 0);

    private static readonly object Owner = new();

    /// <summary>The warning for a solid or a liquid at a temperature, if it has decomposed there.</summary>
    public static Warning? WarningAt(double kelvin, Substance substance, MaterialOptions options)
    {
        if (kelvin <= Physics.StandardKelvin || substance.Salt is null)
        {
            return null;
        }

        // What a method only estimates says nothing of this, so only a user's tables are passed on.
        var tables = options.Methods.Where(method => method.HasTables && method != Method.Recommended).ToList();
        var found =
            tables.Count == 0
                ? substance.Recall<Found>(Owner) ?? substance.Keep(Owner, Find(substance, []))
                : Find(substance, tables);
        return kelvin > found.First?.Start ? found.First.Warning : null;
    }

    private static Found Find(Substance substance, List<Method> tables)
    {
        var options = new MaterialOptions { Methods = tables };
        var compound = substance.InState(StateOfMatter.None);
        if (!IsTabulated(compound))
        {
            return new(First: null);
        }

        var reactions = DecompositionProducts
            .Of(compound, IsTabulated)
            .Select(products => Balanced(compound, products, options));
        var found = reactions.OfType<Reaction>().Select(reaction => Of(reaction, compound)).OfType<Decomposition>();
        return new(found.MinBy(decomposition => decomposition.Start));

        bool IsTabulated(Substance species) =>
            options
                .DataOf(species)
                .Tables.All.Any(phase =>
                    phase is { State: not StateOfMatter.Gas, FormationEnthalpy: not null, Entropy: not null }
                );
    }

    private static Reaction? Balanced(Substance compound, Substance[] products, MaterialOptions options)
    {
        Substance[] species = [compound, .. products];
        var unbalanced = species.Select((each, place) => TermOf(each, isProduct: place > 0)).ToList();
        return Balancer.Balance(unbalanced).TryGet(out var terms, out _)
            ? new([.. species.Select((each, place) => (each, terms[place].Signed))], options)
            : null;

        static EquationTerm TermOf(Substance species, bool isProduct) =>
            new(
                new(Coefficient: null, species.Name, Position: 0, isProduct),
                species.Composition.Nuclides,
                Identity: species.Name
            );
    }

    private static Decomposition? Of(Reaction reaction, Substance compound)
    {
        if (!reaction.Curve.TryGet(out var curve, out _) || !curve.Species.TrueForAll(term => term.Curve.IsTabulated))
        {
            return null;
        }

        var isHydrate = DecompositionProducts.IsHydrate(compound);
        var cold = isHydrate ? BoilingWater : Physics.StandardKelvin;
        var hot = Math.Min(Hottest, curve.Covered);
        var startsAtOnce = hot > cold && Gibbs(cold) <= 0;
        if (startsAtOnce && !isHydrate)
        {
            return CannotTell;
        }

        var crossings = startsAtOnce ? [cold] : curve.SignChanges(Gibbs, cold, Math.Max(cold, hot));
        if (crossings is not [var kelvin, ..] || GasesAt(kelvin).Count == 0)
        {
            return null;
        }

        var gases = GasesAt(kelvin).Select(gas => gas.Curve.Substance.Name.Replace("(g)", ""));
        var text =
            $"{compound} gives off {gases.Listed()} above about {kelvin.Text("F0")} K, where that reaches 1 bar, and the heat of this "
            + $"is not counted. For that, ask for the equation \"{reaction}\".";
        var isMoltenNitrate =
            DecompositionProducts.IsNitrate(compound) && curve.Species[0].Curve.StateAt(kelvin) == StateOfMatter.Liquid;
        return new(
            new(WarningKind.Decomposes, text) { NamesSubstance = true },
            kelvin + (isMoltenNitrate ? LifeOfNitrate : 0)
        );

        List<SpeciesAmount> GasesAt(double at) =>
            curve.Species.FindAll(term => term.Moles > 0 && term.Curve.StateAt(at) == StateOfMatter.Gas);

        // Several gases share the 1 bar in the ratio in which they form.
        double Gibbs(double at)
        {
            var gases = GasesAt(at);
            var total = gases.Sum(gas => gas.Moles);
            return curve.Gibbs(at)
                + (Physics.GasConstant * at * gases.Sum(gas => gas.Moles * Math.Log(gas.Moles / total)));
        }
    }

    private sealed record Found(Decomposition? First);
}
