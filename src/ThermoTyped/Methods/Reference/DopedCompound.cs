namespace ThermoTyped;

/// <summary>
/// The values of a compound that lies near tabulated ones: each host's own plus the estimated change, which passes into
/// the plain estimate as the dose grows.
/// </summary>
internal sealed class DopedCompound(Substance substance, Host[] hosts)
{
    /// <summary>The heats of its hosts' transitions, which fade with the dose, and their temperatures in K.</summary>
    public IEnumerable<(double Kelvin, Answer Heat)> Transitions =>
        from host in hosts
        where host.WeightOfPhases > 0
        from transition in new TabulatedAnswers(host.Substance).Transitions(host.Tables)
        let whole = transition.Heat.Times(host.Multiple)
        let faded = whole.Times(host.WeightOfPhases)
        let bounds = faded.Bounds.Toward(whole.Bounds.Hull(Interval.NoError), Math.Min(1, 3 * host.Dose / Host.Reach))
        select (
            transition.Kelvin,
            faded.Warn(host.Warning) with
            {
                Source = ValueSource.Estimated,
                Bounds = bounds.Hull(faded.Bounds),
            }
        );

    /// <param name="property">Of a solid or a liquid, or of its melting.</param>
    /// <param name="own">The plain estimate.</param>
    /// <param name="known">Gives a host's value, from the tables if they have it.</param>
    /// <param name="estimated">Gives the plain estimate for another compound.</param>
    public Answer Answer(
        Property property,
        Answer own,
        Func<Substance, Result<Answer>> known,
        Func<Substance, Result<Answer>> estimated
    )
    {
        var value = own.Value;
        var error = own.Error;
        var used = new List<(Host Host, Answer Answer)>();
        foreach (var host in hosts)
        {
            if (!known(host.Substance).TryGet(out var tabulated, out _) || tabulated.State != own.State)
            {
                continue;
            }

            var multiple = property.IsPerMole ? host.Multiple : 1;
            var change = estimated(host.Trace).TryGet(out var plain, out _) ? own.Value - plain.Value : 0;
            value += host.Weight * ((multiple * tabulated.Value) + change - own.Value);
            error = error.Toward(tabulated.Error.Times(multiple), host.Share * (1 - (host.Dose / Host.Reach)));
            used.Add((host, tabulated));
        }

        if (used is not [var nearest, ..] || !property.Errors.Admits(value))
        {
            return own;
        }

        // A dopant lowers the melting point, and so takes the melt a little below the start of its table.
        var ofHost = nearest.Answer.Warnings.Where(warning =>
            warning.Kind != WarningKind.BeyondTable || nearest.Answer.Source != ValueSource.Tabulated
        );
        return own.ByMethodsOf([nearest.Answer, own]).Warn(nearest.Host.Warning).Warn(ofHost) with
        {
            Value = value,
            Contributions = own.Contributions.Append(
                new($"as known for {nearest.Host.Substance}", nearest.Host.Weight, value - own.Value)
            ),
            Bounds = error.Plus(value),
            RestsOnTable = nearest.Answer.RestsOnTable && nearest.Host.Weight > 0.5,
            Errors = null,
            Accuracy = $"from the value of {nearest.Host.Substance} and the estimated change",
        };
    }

    /// <summary>The same for a whole curve of Cp.</summary>
    public Segment[] Curve(
        Segment[] own,
        Func<Substance, Result<Segment[]>> known,
        Func<Substance, Result<Segment[]>> estimated
    )
    {
        var total = own;
        foreach (var host in hosts)
        {
            if (!known(host.Substance).TryGet(out var tabulated, out _))
            {
                continue;
            }

            total = Segment.Sum(total, tabulated, host.Weight * host.Multiple);
            total = Segment.Sum(total, estimated(host.Trace).TryGet(out var plain, out _) ? plain : own, -host.Weight);
        }

        return total.Length > 0 ? total : own;
    }

    /// <summary>At a small dose it melts, boils or decomposes where its host does, as a substance that is known in part.</summary>
    public Tabulation Tabulation(string table, Func<double?> meltingPoint)
    {
        if (hosts is not [{ WeightOfPhases: > 0.5, Tables: var known }, ..])
        {
            return new([]) { Hosts = hosts };
        }

        TabulatedPhase?[] rows =
        [
            known.MeltingPoint is null && known.LimitedSolid?.StableTo is { } limit
                ? new(StateOfMatter.Solid.Word(), []) { StableTo = limit }
                : null,
            known.MeltingPoint is not null && meltingPoint() is { } melting
                ? new(StateOfMatter.Liquid.Word(), []) { EntryTemperature = Math.Round(melting, 2) }
                : null,
            known.BoilingPoint is { } boiling ? new(StateOfMatter.Gas.Word(), []) { EntryTemperature = boiling } : null,
        ];
        var entry = new TabulatedSubstance(
            substance.Name,
            isSmiles: false,
            counts: [],
            [.. rows.OfType<TabulatedPhase>()]
        );
        var phases = Array.ConvertAll(entry.Phases, row => new ScaledPhase(entry, row, multiple: 1)
        {
            Table = table,
            IsBuiltIn = true,
        });
        return new(phases.Length > 0 ? [phases] : []) { Hosts = hosts };
    }
}
