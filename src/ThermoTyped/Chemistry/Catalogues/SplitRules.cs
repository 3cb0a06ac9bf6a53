using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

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
