namespace ThermoTyped.Queries;

/// <summary>How a cell gives a compound.</summary>
internal enum Notation
{
    /// <summary>A formula, a name or a mixture.</summary>
    Any,
    Smiles,
    Split,
}

/// <summary>Reads compounds, and each only once, since lists repeat them at many temperatures.</summary>
internal sealed class CompoundCache(SheetSettings settings)
{
    // The cache is emptied rather than let grow.
    private const int MaxCached = 4096;
    private const int LongestCached = 100;

    private readonly Dictionary<(Notation, string, MixtureBasis?), Result<Substance>> _cache = [];

    public Result<Substance> Read(Notation notation, string text, MixtureBasis? basis = null)
    {
        if (_cache.TryGetValue((notation, text, basis), out var cached))
        {
            return cached;
        }

        if (_cache.Count == MaxCached || text.Length > LongestCached)
        {
            _cache.Clear();
        }

        var read = Parse(notation, text, basis);
        _cache[(notation, text, basis)] = read;
        return read;
    }

    private Result<Substance> Parse(Notation notation, string text, MixtureBasis? basis)
    {
        if (notation == Notation.Any)
        {
            return CompoundArguments.Parse(text, basis, settings.Catalogue, settings.AllowsUnbalanced);
        }

        _ =
            notation == Notation.Smiles
                ? Substance.TryFromSmiles(text, out var substance, out var refusal)
                : Substance.TryFromSplit(
                    text,
                    out substance,
                    out refusal,
                    settings.AllowsUnbalanced,
                    settings.Catalogue
                );
        return refusal is null ? substance! : refusal;
    }
}
