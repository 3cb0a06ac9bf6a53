namespace ThermoTyped.Cli;

/// <summary>What the shares of a mixture measure, where its text does not say.</summary>
internal sealed class BasisOption(Command command)
{
    private readonly Option<string> _basis = command.AddOption<string>(
        "--by",
        "What a mixture's shares measure, unless it says mol% or wt% itself",
        "mole|mass"
    );

    public MixtureBasis? Read(ParseResult parsed)
    {
        if (parsed.GetValue(_basis) is not { } word)
        {
            return null;
        }

        return Names.Basis(word) ?? throw new UsageException("Give --by mole or --by mass.");
    }
}
