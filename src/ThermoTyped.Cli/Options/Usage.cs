using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace ThermoTyped.Cli;

/// <summary>Finds what is wrong with a command line, including the slips that the parser lets pass.</summary>
internal static class Usage
{
    /// <summary>Null if nothing is wrong.</summary>
    /// <param name="parsed">What the parser made of the words.</param>
    /// <param name="words">The command line.</param>
    public static string? FindProblem(ParseResult parsed, IEnumerable<string> words)
    {
        var optionLike = words
            .TakeWhile(word => word != ShellWords.EndOfOptions)
            .Where(ShellWords.LooksLikeOption)
            .ToList();
        var problem = UnknownCommand(parsed) ?? MissingValue(parsed, optionLike) ?? UnknownOption(parsed, optionLike);
        return problem ?? (parsed.Action is ParseErrorAction ? parsed.Errors[0].Message : null);
    }

    private static string? UnknownCommand(ParseResult parsed)
    {
        var names = parsed.CommandResult.Command.Subcommands.Select(command => command.Name).ToList();
        if (names.Count == 0 || parsed.UnmatchedTokens is not [var word, ..] || ShellWords.LooksLikeOption(word))
        {
            return null;
        }

        var advice = Suggestion(word, names) ?? $" The commands are {string.Join(", ", names)}.";
        return $"There is no command '{word}'.{advice}";
    }

    // The parser would take the next option for the value, as in --output --extrapolate.
    private static string? MissingValue(ParseResult parsed, List<string> optionLike)
    {
        foreach (var given in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            if (given.Tokens.FirstOrDefault(token => optionLike.Contains(token.Value)) is { Value: var next })
            {
                var name = given.Option.Name;
                return $"{name} needs a value, and {next} looks like an option. If it is the value, write {name}={next}.";
            }
        }

        return null;
    }

    // The parser would take an option that it does not know for a formula or a file.
    private static string? UnknownOption(ParseResult parsed, List<string> optionLike)
    {
        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens);
        var unused = arguments.Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        if (unused.FirstOrDefault(optionLike.Contains) is not { } unknown)
        {
            return null;
        }

        var name = unknown.Split('=')[0];
        var known = parsed.CommandResult.Command.Options.Select(option => option.Name).ToList();
        return $"There is no option {name}.{Suggestion(name, known)}";
    }

    private static string? Suggestion(string typed, List<string> known) =>
        Names.Meant(typed, known) is { } meant ? $" Did you mean {meant}?" : null;
}
