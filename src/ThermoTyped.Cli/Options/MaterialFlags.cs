namespace ThermoTyped.Cli;

/// <summary>How to build materials. Each number is given once for all compounds, or once for each in order.</summary>
internal sealed class MaterialFlags(Command command, Field[] fields)
{
    private readonly Dictionary<Field, Option<string[]>> _numbers = fields.ToDictionary(
        field => field,
        field =>
            command.AddOption<string[]>(
                Flags.NameOf(field),
                $"{Flags.HelpFor(field)}; once, or once for each compound",
                "value"
            )
    );
    private readonly MethodOptions _methods = new(command);
    private readonly Option<string[]> _transitions = command.AddTransitions();
    private readonly Option<bool> _extrapolate = command.AddExtrapolate();

    /// <summary>What holds for every compound.</summary>
    public MaterialOptions ReadOptions(ParseResult parsed) =>
        new()
        {
            Methods = _methods.Read(parsed),
            Transitions = parsed.ReadAll(_transitions, CompositeValues.Transition),
            Extrapolate = parsed.GetValue(_extrapolate),
        };

    /// <summary>Refuses every value of one compound, since an equation has several, but for the fields that are named.</summary>
    public void CheckSuitsEquation(ParseResult parsed, params Field[] allowed)
    {
        var options = _numbers.Where(number => !allowed.Contains(number.Key)).Select(number => number.Value);
        if (options.Append(_transitions).FirstOrDefault(option => parsed.All(option).Length > 0) is { } given)
        {
            throw new UsageException(
                $"{given.Name} is for one compound. Give a species of an equation its own values with --table."
            );
        }
    }

    public List<GivenCompound> ReadValues(ParseResult parsed, List<Substance> compounds) =>
        [
            .. compounds.Select(
                (substance, index) => new GivenCompound(substance, ReadValues(parsed, index, compounds.Count))
            ),
        ];

    /// <summary>The numbers for a file of compounds, which can be given only once.</summary>
    public FieldValues ReadDefaults(ParseResult parsed) => ReadValues(parsed, index: 0, compounds: 1);

    private FieldValues ReadValues(ParseResult parsed, int index, int compounds) =>
        new(_numbers.Keys, field => ReadValue(parsed, field, index, compounds));

    private FieldValue ReadValue(ParseResult parsed, Field field, int index, int compounds)
    {
        var option = _numbers[field];
        var texts = parsed.All(option);
        if (texts.Length <= 1 || (compounds == 1 && texts.Any(field.IsGivenAsPoints)))
        {
            return option.ReadOne(field, texts);
        }

        if (texts.Length != compounds)
        {
            throw new UsageException($"Give {option.Name} once, or once for each of the {compounds} compounds.");
        }

        return option.ReadOne(field, [texts[index]]);
    }
}
