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

    /// <param name="parsed">The command line.</param>
    /// <param name="unlessGiven">A word that stands in for the default, if it is one of the choices.</param>
    public T Read(ParseResult parsed, string? unlessGiven = null)
    {
        var words = Array.ConvertAll(choices, choice => choice.Word);
        var word = _option.Choose(
            parsed.GetValue(_option) ?? Array.Find(words, known => known == unlessGiven) ?? words[0],
            words
        );
        return choices.Single(choice => choice.Word == word).Value;
    }
}
