namespace ThermoTyped;

/// <summary>Warns where a mixture is not the sum of its parts over a range. Temperatures are in K.</summary>
internal sealed class MixtureWarnings(MixtureParts parts, Journey journey)
{
    // A heat depends only on its two ends, so only the states there matter. A material's range matters throughout.
    private (double Cold, double Hot)[] Places =>
        journey.Start is null
            ? [(journey.Cold, journey.Hot)]
            : [(journey.Cold, journey.Cold), (journey.Hot, journey.Hot)];

    public IEnumerable<Warning> All(JointMelting? joint)
    {
        Warning?[] ofStates =
        [
            .. joint?.Warnings(journey) ?? [],
            OfMelting(joint),
            OfBoiling(),
            parts.WarningOfFreezing(journey.Cold),
            OfDrying(),
        ];
        var fillers = parts.All.Where(part => part.Role == PartRole.Filler);
        return ofStates.OfType<Warning>().Concat(fillers.Select(filler => filler.WarningOfFiller));
    }

    private static string Names(IEnumerable<MixturePart> parts) => parts.Select(part => part.Substance.Name).Listed();

    private Warning? OfMelting(JointMelting? joint)
    {
        if (AtAnyPlace(parts.MeltingTogether) is not { } alike || joint?.Members.Contains(alike[0]) == true)
        {
            return null;
        }

        var text =
            $"{Names(alike)} are each taken to melt at their own melting point. Together they may melt far below it, "
            + "and the heat of melting is then counted at the wrong temperature.";
        return new(WarningKind.ChangesTogether, text) { Remedy = Remedy.GiveMeltingPoint };
    }

    private Warning? OfBoiling() =>
        AtAnyPlace(parts.BoilingTogether) is { } liquids
            ? new(
                WarningKind.ChangesTogether,
                $"{Names(liquids)} are each taken to boil at their own boiling point. Together they boil over a range."
            )
            : null;

    private Warning? OfDrying()
    {
        var end = parts.EndOfSolution;
        var leftBehind = parts.All.FindAll(part => part.Role == PartRole.Solute && !(part.MeltsAt < end));
        if (leftBehind.Count == 0 || journey.Hot <= end)
        {
            return null;
        }

        var text =
            $"The water is taken to boil off at {end.Text()} K, though a solution boils higher. "
            + $"The heat that sets {Names(leftBehind)} free of it is not counted.";
        return new(WarningKind.ChangesTogether, text);
    }

    private MixturePart[]? AtAnyPlace(Func<double, double, MixturePart[]> find) =>
        Places.Select(place => find(place.Cold, place.Hot)).FirstOrDefault(found => found.Length > 0);
}
