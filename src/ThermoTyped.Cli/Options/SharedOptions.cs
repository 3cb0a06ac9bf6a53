namespace ThermoTyped.Cli;

/// <summary>Ways to add and read options, and the single options that several commands have.</summary>
internal static class SharedOptions
{
    public static Option<T> AddOption<T>(this Command command, string name, string meaning, string? valueName = null)
    {
        var option = new Option<T>(name) { Description = meaning, HelpName = valueName };
        command.Add(option);
        return option;
    }

    public static Argument<T> AddArgument<T>(this Command command, string name, string meaning, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = meaning, Arity = arity };
        command.Add(argument);
        return argument;
    }

    public static OutputOption AddOutput(this Command command) =>
        new(command, "--output", "A file to write in place of stdout. It is replaced only on success");

    public static Option<bool> AddPerKilogram(this Command command, string meaning) =>
        command.AddOption<bool>("--per-kilogram", meaning);

    /// <summary>The format that was named, or else the one that the output's name says.</summary>
    public static ReportFormat ReadFor(
        this ChoiceOption<ReportFormat> option,
        OutputOption output,
        ParseResult parsed,
        Terminal terminal
    )
    {
        var format = option.Read(
            parsed,
            unlessGiven: output.Named(parsed) switch
            {
                FileKind.Csv => "csv",
                FileKind.Json => "json",
                _ => null,
            }
        );
        output.Read(
            parsed,
            terminal,
            format switch
            {
                ReportFormat.Csv => FileKind.Csv,
                ReportFormat.Json => FileKind.Json,
                _ => FileKind.Text,
            }
        );
        return format;
    }

    public static ChoiceOption<ReportFormat> AddReportFormat(this Command command) =>
        new(
            command,
            "--format",
            "How to print",
            ("text", ReportFormat.Text),
            ("json", ReportFormat.Json),
            ("csv", ReportFormat.Csv)
        );

    public static Option<string[]> AddTemperatures(this Command command) =>
        command.AddOption<string[]>(
            "--temperature",
            "One (500, 227C, 440F), several (\"300 400\") or a range (300:600:50) [default: 298.15]",
            "T"
        );

    /// <summary>In K. It is empty if none was given.</summary>
    public static List<double> ReadTemperatures(this ParseResult parsed, Option<string[]> option) =>
        [.. parsed.ReadAll(option, TemperatureList.Read).SelectMany(list => list)];

    /// <summary>One temperature in K, or null if none was given.</summary>
    public static double? ReadKelvin(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? option.Read(text, given => Units.Kelvin.Read(given)) : null;

    public static Option<bool> AddExtrapolate(this Command command) =>
        command.AddOption<bool>("--extrapolate", "Answer beyond a method's range, with a warning");

    public static Option<bool> AddDetails(this Command command, string what) =>
        command.AddOption<bool>("--details", $"Also show {what}");

    public static Option<bool> AddUnbalanced(this Command command) =>
        command.AddOption<bool>("--allow-unbalanced", "Accept explicit splits that have a net charge");

    public static Option<string> AddMeasured(this Command command) =>
        command.AddOption<string>("--measured", "The column of measured values [default: measured]", "column");

    public static Option<string[]> AddTransitions(this Command command) =>
        command.AddOption<string[]>(
            "--transition",
            "A transition of the solid, as in 549K:3.9kJ/mol. It may be repeated",
            "T:H"
        );

    /// <summary>Every value of an option that may be repeated.</summary>
    public static string[] All(this ParseResult parsed, Option<string[]> option) => parsed.GetValue(option) ?? [];

    /// <summary>Reads each value of an option that may be repeated.</summary>
    public static List<T> ReadAll<T>(this ParseResult parsed, Option<string[]> option, Func<string, T> read) =>
        [.. parsed.All(option).Select(text => option.Read(text, read))];

    /// <summary>Reads an option's text. If that fails, the error names the option.</summary>
    public static T Read<T>(this Option option, string text, Func<string, T> read)
    {
        try
        {
            return read(text);
        }
        catch (InputException bad)
        {
            throw new UsageException($"{option.Name}: {bad.Message}");
        }
    }

    /// <summary>The choice that the text names, in any case and with or without its hyphens.</summary>
    public static T Choose<T>(this Option option, string text, IEnumerable<T> choices)
        where T : notnull
    {
        var letters = Names.Letters(text.Replace('ø', 'o'));
        foreach (var choice in choices)
        {
            if (Names.Letters($"{choice}") == letters)
            {
                return choice;
            }
        }

        throw new UsageException($"{option.Name} takes {string.Join(", ", choices)}; not '{text}'.");
    }
}
