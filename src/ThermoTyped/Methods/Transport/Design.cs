namespace ThermoTyped;

/// <summary>A question as a <see cref="TermModel"/> sees it: a logarithm that physics or a table gives, and terms to add.</summary>
internal sealed class Design
{
    public double Baseline { get; set; }

    /// <summary>The amount of each term, by its name. The first word of that is its kind.</summary>
    public Dictionary<string, double> Terms { get; } = [];

    /// <summary>How much of it is left to the model, from 0 for a measured substance to 1.</summary>
    public double Unmeasured { get; set; }

    /// <summary>What the baseline's own inputs add to the 95 % half-width, squared.</summary>
    public double KnownVariance { get; private set; }

    public bool FormsGlass { get; set; }

    public void Add(string name, double amount)
    {
        if (Term.Counts(amount))
        {
            Terms[name] = amount + (Terms.TryGetValue(name, out var earlier) ? earlier : 0);
        }
    }

    /// <summary>Its terms alone, each multiplied by a factor.</summary>
    public Design Times(double factor)
    {
        var scaled = new Design();
        foreach (var (name, amount) in Terms)
        {
            scaled.Add(name, factor * amount);
        }

        return scaled;
    }

    public void AddError(double halfWidth) => KnownVariance += halfWidth * halfWidth;
}
