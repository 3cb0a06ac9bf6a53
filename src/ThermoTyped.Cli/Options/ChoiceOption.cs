namespace ThermoTyped.Cli;

/// <summary>
/// An option that takes one of some words, each of which stands for a value. The first is the default.
/// </summary>
internal sealed class ChoiceOption<T>(
    Command command,
    string name,
    string meaning,
    params (string Word, T Value)[] choices
)
{
    private readonly Option<string> _option = command.AddOption<string>(
        name,
        $"{meaning} [default: {choices[0].Word}]",
        string.Join("|", choices.Select(choice => choice.Word))
    );

    public T Read(ParseResult parsed)
    {
        var word = _option.Choose(parsed.GetValue(_option) ?? choices[0].Word, choices.Select(choice => choice.Word));
        return choices.Single(choice => choice.Word == word).Value;
    }
}
