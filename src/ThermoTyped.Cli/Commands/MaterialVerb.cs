namespace ThermoTyped.Cli;

/// <summary>A command that builds materials.</summary>
internal abstract class MaterialVerb(string name, string summary, params string[] examples)
    : Verb(name, summary, examples)
{
    /// <summary>The options with the numbers that <paramref name="given"/> has.</summary>
    protected static MaterialOptions With(MaterialOptions options, Func<Field, double?> given) =>
        options with
        {
            MeltingPoint = given(Field.Melting) is { } melting ? Temperature.FromKelvin(melting) : null,
            MaxTemperature = given(Field.Top) is { } top ? Temperature.FromKelvin(top) : null,
            EnthalpyOfMelting = given(Field.Fusion) is { } fusion ? MolarEnthalpy.FromJoulesPerMole(fusion) : null,
            FormationEnthalpy = given(Field.Formation) is { } formation
                ? MolarEnthalpy.FromJoulesPerMole(formation)
                : null,
            StandardEntropy = given(Field.Entropy) is { } entropy
                ? MolarEntropy.FromJoulesPerMoleKelvin(entropy)
                : null,
        };

    protected Func<ParseResult, MaterialOptions> AddMaterial()
    {
        var (methods, transitions, extrapolate) = (AddMethods(), AddTransitions(), AddExtrapolate());
        return parsed =>
            new()
            {
                Methods = methods(parsed),
                Transitions = transitions(parsed),
                Extrapolate = extrapolate(parsed),
            };
    }

    /// <summary>Each option is given once for all compounds, or once for each in order.</summary>
    protected Func<ParseResult, int, int, Field, double?> AddNumbers(params Field[] fields)
    {
        var options = fields.ToDictionary(
            field => field,
            field =>
                Add<string[]>(
                    field.Option,
                    $"{field.Meaning}, in {field.Units.Examples}; once, or once for each compound",
                    "value"
                )
        );
        return (parsed, index, count, field) =>
            options.GetValueOrDefault(field)?.Invoke(parsed) is not { Length: > 0 } texts ? null
            : texts.Length == 1 || texts.Length == count
                ? Read(field.Option, () => field.Units.Read(texts[Math.Min(index, texts.Length - 1)]))
            : throw new UsageException($"Give {field.Option} once, or once for each of the {count} compounds.");
    }
}
