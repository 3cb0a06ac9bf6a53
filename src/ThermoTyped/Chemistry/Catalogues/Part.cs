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

    /// <summary>Tells apart two spellings of one ion, which share a <see cref="Key"/>.</summary>
    internal ulong SymbolKey => field == 0 ? field = Keys.OfText(Symbol) : field;

    /// <summary>An ion's charge, or the number of a group's open bonds.</summary>
    internal int Valence => Keys.Valence(Key);

    internal AtomCount[] Atoms { get; }

    internal int AtomTotal { get; }

    /// <summary>Identifies the atoms, whatever their order and the charge.</summary>
    internal ulong AtomHash { get; }

    /// <summary>In g/mol.</summary>
    internal double Mass { get; }

    /// <summary>The element of a single atom, else null.</summary>
    internal Element? Element { get; }

    /// <summary>The heaviest element, where oxygen counts only if it is the only one.</summary>
    internal Element Centre
    {
        get
        {
            var heaviest = 0;
            foreach (var atom in Atoms)
            {
                if (atom.Element != Elements.O || Atoms.Length == 1)
                {
                    heaviest = Math.Max(heaviest, atom.Element);
                }
            }

            return Elements.Get(heaviest);
        }
    }

    /// <summary>How unusual the ion is. The split with the lowest sum wins.</summary>
    internal int Cost { get; }

    internal SplitRules Rules { get; }

    /// <summary>How strongly it oxidises. It would oxidise any ion whose <see cref="Reductant"/> is lower.</summary>
    internal double Oxidant { get; init; }

    /// <summary>The strongest oxidant that it withstands.</summary>
    internal double Reductant { get; init; } = double.MaxValue;

    /// <summary>
    /// Whether it joined the catalogue after the first release. A user may have defined it, and that definition wins.
    /// </summary>
    internal bool IsLateAddition { get; init; }

    /// <summary>The smaller ions that a table without a row for this one adds up instead, or else nothing.</summary>
    internal string SumOf { get; init; } = "";

    /// <summary>The symbol without its charge.</summary>
    internal string Formula => Symbol.Split('+', '-')[0];

    /// <summary>A group's SMILES, with * for each open bond. An ion has none.</summary>
    internal string? Pattern { get; }

    internal bool IsGroup => Pattern is not null;

    internal bool IsPolyatomicCation => Valence > 0 && Element is null;

    internal bool IsPolyatomicAnion => Valence < 0 && Element is null;

    /// <summary>A neutral molecule in a salt, such as water of crystallisation.</summary>
    internal bool IsLigand => Valence == 0 && Element is null;

    internal bool Has(SplitRules rule) => (Rules & rule) != 0;

    internal string Describe() => Name == Symbol ? Symbol : $"{Symbol} ({Name})";
}
