namespace ThermoTyped.Cli;

/// <summary>What holds for every question of a command: extrapolation, and a gas's pressure and family.</summary>
internal sealed class DefaultConditionOptions(Command command)
{
    private readonly Option<bool> _extrapolate = command.AddExtrapolate();
    private readonly ChoiceOption<StandardPressure> _pressure = new(
        command,
        "--pressure",
        "The reference of a gas's entropy",
        ("1atm", StandardPressure.OneAtmosphere),
        ("1bar", StandardPressure.OneBar)
    );
    private readonly Option<string> _family = command.AddOption<string>(
        "--family",
        $"A gas's family, to overrule Stølevik's rule: {string.Join(", ", Enum.GetNames<GasFamily>())}",
        "name"
    );

    public Conditions Read(ParseResult parsed) =>
        new()
        {
            Extrapolate = parsed.GetValue(_extrapolate),
            Pressure = _pressure.Read(parsed),
            GasFamily = parsed.GetValue(_family) is { } name ? _family.Choose(name, Enum.GetValues<GasFamily>()) : null,
        };
}
