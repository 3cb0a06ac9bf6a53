namespace ThermoTyped.Cli;

/// <summary>Compounds that are written on the command line.</summary>
internal sealed class CompoundOptions(Command command)
{
    private readonly Argument<string[]> _formulas = command.AddArgument<string[]>(
        "formula",
        "A formula, a name or a mixture, such as CuSO4.5H2O, \"sodium nitrate\" or \"LiF-NaF (60-40 mol%)\"",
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
        "An ideal mixture, such as \"NaNO3:60 KNO3:40\"",
        "shares"
    );
    private readonly BasisOption _basis = new(command);
    private readonly IonsOption _ions = new(command);
    private readonly Option<bool> _unbalanced = command.AddUnbalanced();

    // Kept, since the table may come from a pipe, which can be read only once.
    private Catalogue? _catalogue;

    public string[] Arguments(ParseResult parsed) => parsed.GetValue(_formulas) ?? [];

    public MixtureBasis? ReadBasis(ParseResult parsed) => _basis.Read(parsed);

    public Catalogue? ReadIons(ParseResult parsed) => _catalogue ??= _ions.Read(parsed);

    /// <summary>The arguments as reactions, if they are equations. Otherwise it is empty.</summary>
    public List<Reaction> ReadReactions(ParseResult parsed)
    {
        if (!Arguments(parsed).Any(CompoundArguments.IsEquation))
        {
            return [];
        }

        return parsed.All(_smiles).Length + parsed.All(_splits).Length + parsed.All(_mixtures).Length > 0
            ? throw new UsageException("Give either equations or compounds.")
            : CompoundArguments.ReadEquations(Arguments(parsed), ReadIons(parsed));
    }

    /// <summary>The arguments, then SMILES, then explicit splits, then mixtures.</summary>
    public List<Substance> Read(ParseResult parsed) =>
        [
            .. CompoundArguments.Read(
                Arguments(parsed),
                ReadBasis(parsed),
                ReadIons(parsed),
                parsed.GetValue(_unbalanced)
            ),
            .. parsed.ReadAll(_smiles, Substance.FromSmiles),
            .. parsed.ReadAll(_splits, split =>
                Substance.FromSplit(split, parsed.GetValue(_unbalanced), ReadIons(parsed))
            ),
            .. parsed.ReadAll(_mixtures, mixture => ReadMixture(mixture, parsed)),
        ];

    private Substance ReadMixture(string text, ParseResult parsed) =>
        CompoundArguments.ReadMixture(text, ReadBasis(parsed), ReadIons(parsed))
        ?? throw new UsageException("Say what the shares of --mix measure: --by mole or --by mass.");
}
