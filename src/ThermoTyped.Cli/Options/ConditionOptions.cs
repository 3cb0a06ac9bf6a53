namespace ThermoTyped.Cli;

/// <summary>Everything that a user may know of one compound, for an estimate.</summary>
internal sealed class ConditionOptions(Command command)
{
    private static readonly Field[] Fields =
    [
        Field.MeltingPoint,
        Field.BoilingPoint,
        Field.CriticalTemperature,
        Field.FusionEnthalpy,
        Field.VaporizationEnthalpy,
        Field.SublimationEnthalpy,
        Field.MeasuredAt,
        Field.SolidHeatCapacity,
        Field.LiquidHeatCapacity,
        Field.SymmetryNumber,
        Field.Flexibility,
    ];

    private readonly Option<string>[] _numbers = Array.ConvertAll(Fields, field =>
        command.AddOption<string>(Flags.NameOf(field), Flags.HelpFor(field), "value")
    );
    private readonly Option<string[]> _transitions = command.AddTransitions();
    private readonly DefaultConditionOptions _defaults = new(command);
    private readonly Option<string> _antoine = command.AddOption<string>(
        "--antoine",
        "Constants of log p = A - B/(T + C), for the vaporization enthalpy at --measured-at: "
            + "\"A B C log10|ln K|C\". The unit of p does not matter",
        "constants"
    );

    /// <summary>Values per mass are of the substance.</summary>
    public Conditions Read(ParseResult parsed, Substance substance)
    {
        var conditions = _defaults.Read(parsed) with
        {
            Transitions = parsed.ReadAll(_transitions, CompositeValues.Transition),
        };
        foreach (var (field, option) in Fields.Zip(_numbers))
        {
            if (parsed.GetValue(option) is { } text)
            {
                conditions = option
                    .Read(text, given => FieldValue.Read(field, given).For(substance))
                    .ApplyTo(conditions, field);
            }
        }

        if (parsed.GetValue(_antoine) is not { } constants)
        {
            return conditions;
        }

        if (conditions.VaporizationEnthalpy is not null)
        {
            throw new UsageException("Give --antoine or --vaporization-enthalpy, not both.");
        }

        var antoine = _antoine.Read(constants, CompositeValues.Antoine);
        return conditions with { VaporizationEnthalpy = Chickos.VaporizationEnthalpy(antoine, conditions.MeasuredAt) };
    }
}
