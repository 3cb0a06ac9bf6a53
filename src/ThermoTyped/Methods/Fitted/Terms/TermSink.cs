namespace ThermoTyped;

/// <summary>Takes a compound's terms as they are worked out.</summary>
internal abstract class TermSink
{
    public abstract void Add(TermName name, double amount);

    /// <summary>Adds terms from a <see cref="TermCache"/>, which gives the same array whenever it is asked.</summary>
    public abstract void AddCached(Term[] terms, double times);
}
