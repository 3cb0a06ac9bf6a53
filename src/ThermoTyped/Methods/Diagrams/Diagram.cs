namespace ThermoTyped;

/// <summary>A melt's shares of its equivalents, and its liquidus in K.</summary>
internal readonly record struct DiagramPoint(double Kelvin, double[] Shares);

/// <summary>Where a melt of some components starts to freeze, and where it freezes last. Shares are of the equivalents.</summary>
internal sealed class Diagram
{
    // The search for the lowest point takes this many steps per component, which shrink to a hundred-thousandth.
    private const int StepsPerComponent = 70;
    private const double LastStep = 1e-5;

    private const double Trace = 1e-10;

    // A component with less than this share does not set the pace of that search alone.
    private const double Scarce = 0.02;

    // In J/K per equivalent. A salt that gains more by dissolving is too dilute to be the host of a solid solution.
    private const double TooDilute = 50;

    private readonly Melt _melt;
    private readonly SolidSolution[] _solutions;
    private readonly double[] _meltingPoints;
    private readonly Crossing[][] _forms;
    private readonly double _coldest;
    private readonly Lazy<DiagramPoint> _lowest;

    /// <param name="crystals">The components.</param>
    /// <param name="interactions">Between them, in the melt.</param>
    /// <param name="meltingPoints">In K, if they are not to be the components' own.</param>
    public Diagram(Crystal[] crystals, IEnumerable<Interaction> interactions, double[]? meltingPoints = null)
    {
        _melt = new(crystals, interactions);
        _solutions = SolidSolution.AllAmong(crystals);
        _meltingPoints = meltingPoints ?? Array.ConvertAll(crystals, crystal => crystal.Melting.Value);
        _forms = [.. crystals.Zip(_meltingPoints, (crystal, kelvin) => crystal.Forms(kelvin))];
        _coldest = DiagramRules.Of("deepest") * _meltingPoints.Min();
        _lowest = new(() => Starts().Select(Descend).MinBy(point => point.Kelvin));
    }

    /// <summary>The lowest-melting composition. A diagram may have several hollows, so each pair is searched too.</summary>
    public DiagramPoint Lowest => _lowest.Value;

    private IEnumerable<int> Places => Enumerable.Range(0, _forms.Length);

    /// <summary>Each keeps a trace, since a salt that was not put in still freezes out of a melt that has its ions.</summary>
    public static double[] Normalised(double[] amounts)
    {
        var total = amounts.Sum();
        return Array.ConvertAll(amounts, amount => Math.Max(Trace, amount / total));
    }

    /// <summary>The lowest point of a diagram that is much like one whose lowest point is known, which is quicker to find.</summary>
    public DiagramPoint LowestNear(DiagramPoint known) =>
        _forms.Length == 2
            ? Lowest
            : Starts().Take(1).Append(known.Shares).Select(Descend).MinBy(point => point.Kelvin);

    public FirstSolid Liquidus(double[] shares)
    {
        var added = _melt.Dissolving(shares);
        var first = new FirstSolid(0, shares);
        for (var place = 0; place < shares.Length; place++)
        {
            var solid = Freezing(place, shares, added);
            first = solid.Kelvin > first.Kelvin ? solid : first;
        }

        return first;
    }

    private FirstSolid Freezing(int place, double[] shares, Crossing[] added)
    {
        var kelvin = _coldest;
        foreach (var form in _forms[place])
        {
            kelvin = Math.Max(kelvin, Sum(form, added[place]).Kelvin);
        }

        var pure = new FirstSolid(kelvin, new double[shares.Length]);
        pure.Shares[place] = 1;

        // A melt that would freeze above its salt's own melting point has split into two liquids instead.
        var first = pure with { Kelvin = Math.Min(kelvin, _meltingPoints[place]) };
        foreach (var solution in _solutions)
        {
            if (added[place].Entropy < TooDilute && Array.IndexOf(solution.Members, place) >= 0)
            {
                var mixed = solution.Enrich(pure, CrossingOf);
                var capped = Math.Min(mixed.Kelvin, Hottest(solution));
                first = capped > first.Kelvin ? mixed with { Kelvin = capped } : first;
            }
        }

        return first;

        double Hottest(SolidSolution solution) =>
            solution.Members.Max(member => shares[member] > Trace ? _meltingPoints[member] : _meltingPoints[place]);

        Crossing CrossingOf(int component, double at)
        {
            var stable = _forms[component][0];
            foreach (var form in _forms[component])
            {
                stable = form.Drive(at) > stable.Drive(at) ? form : stable;
            }

            return Sum(stable, added[component]);
        }
    }

    private static Crossing Sum(Crossing first, Crossing second) =>
        new(first.Heat + second.Heat, first.Entropy + second.Entropy);

    private IEnumerable<double[]> Starts()
    {
        double[] even = [.. Places.Select(_ => 1.0 / _forms.Length)];
        var pairs = _forms.Length > 2 ? Places.ToList().Choose(2) : [];
        return pairs
            .Select(pair => Normalised([.. Places.Select(place => pair.Contains(place) ? 1 : 0)]))
            .Prepend(even);
    }

    /// <summary>Goes down as a freezing melt does: it grows poorer in whatever its first solid is richer in.</summary>
    private DiagramPoint Descend(double[] start)
    {
        var steps = StepsPerComponent * start.Count(share => share > Trace);
        var lowest = new DiagramPoint(double.MaxValue, start);
        var shares = start;
        for (var count = 0; count <= steps; count++)
        {
            var solid = Liquidus(shares);
            lowest = solid.Kelvin < lowest.Kelvin ? new(solid.Kelvin, shares) : lowest;
            shares = Poorer(shares, solid.Shares, step: Math.Pow(LastStep, (double)count / steps));
        }

        return lowest;
    }

    private static double[] Poorer(double[] melt, double[] solid, double step)
    {
        var richness = new double[melt.Length];
        for (var place = 0; place < melt.Length; place++)
        {
            richness[place] = (solid[place] + Scarce) / (melt[place] + Scarce);
        }

        var least = richness.Min();
        var most = richness.Max();
        var poorer = (double[])melt.Clone();
        for (var place = 0; place < melt.Length && most > least; place++)
        {
            poorer[place] *= Math.Exp(-step * (richness[place] - least) / (most - least));
        }

        return Normalised(poorer);
    }
}
