namespace ThermoTyped;

// From the three notations to a substance, with the notes that reading leaves on it.
public sealed partial class Substance
{
    private const int RivalMargin = 5;

    private static Substance Of(string name, Formula formula, string[] notes, string? rival) =>
        new(name, new(formula.Atoms, formula.Heavy))
        {
            Salt = formula.Ions is null ? null : ThermoTyped.Salt.AsGiven(formula.Ions, formula.Heavy),
            NoSplit = formula.Unsplit?.Reason,
            Slip = formula.Unsplit is { LooksMistyped: true } ? formula.Unsplit.Reason : null,
            Phase = formula.Phase,
            Notes = notes,
            Rival = rival,
        };

    private static Result<Substance> ReadFormula(string? text, IonIndex index)
    {
        if (text is not null && SplitNotation.Matches(text))
        {
            return SplitNotation
                .ReadIons(text, index, allowUnbalanced: false)
                .Select(split => Of(text.Trim(), split, [], null));
        }

        if (!FormulaSlips.Read(text, index, mendCase: true, out var mended).TryGet(out var formula, out var refusal))
        {
            return refusal;
        }

        var name = (mended ?? text!).Trim();
        var organic = formula.Ions is null && new Composition(formula.Atoms, default).LooksOrganic;
        string?[] notes =
        [
            mended is null
                ? null
                : $"Read as {name}, the only neutral reading of these letters. If the case was meant, write every count, as in Ca1Co3.",
            formula.HadLookAlikes ? "Cyrillic or Greek look-alike letters were read as Latin." : null,
            organic
                ? "If this is an organic compound, give it as SMILES: a formula is estimated as an inorganic one."
                : null,
        ];
        var rival = FormulaReader
            .Alternatives(name, index, RivalMargin)
            .Find(other => DifferInAState(formula.Ions!, other))
            is { } other
            ? $"The split {SplitNotation.Write(other)} is about as plausible. State oxidation states, as in Fe(III)2O3, to choose."
            : null;
        return Of(name, formula, [.. notes.OfType<string>()], rival);
    }

    // A split that only cuts the same anions another way is no rival worth a warning.
    private static bool DifferInAState(PartCount[] best, PartCount[] other) =>
        other.Any(term =>
            term.Part.Element is { } element
            && best.Any(ours => ours.Part.Element == element)
            && !best.Any(ours => ours.Part.Key == term.Part.Key)
        );

    private static Result<Substance> ReadSmiles(string? text) =>
        SmilesReader
            .Read(text)
            .Select(graph =>
            {
                GroupIndex.Assign(graph).TryGet(out var matches, out var refusal);
                return new Substance(text!.Trim(), new(graph.Composition(), graph.Heavy))
                {
                    Molecule = matches is null ? null : new([.. GroupIndex.Count(matches)], graph.Heavy),
                    Matches = matches ?? [],
                    Graph = graph,
                    NoSplit = refusal,
                    IsOrganic = true,
                };
            });

    // No ion shares a symbol with a group, bar the neutral metals and ligands, so the first term tells which is meant.
    private static Result<Substance> ReadSplit(string? text, bool allowUnbalanced, IonIndex index) =>
        Limits.CheckText(text, "split")
        ?? (
            GroupIndex.Find(text!.TrimStart().Split(':')[0]).Refusal is null
                ? SplitNotation
                    .Read(text, GroupIndex.Find)
                    .Then<Substance>(groups =>
                        Skeleton.Of(groups) is { Closes: false } open
                            ? open.Refusal
                            : (Substance)new Molecule([.. groups], default)
                    )
                : SplitNotation
                    .ReadIons(text, index, allowUnbalanced)
                    .Select(formula => Of(new Salt(formula.Ions!, formula.Heavy).Formula, formula, [], null))
        );
}
