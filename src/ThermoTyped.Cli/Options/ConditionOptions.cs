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
        Field.Density,
        Field.SolidDensity,
        Field.LiquidDensity,
        .. Field.Transport,
        Field.SymmetryNumber,
        Field.Flexibility,
    ];

    private readonly Dictionary<Field, Option<string[]>> _numbers = Fields.ToDictionary(
        field => field,
        field => command.AddOption<string[]>(Flags.NameOf(field), Flags.HelpFor(field), "value")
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
        var defaults = _defaults.Read(parsed) with
        {
            Transitions = parsed.ReadAll(_transitions, CompositeValues.Transition),
        };
        var values = new FieldValues(Fields, field => ReadValue(parsed, field, substance));
        var conditions = values.ApplyTo(defaults, substance);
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

    private FieldValue ReadValue(ParseResult parsed, Field field, Substance substance)
    {
        var option = _numbers[field];
        var texts = parsed.All(option);
        var given = option.ReadOne(field, texts);
        if (given.Number is not null && field == Field.LiquidDensity)
        {
            throw new UsageException($"{option.Name} needs its temperature here, as in 1900@600K.");
        }

        // The estimator takes a density only as a point.
        var isBareDensity = given.Number is not null && (field == Field.Density || field == Field.SolidDensity);
        return isBareDensity
            ? new(Number: null) { Points = [new(given, Temperature.Standard.Kelvin)] }
            : option.Read(string.Join(";", texts), _ => given.For(substance));
    }
}
