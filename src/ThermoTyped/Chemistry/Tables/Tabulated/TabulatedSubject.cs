using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>The substance that a row of a reference table is about.</summary>
/// <param name="Text">Its formula or its SMILES.</param>
/// <param name="Nuclides">Its atoms.</param>
/// <param name="Structure">Its fingerprint, if it is a molecule.</param>
/// <param name="Stereo">The fingerprint of its stereo marks.</param>
internal sealed record TabulatedSubject(string Text, AtomCount[] Nuclides, ulong? Structure, ulong Stereo)
{
    /// <summary>What the table calls it, in the columns name and cas.</summary>
    public string[] Names { get; init; } = [];

    /// <summary>In format 3, each name is a substance of its own.</summary>
    public bool IsFoundByName { get; init; }

    /// <summary>Its atoms are then those of a mole of the mixture.</summary>
    public bool IsMixture { get; init; }

    public string Key =>
        this switch
        {
            { IsMixture: true } => TabulatedSubstance.KeyOfMixture(Nuclides),
            { Structure: null } => TabulatedSubstance.KeyOf(Nuclides),
            _ => TabulatedSubstance.KeyOfMolecule(Nuclides),
        };

    /// <summary>What all its rows share. Only their names tell stereoisomers apart that have no marks.</summary>
    public (string, ulong?, ulong, string?) Identity =>
        (TabulatedSubstance.KeyOfMolecule(Nuclides), Structure, Stereo, IsFoundByName ? Names[0] : NameOfStereoisomer);

    private string? NameOfStereoisomer =>
        this is { IsMixture: false, Structure: not null, Stereo: Stereochemistry.Unmarked, Names: [var name, ..] }
            ? NameText.Key(name)
            : null;

    /// <summary>Null if the row's cells are at fault, which is reported.</summary>
    public static TabulatedSubject? Read(CsvTable csv, Cell[] row)
    {
        var smiles = csv.Get(row, SmilesColumn);
        var written = smiles.IsEmpty ? csv.Get(row, FormulaColumn) : smiles;
        var names = Array.FindAll([csv.Get(row, NameColumn), csv.Get(row, Cas)], cell => !cell.IsEmpty);
        var isFormat2 = IsFormat2(csv);
        if (written.IsEmpty && isFormat2 && names is [var firstName, ..])
        {
            var named = names.Select(cell => OfName(cell.Text)).OrderBy(read => read.Refusal is not null).First();
            return Reported(csv, firstName, named)?.Called(csv, names);
        }

        if (smiles.IsEmpty && AsMixture(written.Text) is { } mixture)
        {
            return Reported(csv, written, mixture);
        }

        if (IsFormat3(csv) && csv.Get(row, NameColumn) is { IsEmpty: false } ownName)
        {
            var own = Reported(csv, written, smiles.IsEmpty ? OfAtoms(written.Text) : OfSmiles(written.Text));
            return own is null ? null : own with { Names = [ownName.Text], IsFoundByName = true };
        }

        var subject = Reported(csv, written, smiles.IsEmpty ? OfFormula(written.Text) : OfSmiles(written.Text));
        var marked = subject?.WithMarksOf(names);
        return isFormat2 ? marked?.Called(csv, names) : marked;
    }

    private static TabulatedSubject? Reported(CsvTable csv, Cell cell, Result<TabulatedSubject> read)
    {
        if (!read.TryGet(out var subject, out var refusal))
        {
            csv.Report(TableFault.BadSymbol, cell, refusal.Message);
        }

        return subject;
    }

    /// <summary>Null if the text is a formula, or is not shaped like a mixture.</summary>
    private static Result<TabulatedSubject>? AsMixture(string text)
    {
        if (text.All(c => char.IsDigit(c) || char.IsLetter(c)) && FormulaReader.ReadPlainAtoms(text).Refusal is null)
        {
            return null;
        }

        if (
            Limits.CheckText(text, "formula") is not null
            || CompoundText.ReadExactly(text, IonIndex.BuiltIn).Refusal is null
        )
        {
            return null;
        }

        var named = NameReader.Read(text) is { Refusal: null, Value: { Kind: MeaningKind.Mixture } meaning }
            ? meaning.Text
            : text;
        return MixtureText.Read(named, fewestComponents: 2)?.Then(mixture => OfMixture(text, mixture));
    }

    private static Result<TabulatedSubject> OfMixture(string text, MixtureText mixture)
    {
        if (mixture.StatedBasis is not { } basis)
        {
            return new Refusal(
                RefusalKind.MissingInput,
                "Say what the mixture's shares measure: write mol% or wt% behind them"
            );
        }

        var parts = new List<(TabulatedSubject Subject, double Moles)>();
        foreach (var (component, _, share) in mixture.Shares.Where(part => part.Share > 0))
        {
            var asFormula = OfFormula(component);
            var read =
                asFormula.Refusal is not null && NameReader.Read(component) is not null ? OfName(component) : asFormula;
            if (!read.TryGet(out var part, out var refusal))
            {
                return refusal.InContext($"In the component {component.Quoted()}: ");
            }

            parts.Add((part, basis == MixtureBasis.Mass ? share / Elements.Mass(part.Nuclides) : share));
        }

        if (parts.Count < 2)
        {
            return new Refusal(RefusalKind.InvalidValue, "A mixture needs two components with a share");
        }

        var total = parts.Sum(part => part.Moles);
        var atoms = parts.SelectMany(part =>
            part.Subject.Nuclides.Select(atom => atom with { Count = atom.Count * part.Moles / total })
        );
        var fingerprint = TabulatedSubstance.FingerprintOfMixture(
            parts.Select(part => (part.Subject.Nuclides, part.Subject.Structure))
        );
        return new TabulatedSubject(
            text,
            TabulatedSubstance.NuclidesOf(Elements.Merge(atoms), heavy: default),
            fingerprint,
            Stereochemistry.Unmarked
        )
        {
            IsMixture = true,
        };
    }

    private static Result<TabulatedSubject> OfFormula(string text)
    {
        if (!CompoundText.ReadExactly(text, IonIndex.BuiltIn).TryGet(out var formula, out var refusal))
        {
            return refusal;
        }

        if (formula.Ions is null && TabulatedSubstance.HasOrganicIsomers(formula.Atoms))
        {
            return new Refusal(
                RefusalKind.Ambiguous,
                $"{text.Quoted()} looks organic, and a formula does not fix a structure; use the column {SmilesColumn}"
            );
        }

        var nuclides = TabulatedSubstance.NuclidesOf(formula.Atoms, formula.Heavy);
        return new TabulatedSubject(text, nuclides, Structure: null, Stereochemistry.Unmarked);
    }

    /// <summary>Beside a name, a formula only counts the atoms. It may be an organic one, or a radical's.</summary>
    private static Result<TabulatedSubject> OfAtoms(string text)
    {
        // Most formulas need no split into ions for that, which a large table would wait for.
        var nuclides = FormulaReader.ReadPlainAtoms(text).TryGet(out var atoms, out _)
            ? TabulatedSubstance.NuclidesOf(Elements.Merge(atoms), heavy: default)
            : FormulaReader
                .Read(text, IonIndex.BuiltIn)
                .Select(formula => TabulatedSubstance.NuclidesOf(formula.Atoms, formula.Heavy));
        return nuclides.Select(found => new TabulatedSubject(text, found, Structure: null, Stereochemistry.Unmarked));
    }

    private static Result<TabulatedSubject> OfSmiles(string text) =>
        SmilesReader
            .Read(text)
            .Select(graph => new TabulatedSubject(
                text,
                TabulatedSubstance.NuclidesOf(graph.Composition(), graph.Heavy),
                Structures.Fingerprint(graph),
                Stereochemistry.Fingerprint(graph)
            ));

    private static Result<TabulatedSubject> OfName(string name)
    {
        var read = NameReader.Read(name) ?? CompoundText.RefuseUnknownName(name, nearMiss: null, "no name");
        return read.Then(meaning =>
            meaning.Kind switch
            {
                MeaningKind.Smiles => OfSmiles(meaning.Text),
                MeaningKind.Formula => OfFormula(meaning.Text),
                _ => AsMixture(name) ?? new Refusal(RefusalKind.NotCovered, $"{name.Quoted()} is no one substance"),
            }
        );
    }

    /// <summary>A SMILES with no marks takes those of its name or its CAS number, if they are known.</summary>
    private TabulatedSubject WithMarksOf(Cell[] names)
    {
        if (Structure is null || Stereo != Stereochemistry.Unmarked)
        {
            return this;
        }

        var known = names
            .Select(cell => OfName(cell.Text).TryGet(out var named, out _) ? named : null)
            .FirstOrDefault(named => named?.Structure == Structure);
        return known is null ? this : this with { Stereo = known.Stereo };
    }

    private TabulatedSubject Called(CsvTable csv, Cell[] names)
    {
        foreach (var cell in names)
        {
            if (CasNumber.In(cell.Text) is { } number && CasNumber.Check(number) is { } mistyped)
            {
                csv.Report(TableFault.BadCell, cell, mistyped.Message);
            }
        }

        return this with
        {
            Names = Array.ConvertAll(names, cell => cell.Text),
        };
    }
}
