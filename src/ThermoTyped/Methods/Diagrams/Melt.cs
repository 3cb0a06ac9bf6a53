namespace ThermoTyped;

/// <summary>One term of a melt's excess Gibbs energy: so many J per equivalent, times the shares of these components.</summary>
/// <param name="Joules">Its coefficient.</param>
/// <param name="Members">Their places, of which one may come twice.</param>
internal readonly record struct Interaction(double Joules, int[] Members)
{
    /// <summary>The terms of a pair or a triple. Each tilt favours one member, and the last one's balances the others'.</summary>
    /// <param name="members">Their places.</param>
    /// <param name="level">In kJ per equivalent.</param>
    /// <param name="tilts">The same, for all members but the last.</param>
    public static IEnumerable<Interaction> Among(int[] members, double level, params double[] tilts)
    {
        double[] all = tilts.Length == 0 ? [] : [.. tilts, -tilts.Sum()];
        var tilted = all.Zip(members, (tilt, member) => new Interaction(1000 * tilt, [.. members, member]));
        return tilted.Prepend(new(1000 * level, members));
    }
}

/// <summary>
/// A liquid whose cations mix at random among themselves, as its anions do, which is Temkin's model. Molecules mix as
/// the ions of one kind would. Shares are of the equivalents, and none is zero.
/// </summary>
internal sealed class Melt
{
    private readonly Interaction[] _interactions;

    // Each component's particles, and the logarithm of their product in its own pure liquid.
    private readonly Particle[][] _particles;
    private readonly double[] _alone;
    private readonly int _kinds;

    public Melt(Crystal[] crystals, IEnumerable<Interaction> interactions)
    {
        var ions = crystals.SelectMany(crystal => crystal.Ions.Select(ion => ion.Part.Key)).Distinct().ToList();
        _interactions = [.. interactions];
        _kinds = ions.Count + crystals.Length;
        _particles = [.. crystals.Select(ParticlesOf)];
        _alone = Array.ConvertAll(_particles, own =>
            own.Sum(particle =>
                particle.Count
                * Math.Log(particle.Count / own.Where(other => other.Side == particle.Side).Sum(other => other.Count))
            )
        );

        Particle[] ParticlesOf(Crystal crystal, int place) =>
            crystal.IsSalt
                ? Array.ConvertAll(crystal.Ions, ion => new Particle(
                    ions.IndexOf(ion.Part.Key),
                    Side: ion.Part.Valence > 0 ? 0 : 1,
                    ion.Count / crystal.Equivalents
                ))
                : [new(ions.Count + place, Side: 0, Count: 1)];
    }

    /// <summary>What dissolving adds to each component's heat and entropy of melting. </summary>
    public Crossing[] Dissolving(double[] shares)
    {
        var amounts = new double[_kinds];
        var sides = new double[2];
        for (var place = 0; place < shares.Length; place++)
        {
            foreach (var (kind, side, count) in _particles[place])
            {
                amounts[kind] += shares[place] * count;
                sides[side] += shares[place] * count;
            }
        }

        var excess = Excess(shares);
        var added = new Crossing[shares.Length];
        for (var place = 0; place < shares.Length; place++)
        {
            var logActivity = -_alone[place];
            foreach (var (kind, side, count) in _particles[place])
            {
                logActivity += count * Math.Log(amounts[kind] / sides[side]);
            }

            added[place] = new(excess[place], -Physics.GasConstant * logActivity);
        }

        return added;
    }

    /// <summary>Each component's partial excess Gibbs energy.</summary>
    private double[] Excess(double[] shares)
    {
        var excess = new double[shares.Length];
        var ofAll = 0.0;
        foreach (var (joules, members) in _interactions)
        {
            var term = joules;
            foreach (var member in members)
            {
                term *= shares[member];
            }

            ofAll -= (members.Length - 1) * term;
            foreach (var member in members)
            {
                excess[member] += term / shares[member];
            }
        }

        return Array.ConvertAll(excess, own => own + ofAll);
    }

    /// <summary>So many of one kind of ion or molecule in an equivalent. Anions are on side 1.</summary>
    private readonly record struct Particle(int Kind, int Side, double Count);
}
