namespace ThermoTyped.Queries;

/// <summary>The lowest-melting mixture of some components, or a search among their pairs and triples.</summary>
internal sealed record EutecticQuery(List<Substance> Components, List<Method> Methods)
{
    // So many components have 9,880 triples.
    private const int MostScreened = 40;

    private Method Method => new MaterialOptions { Methods = Methods }.MethodFor(Property.MeltingPoint);

    /// <summary>Whether the model covers these components. It does not yet look for their eutectic.</summary>
    public static bool Covers(IEnumerable<Substance> components) =>
        MeltingSystem.Of(components.Select(part => Eutectic.DataOf(part, method: null))).Refusal is null;

    /// <exception cref="RefusalException">The model does not cover the components.</exception>
    public Eutectic Run() => Eutectic.Of(Components, Method);

    /// <summary>The pairs and triples whose eutectics lie between two temperatures in K, those that store most per kilogram first.</summary>
    /// <exception cref="RefusalException">The model does not cover the components.</exception>
    public List<Eutectic> Screen(double coldest, double hottest)
    {
        if (Components.Count is < 2 or > MostScreened)
        {
            throw new InputException($"A search takes 2 to {MostScreened.Text()} components.");
        }

        var method = Method;
        var crystals = MeltingSystem.CrystalsOf(Components.Select(part => Eutectic.DataOf(part, method))).Value;
        var interactions = Interactions.BuiltIn();
        var tried = crystals
            .Choose(2)
            .Concat(crystals.Choose(3))
            .Select(some => MeltingSystem.Of(some, interactions))
            .ToList();

        // Components that do not melt together have no eutectic to list, but one that is given twice is a slip.
        var refusals = tried.Select(system => system.Refusal).OfType<Refusal>().ToList();
        var slip = refusals.Find(refusal => refusal.Kind == RefusalKind.InvalidValue);
        Refusal.ThrowIfAny(refusals.Count == tried.Count ? refusals[0] : slip);

        var systems = tried.Where(system => system.Refusal is null).Select(system => system.Value).ToList();
        var found = systems.AsParallel().AsOrdered().Where(IsWanted).Select(system => new Eutectic(system)).ToList();
        return [.. found.OrderByDescending(eutectic => eutectic.EnthalpyOfMelting.ValuePerKilogram)];

        // One that needs next to none of a component is listed without that.
        bool IsWanted(MeltingSystem system) =>
            system.Diagram.Lowest is var (kelvin, shares)
            && kelvin >= coldest
            && kelvin <= hottest
            && shares.Min() >= DiagramWarnings.Trace;
    }
}
