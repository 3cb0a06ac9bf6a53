using System.ComponentModel;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: the definition behind an ion or a group.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Part
{
    /// <summary>Defines an ion. <paramref name="atoms"/> alternates atomic numbers and counts.</summary>
    public Part(string symbol, string name, int charge, int[] atoms, int cost, SplitRules rules)
    {
        Symbol = symbol;
        Name = name;
        Cost = cost;
        Rules = rules;
        Atoms = new AtomCount[atoms.Length / 2];
        for (var i = 0; i < Atoms.Length; i++)
        {
            var element = Elements.Get(atoms[2 * i]);
            var count = atoms[(2 * i) + 1];
            Atoms[i] = new(element.Number, count);
            AtomHash = unchecked(AtomHash + (element.Hash * (ulong)count));
            Mass += element.Weight * count;
            AtomTotal += count;
        }

        Key = Keys.OfIon(AtomHash, charge);
        Element = AtomTotal == 1 ? Elements.Get(atoms[0]) : null;
    }

    /// <summary>Defines a group.</summary>
    internal Part(string symbol, string name, int openBonds, int[] atoms, string pattern)
        : this(symbol, name, 0, atoms, 0, SplitRules.None)
    {
        Key = Keys.OfText(symbol, openBonds);
        Pattern = pattern;
    }

    internal string Symbol { get; }

    internal string Name { get; }

    internal ulong Key { get; }

    /// <summary>An ion's charge, or the number of a group's open bonds.</summary>
    internal int Valence => Keys.Valence(Key);

    internal AtomCount[] Atoms { get; }

    internal int AtomTotal { get; }

    internal ulong AtomHash { get; }

    /// <summary>In g/mol.</summary>
    internal double Mass { get; }

    /// <summary>The element of a single atom, else null.</summary>
    internal Element? Element { get; }

    /// <summary>The heaviest element, where oxygen counts only if it is the only one.</summary>
    internal Element Centre =>
        Elements.Get(Atoms.Max(atom => atom.Element == Elements.O && Atoms.Length > 1 ? 0 : atom.Element));

    /// <summary>How unusual the ion is. The split with the lowest sum wins.</summary>
    internal int Cost { get; }

    internal SplitRules Rules { get; }

    internal string? Pattern { get; }

    internal bool Has(SplitRules rule) => (Rules & rule) != 0;

    internal string Describe() => Name == Symbol ? Symbol : $"{Symbol} ({Name})";
}

/// <summary>For generated code: where automatic splitting may use an ion.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum SplitRules
{
    /// <summary>Anywhere.</summary>
    None = 0,

    /// <summary>Nowhere: a paper's bookkeeping, reached only by an explicit split.</summary>
    Artefact = 1,

    /// <summary>Only where there is no metal and no polyatomic cation.</summary>
    Covalent = 2,

    /// <summary>Only beside oxygen, fluorine or nitrogen.</summary>
    Oxidised = 4,

    /// <summary>Only beside oxygen or fluorine and a second metal.</summary>
    Ternary = 8,

    /// <summary>Only beside carbonyl ligands.</summary>
    Carbonyl = 16,

    /// <summary>Only where it leaves no oxide or, having no oxygen, none of its atoms.</summary>
    Whole = 32,

    /// <summary>Only beside common cations of charge 4 or less, without mixed valence.</summary>
    Soft = 64,

    /// <summary>Only in a salt, never in an acid or a molecule.</summary>
    Salt = 128,

    /// <summary>Only as the one anion of cations that have a charge of 2 or less and cannot be oxidised.</summary>
    Alone = 256,
}
