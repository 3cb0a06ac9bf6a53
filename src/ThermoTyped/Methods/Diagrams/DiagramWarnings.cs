namespace ThermoTyped;

/// <summary>Says what a phase diagram rests on, and what it cannot see. Each is worked out only if it is read.</summary>
internal sealed class DiagramWarnings(MeltingSystem system)
{
    /// <summary>A component with less than this share is as good as absent.</summary>
    public const double Trace = 0.005;

    private const double NotableMiss = 0.04;

    // A crystal with less than this share of its main component is called a solid solution.
    private const double Pure = 0.9;

    public IEnumerable<Warning> OfLiquidus(FirstSolid first, double solidus)
    {
        var main = system.Crystals[first.Main].Substance.Name;
        var solid = first.Shares[first.Main] < Pure ? $"a solid solution that is richest in {main}" : main;
        yield return new(
            WarningKind.Liquidus,
            $"The liquidus is {first.Kelvin.Text("F0")} K, where {solid} freezes out first. The solidus is {solidus.Text("F0")} K."
        );
        foreach (var warning in OfModel(first.Kelvin))
        {
            yield return warning;
        }
    }

    public IEnumerable<Warning> OfEutectic()
    {
        var (kelvin, shares) = system.Diagram.Lowest;
        var absent = system.Crystals.Where((_, place) => shares[place] < Trace).ToList();
        if (absent.Count > 0)
        {
            yield return new(
                WarningKind.NoEutectic,
                $"The lowest-melting composition has next to no {Names(absent, "or")}."
            );
        }

        foreach (var warning in OfModel(kelvin))
        {
            yield return warning;
        }
    }

    private static string Names(IEnumerable<Crystal> crystals, string joint = "and") =>
        crystals.Select(crystal => crystal.Substance.Name).Listed(joint);

    private static string Systems(IEnumerable<IEnumerable<Crystal>> sets) =>
        sets.Select(set => string.Join("-", set.Select(crystal => crystal.Substance.Name))).Listed();

    private static List<Warning> OfComponent(Crystal crystal, double kelvin)
    {
        var name = crystal.Substance.Name;
        var melting = crystal.Melting;
        var own = crystal
            .Substance.ReadingWarnings.Union(melting.TypedWarnings)
            .Select(warning => warning.OfComponent(name))
            .ToList();
        if (melting.Source == ValueSource.Estimated)
        {
            own.Add(EstimatedMelting.Warning(melting).OfComponent(name));
        }

        if (crystal.BoilingPoint is { } boiling && boiling < kelvin)
        {
            own.Add(
                new(
                    WarningKind.PastBoiling,
                    $"{name} alone boils or sublimes at {boiling.Text("F0")} K, so it may leave an open melt."
                )
            );
        }

        return own;
    }

    private IEnumerable<Warning> OfModel(double kelvin)
    {
        Warning[] ofMolecules =
        [
            new(
                WarningKind.NotIdeal,
                "The molecules are taken to mix ideally, and to freeze out as pure crystals. Unlike ones melt higher than that, and hydrogen bonds between them may take it far lower."
            ),
        ];
        var ofComponents = system.Crystals.SelectMany(crystal => OfComponent(crystal, kelvin));
        return (system.IsOfSalts ? OfSalts() : ofMolecules).Concat(ofComponents);
    }

    private IEnumerable<Warning> OfSalts()
    {
        var unstable = system
            .Pairs.Where(pair => pair.Pair.HeatOfExchange < -DiagramRules.Of("unstable"))
            .Select(pair => pair.Salts)
            .ToList();
        if (unstable.Count > 0 && !system.IsMeasured)
        {
            yield return new(
                WarningKind.ExchangesIons,
                $"The salts of {Systems(unstable)} probably exchange their ions. The crossed salts then freeze out, and the diagram leaves them out."
            );
        }

        var compounding = system
            .Pairs.Where(pair => pair.Pair.ChanceOfCompounds > 0.5)
            .Select(pair => pair.Salts)
            .ToList();
        if (compounding.Count > 0)
        {
            yield return new(
                WarningKind.FormsCompounds,
                $"Compounds probably form in {Systems(compounding)}. The model cannot see them, or the further eutectics between them, so its interval is wider."
            );
        }

        var measured = system.Affinities.FindAll(affinity => affinity.IsMeasured);
        if (measured.Count > 0)
        {
            yield return new(
                WarningKind.Interactions,
                $"The interactions reproduce the measured eutectic of {Systems(measured.Select(system.SaltsOf))}."
            );
        }

        if (system.ShareMiss > NotableMiss)
        {
            yield return new(
                WarningKind.RoughEstimate,
                $"The model has the eutectic's temperature right, but its composition is {(100 * system.ShareMiss).Text("F0")} mol % from the one that was reported."
            );
        }

        var predicted = system.Affinities.FindAll(affinity => affinity is { IsMeasured: false, Members.Length: 2 });
        if (predicted.Count > 0)
        {
            yield return new(
                WarningKind.Interactions,
                $"No eutectic is on record for {Systems(predicted.Select(system.SaltsOf))}, so that interaction is predicted. The model knows no compounds between the salts."
            );
        }
    }
}
