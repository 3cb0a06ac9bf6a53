namespace ThermoTyped;

/// <summary>Collects groups in a loop. Nothing is checked until the molecule is built.</summary>
public sealed class MoleculeBuilder
{
    private PartList _list = new();

    /// <summary>Adds a term or a sum.</summary>
    public MoleculeBuilder Add<TGroups>(TGroups groups)
        where TGroups : struct, IGroupSum
    {
        groups.Visit(ref _list, 1);
        return this;
    }

    /// <summary>The molecule so far.</summary>
    /// <exception cref="RefusalException">Open bonds are left over, or a count is not positive.</exception>
    public Molecule Build() => Molecule.Build(_list).Value;

    /// <summary>The molecule so far, or the reason why it is none.</summary>
    public bool TryBuild(out Molecule molecule, [NotNullWhen(false)] out Refusal? refusal) =>
        Molecule.Build(_list).TryGet(out molecule, out refusal);
}
