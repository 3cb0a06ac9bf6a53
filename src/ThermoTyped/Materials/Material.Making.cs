namespace ThermoTyped;

// The ways to make a material.
public sealed partial class Material
{
    /// <summary>
    /// Joins the pieces. Those that <paramref name="options"/> does not give are tabulated or estimated.
    /// </summary>
    /// <exception cref="RefusalException">A piece cannot be estimated, or does not reach as far as it must.</exception>
    public static Material Create(Substance substance, MaterialOptions? options = null) =>
        Build(substance, options).Value;

    /// <summary>Joins the pieces, or gives the reason why it cannot.</summary>
    public static bool TryCreate(
        Substance substance,
        MaterialOptions? options,
        [NotNullWhen(true)] out Material? material,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Build(substance, options).TryGet(out material, out refusal);

    /// <summary>A material that has no formula. Use it <see cref="PerKilogram"/>, since what is per mole is refused.</summary>
    /// <exception cref="RefusalException">The sheet lacks a value, or has one that cannot be true.</exception>
    public static Material FromDataSheet(DataSheet sheet) => Build(sheet).Value;

    /// <summary>A material that has no formula, or the reason why there is none.</summary>
    public static bool TryFromDataSheet(
        DataSheet sheet,
        [NotNullWhen(true)] out Material? material,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Build(sheet).TryGet(out material, out refusal);

    /// <summary>
    /// Materials side by side, with their shares by mass, of which only the ratios count. Each keeps its own melting and
    /// transitions, and their volumes add up.
    /// </summary>
    /// <exception cref="RefusalException">A share is negative, none is positive, or the materials share no range.</exception>
    public static Material Combine(params IEnumerable<(Material Material, double Share)> parts) => Build(parts).Value;

    /// <summary>Materials side by side, or the reason why they cannot be.</summary>
    public static bool TryCombine(
        IEnumerable<(Material Material, double Share)> parts,
        [NotNullWhen(true)] out Material? composite,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Build(parts).TryGet(out composite, out refusal);

    private static Result<Material> Build(Substance substance, MaterialOptions? options)
    {
        ArgumentNullException.ThrowIfNull(substance);
        return Planning.Whole(substance, options ?? new()).Select(plan => new Material(plan));
    }

    private static Result<Material> Build(DataSheet sheet)
    {
        ArgumentNullException.ThrowIfNull(sheet);
        return Build(Substance.WithoutFormula(sheet.Name, sheet.Values), new() { OutOfRange = sheet.OutOfRange });
    }

    private static Result<Material> Build(IEnumerable<(Material Material, double Share)> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        return Composite.Plan([.. parts]).Select(plan => new Material(plan));
    }
}
