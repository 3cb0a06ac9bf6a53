namespace ThermoTyped;

/// <summary>
/// The ions that a formula may be split into. A table of your own ions generates one that holds the built-in ions too.
/// That of a <see cref="Method"/> also has the names in its reference table.
/// </summary>
public sealed class Catalogue
{
    private readonly Lazy<IonIndex> _index;

    internal Catalogue(Func<IonIndex> index) => _index = new(index);

    /// <summary>The ions of <see cref="ThermoTyped.Ions"/>.</summary>
    public static Catalogue BuiltIn { get; } = new(() => IonIndex.BuiltIn);

    /// <summary>The ions, less those that are only a paper's bookkeeping.</summary>
    public IReadOnlyList<Ion> Ions =>
        field ??= [.. Index.All.Where(ion => !ion.Has(SplitRules.Artefact)).Select(ion => new Ion(ion.Key, ion))];

    private IonIndex Index => _index.Value;

    /// <summary>The ions and names of both. Where both have an ion, this one's name and cost are kept.</summary>
    public Catalogue With(Catalogue other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new(() => Index.With(other.Index));
    }

    /// <summary>The built-in ions, and the names of a table's own.</summary>
    internal static Catalogue OfNames(Func<string, Meaning?> names) => new(() => IonIndex.BuiltIn.WithNames(names));

    /// <summary>The built-in ions and those of a table, in the form that the generator compiles.</summary>
    internal static Result<Catalogue> Read(string name, string text)
    {
        var csv = new CsvTable(text, "ion");
        var ions = IonRows.Read(csv, builtIn: false).Select(entry => entry.Ion).ToArray();
        return csv.Refuse(name) is { } refusal ? refusal : Generated.Catalogue(ions);
    }

    internal static IonIndex IndexOf(Catalogue? catalogue) => catalogue?.Index ?? IonIndex.BuiltIn;
}
