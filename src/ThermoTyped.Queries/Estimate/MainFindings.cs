namespace ThermoTyped.Queries;

/// <summary>Chooses what a short answer shows when the user has named no property.</summary>
/// <param name="data">The substance.</param>
/// <param name="kelvins">The temperatures that were asked.</param>
/// <param name="isAskedFor">Whether the user's inputs call for a property.</param>
internal sealed class MainFindings(SubstanceData data, List<double> kelvins, Func<Property, bool> isAskedFor)
{
    private static readonly Property[] OfMelting = [Property.MeltingPoint, Property.Solidus, Property.FusionEnthalpy];

    /// <summary>As in "solid at 300 to 500 K", for each run of the temperatures in one state. A fluid's boiling point follows.</summary>
    public IEnumerable<string> States()
    {
        var runs = new List<(string State, double From, double To)>();
        foreach (var kelvin in kelvins.Order())
        {
            var state = StateAt(kelvin);
            if (runs is [.., var last] && last.State == state)
            {
                runs[^1] = last with { To = kelvin };
            }
            else
            {
                runs.Add((state, kelvin, kelvin));
            }
        }

        foreach (var (state, from, to) in runs.Where(run => run.State.Length > 0))
        {
            yield return $"{state} at {(from == to ? "" : $"{from.Full()} to ")}{to.Full()} K";
        }

        var isFluid = kelvins.Exists(kelvin =>
            data.States.Tabulated(kelvin) is StateOfMatter.Liquid or StateOfMatter.Gas
        );
        if (isFluid && data.BoilingPoint is { } boiling)
        {
            yield return $"{(data.States.Sublimes ? "sublimes" : "boils")} at about {boiling.Fixed(0)} K";
        }
    }

    /// <summary>The values of the states that it is in, its melting and its melt's Cp. The order is that of a data sheet.</summary>
    public List<AnsweredFinding> Among(List<AnsweredFinding> answers)
    {
        var hasHeatOfMelting = answers.Exists(answer => answer.Finding.Property == Property.FusionEnthalpy);
        return
        [
            .. answers
                .Where(answer => IsMain(answer.Finding, hasHeatOfMelting))
                .OrderBy(answer => Rank(answer.Finding.Property)),
        ];
    }

    private static int Rank(Property property) =>
        property switch
        {
            { IsHeatCapacity: true } => 0,
            { IsDensity: true } => 1,
            { IsTransport: true } => 2,
            _ => Array.IndexOf(OfMelting, property) is >= 0 and var place ? 3 + place : 3 + OfMelting.Length,
        };

    private bool IsMain(Finding finding, bool hasHeatOfMelting)
    {
        var property = finding.Property;
        if (property == Property.FusionEntropy)
        {
            return !hasHeatOfMelting;
        }

        if (isAskedFor(property) || property == Property.MixedHeatCapacity)
        {
            return true;
        }

        // The crystal's standard values say nothing of a named mixture that is liquid at room temperature.
        var isOfCrystalAtRoom = !property.ReadsTemperature && finding.Estimate?.Answer.State == StateOfMatter.Solid;
        if (isOfCrystalAtRoom && data.NamedMeltingPoint < Physics.StandardKelvin)
        {
            return false;
        }

        // A melt's Cp is shown where it melts, and not at a temperature at which it is something else.
        if (property.IsHeatCapacity)
        {
            var state =
                finding.Kelvin is { } asked && kelvins.Contains(asked) ? data.States.Likely(asked) : StateOfMatter.None;
            return state == StateOfMatter.None || state == property.State || !data.Method.HasTables;
        }

        // The density of a melt that was not asked about, and what follows from the other values, can wait.
        var isOfOtherState = property.IsDensity && finding.Kelvin is { } kelvin && !kelvins.Contains(kelvin);
        return !isOfOtherState && property.Dimension != Dimension.Diffusivity;
    }

    private string StateAt(double kelvin)
    {
        var states = data.States;
        if (!data.Method.HasTables)
        {
            return "";
        }

        if (states.IsMixed(kelvin))
        {
            return data.Parts.StatesAt(kelvin).Words();
        }

        var stated = data.Substance.StatedPhase;
        var known = new[] { stated, states.Settled(kelvin) }.FirstOrDefault(
            state => state != StateOfMatter.None,
            StateOfMatter.None
        );
        if (known != StateOfMatter.None)
        {
            return known.Word();
        }

        return states.Likely(kelvin) is var likely and not StateOfMatter.None
            ? $"probably {likely.Word()}"
            : "solid or liquid";
    }
}
