namespace ThermoTyped.Cli;

/// <summary>Compounds that are written on the command line.</summary>
internal sealed class CompoundOptions(Command command)
{
    private readonly Argument<string[]> _formulas = command.AddArgument<string[]>(
        "formula",
        "Such as NaNO3, CuSO4.5H2O or \"Fe(II)TiO3\"",
        ArgumentArity.ZeroOrMore
    );
    private readonly Option<string[]> _smiles = command.AddOption<string[]>(
        "--smiles",
        "An organic molecule, such as CCO",
        "text"
    );
    private readonly Option<string[]> _splits = command.AddOption<string[]>(
        "--groups",
        "An explicit split, such as \"Ca+2:1 Al+3:2 O-2:4\" or \"CH3:2 CH2:4\"",
        "split"
    );
    private readonly Option<string[]> _mixtures = command.AddOption<string[]>(
        "--mix",
        "An ideal mixture of formulas, such as \"NaNO3:60 KNO3:40\"",
        "shares"
    );
    private readonly Option<string> _basis = command.AddOption<string>(
        "--by",
        "What a mixture's shares measure",
        "mole|mass"
    );
    private readonly Option<bool> _unbalanced = command.AddUnbalanced();

    public string[] Arguments(ParseResult parsed) => parsed.GetValue(_formulas) ?? [];

    /// <summary>Formulas, then SMILES, then explicit splits, then mixtures.</summary>
    public List<Substance> Read(ParseResult parsed) =>
        [
            .. Arguments(parsed).Select(formula => Substance.FromFormula(formula)),
            .. parsed.ReadAll(_smiles, Substance.FromSmiles),
            .. parsed.ReadAll(_splits, split => Substance.FromSplit(split, parsed.GetValue(_unbalanced))),
            .. parsed.ReadAll(_mixtures, mixture => CompositeValues.Mixture(mixture, ReadBasis(parsed))),
        ];

    // Solar salt is quoted by mass and FLiNaK by mole, so neither is a safe default.
    private MixtureBasis ReadBasis(ParseResult parsed) =>
        parsed.GetValue(_basis)?.ToLowerInvariant() switch
        {
            "mole" or "moles" => MixtureBasis.Moles,
            "mass" or "weight" => MixtureBasis.Mass,
            _ => throw new UsageException("Say what the shares of --mix measure: --by mole or --by mass."),
        };
}
