namespace ThermoTyped;

/// <summary>Collects ions in a loop. Nothing is checked until the salt is built.</summary>
public sealed class SaltBuilder
{
    private PartList _list = new();

    /// <summary>Adds a term, a sum or a whole salt.</summary>
    public SaltBuilder Add<TIons>(TIons ions)
        where TIons : struct, IIonSum
    {
        ions.Visit(ref _list, 1);
        return this;
    }

    /// <summary>The salt so far.</summary>
    /// <exception cref="RefusalException">The charges do not balance, or a count is not positive.</exception>
    public Salt Build(bool allowUnbalanced = false) => Salt.Build(_list, allowUnbalanced).Value;

    /// <summary>The salt so far, or the reason why it is none.</summary>
    public bool TryBuild(out Salt salt, [NotNullWhen(false)] out Refusal? refusal, bool allowUnbalanced = false) =>
        Salt.Build(_list, allowUnbalanced).TryGet(out salt, out refusal);
}
