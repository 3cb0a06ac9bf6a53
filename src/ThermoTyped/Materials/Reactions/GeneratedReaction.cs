using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: a reaction that the compiler has balanced.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedReaction
{
    /// <summary>A reactant's coefficient is negative. A species has a salt if that holds a project's own ions.</summary>
    public static Reaction Of(params (double Coefficient, string Species, Salt? Salt)[] terms) =>
        new(Array.ConvertAll(terms, term => (Read(term.Species, term.Salt), term.Coefficient)), new());

    private static Substance Read(string species, Salt? salt)
    {
        var read = Substance.ReadPure(species, IonIndex.BuiltIn);
        if (salt is not { } own)
        {
            return read.Value;
        }

        read.TryGet(out var plain, out _);
        return ((Substance)own).As(species, plain?.StatedPhase ?? StateOfMatter.None, plain?.StatedForm);
    }
}
