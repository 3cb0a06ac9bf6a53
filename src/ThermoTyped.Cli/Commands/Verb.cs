namespace ThermoTyped.Cli;

/// <summary>A command, and the options that several of them share.</summary>
internal abstract class Verb(string name, string summary, params string[] examples) : Command(name, summary)
{
    public string Examples =>
        $"\n\nExamples:\n{string.Join("\n", examples.Select(example => $"  thermotyped {Name} {example}"))}";

    public abstract int Run(ParseResult parsed, Terminal terminal);

    /// <summary>Says which rows were passed over, without flooding the terminal.</summary>
    protected static int ReportRows(Terminal terminal, string file, List<(int Line, string Error)> refused)
    {
        const int Shown = 20;
        foreach (var (line, error) in refused.OrderBy(row => row.Line).Take(Shown))
        {
            terminal.Report(
                error.StartsWith("Line ", StringComparison.Ordinal)
                    ? $"{file}, l{error[1..]}"
                    : $"{file}, line {line}: {error}"
            );
        }

        if (refused.Count > Shown)
        {
            terminal.Report($"{refused.Count - Shown} more rows were refused, {refused.Count} in all.");
        }

        return refused.Count == 0 ? Tool.Done : Tool.Refused;
    }

    protected static Method Offering(Method method, Property property) =>
        method.Properties.Contains(property)
            ? method
            : throw new UsageException(
                $"{method} does not estimate {property}. Use {string.Join(", ", Method.All.Where(other => other.Properties.Contains(property)))}."
            );

    protected static T Choose<T>(string option, string name, IEnumerable<T> choices, Func<T, string> nameOf) =>
        choices.Where(choice => Units.Letters(nameOf(choice)) == Units.Letters(name.Replace('ø', 'o'))).ToList()
            is [var found, ..]
            ? found
            : throw new UsageException($"{option} takes {string.Join(", ", choices.Select(nameOf))}; not '{name}'.");

    /// <summary>Reads an option's text, naming the option if it cannot.</summary>
    protected static T Read<T>(string option, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException bad)
        {
            throw new UsageException($"{option}: {bad.Message}");
        }
    }

    protected Func<ParseResult, T?> Add<T>(string option, string meaning, string? value = null, bool required = false)
    {
        var added = new Option<T>(option)
        {
            Description = meaning,
            HelpName = value,
            Required = required,
        };
        Add(added);
        return parsed => parsed.GetValue(added);
    }

    protected Func<ParseResult, T> AddArgument<T>(string argument, string meaning, ArgumentArity arity)
    {
        var added = new Argument<T>(argument) { Description = meaning, Arity = arity };
        Add(added);
        return parsed => parsed.GetValue(added)!;
    }

    /// <summary>One of some words. The first is the default.</summary>
    protected Func<ParseResult, string> AddChoice(string option, string meaning, params string[] choices)
    {
        var text = Add<string>(option, $"{meaning} [default: {choices[0]}]", string.Join("|", choices));
        return parsed => Choose(option, text(parsed) ?? choices[0], choices, choice => choice);
    }

    protected Func<ParseResult, double?> Add(Field field)
    {
        var text = Add<string>(
            field.Option,
            field.Units == Units.None ? field.Meaning : $"{field.Meaning}, in {field.Units.Examples}",
            "value"
        );
        return parsed => text(parsed) is { } given ? Read(field.Option, () => field.Units.Read(given)) : null;
    }

    protected Func<ParseResult, string?> AddOutput() =>
        Add<string>("--output", "A file to write in place of stdout. It is replaced only on success", "file");

    protected Func<ParseResult, Property> AddProperty()
    {
        var text = Add<string>("--property", string.Join(", ", Property.All), "name", required: true);
        return parsed => Choose("--property", text(parsed)!, Property.All, property => property.Name);
    }

    /// <summary>The tables given and then the methods named.</summary>
    protected Func<ParseResult, List<Method>> AddMethods()
    {
        var names = Add<string[]>("--method", string.Join(", ", Method.All), "name");
        var tables = Add<string[]>("--table", "A coefficient table of your own, as fit writes it", "file");
        return parsed =>
            [
                .. (tables(parsed) ?? []).Select(Load),
                .. (names(parsed) ?? [])
                    .SelectMany(list => list.Split(','))
                    .Select(method => Choose("--method", method, Method.All, known => known.Name)),
            ];

        static Method Load(string path) =>
            File.Exists(path) && File.ReadAllBytes(path) is var bytes
                ? Method.FromTable(Path.GetFileName(path), Decoding.Detect(bytes).GetString(bytes))
                : throw new InputException($"There is no file {path}.");
    }

    protected Func<ParseResult, bool> AddExtrapolate() =>
        Add<bool>("--extrapolate", "Answer beyond a method's range, with a warning");

    protected Func<ParseResult, bool> AddUnbalanced() =>
        Add<bool>("--allow-unbalanced", "Accept explicit splits that have a net charge");

    /// <summary>What holds for every question: extrapolation, and a gas's pressure and family.</summary>
    protected Func<ParseResult, Conditions> AddDefaults()
    {
        var (extrapolate, pressure) = (
            AddExtrapolate(),
            AddChoice("--pressure", "The reference of a gas's entropy", "1atm", "1bar")
        );
        var family = Add<string>(
            "--family",
            $"A gas's family, to overrule Stølevik's rule: {string.Join(", ", Enum.GetNames<GasFamily>())}",
            "name"
        );
        return parsed =>
            new()
            {
                Extrapolate = extrapolate(parsed),
                Pressure = pressure(parsed) == "1bar" ? StandardPressure.OneBar : StandardPressure.OneAtmosphere,
                GasFamily = family(parsed) is { } named
                    ? Choose("--family", named, Enum.GetValues<GasFamily>(), known => known.ToString())
                    : null,
            };
    }

    protected Func<ParseResult, List<SolidTransition>> AddTransitions()
    {
        var texts = Add<string[]>(
            "--transition",
            "A transition of the solid, as in 549K:3.9kJ/mol. It may be repeated",
            "T:H"
        );
        return parsed =>
            Read("--transition", () =>
                (texts(parsed) ?? [])
                    .Select(text =>
                        text.Split(':') is [var at, var heat]
                            ? new SolidTransition(
                                Temperature.FromKelvin(Units.Kelvin.Read(at)),
                                MolarEnthalpy.FromJoulesPerMole(Units.Enthalpy.Read(heat))
                            )
                            : throw new InputException($"'{text}' is not a temperature, a colon and an enthalpy.")
                    )
                    .ToList()
            );
    }

    protected Func<ParseResult, Terminal, Sheet> AddSheet()
    {
        var (path, unbalanced) = (
            AddArgument<string>(
                "file",
                "A CSV or .xlsx file with a column formula, smiles or groups; - is stdin",
                ArgumentArity.ExactlyOne
            ),
            AddUnbalanced()
        );
        return (parsed, terminal) => new(path(parsed), terminal.In) { AllowsUnbalanced = unbalanced(parsed) };
    }

    protected Func<ParseResult, string?> AddMeasured() =>
        Add<string>("--measured", "The column of measured values [default: measured]", "column");

    /// <summary>Formulas, then SMILES, then explicit splits, then mixtures.</summary>
    protected Func<ParseResult, List<Substance>> AddCompounds()
    {
        var formulas = AddArgument<string[]>(
            "formula",
            "Such as NaNO3, CuSO4.5H2O or \"Fe(II)TiO3\"",
            ArgumentArity.ZeroOrMore
        );
        var smiles = Add<string[]>("--smiles", "An organic molecule, such as CCO", "text");
        var splits = Add<string[]>(
            "--groups",
            "An explicit split, such as \"Ca+2:1 Al+3:2 O-2:4\" or \"CH3:2 CH2:4\"",
            "split"
        );
        var mixtures = Add<string[]>("--mix", "An ideal mixture of formulas, such as \"NaNO3:60 KNO3:40\"", "shares");
        var (basis, unbalanced) = (
            Add<string>("--by", "What a mixture's shares measure", "mole|mass"),
            AddUnbalanced()
        );
        return parsed =>
            [
                .. formulas(parsed).Select(formula => Substance.FromFormula(formula)),
                .. (smiles(parsed) ?? []).Select(Substance.FromSmiles),
                .. (splits(parsed) ?? []).Select(split => Substance.FromSplit(split, unbalanced(parsed))),
                .. (mixtures(parsed) ?? []).Select(mixture => Mix(mixture, basis(parsed))),
            ];
    }

    // Solar salt is quoted by mass and FLiNaK by mole, so neither is a safe default.
    private static Substance Mix(string text, string? basis) =>
        Substance.Mix(
            basis?.ToLowerInvariant() switch
            {
                "mole" or "moles" => MixtureBasis.Moles,
                "mass" or "weight" => MixtureBasis.Mass,
                _ => throw new UsageException("Say what the shares of --mix measure: --by mole or --by mass."),
            },
            text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(part =>
                    part.LastIndexOfAny([':', '=']) is > 0 and var colon
                        ? (
                            Substance.FromFormula(part[..colon]),
                            Read("--mix", () => Units.None.Read(part[(colon + 1)..].TrimEnd('%', ',')))
                        )
                        : throw new UsageException(
                            $"--mix: '{part}' is not a formula, a colon and a share, as in NaNO3:60."
                        )
                )
        );
}
