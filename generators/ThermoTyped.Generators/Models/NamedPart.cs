using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>An ion or group and the name of its constant: NO3, or Fe.II for a built-in oxidation state.</summary>
/// <param name="Part">The ion or group.</param>
/// <param name="Member">The constant.</param>
/// <param name="IsUsual">Whether it is its element's usual state, and so also goes by the element alone.</param>
internal sealed record NamedPart(Part Part, string Member, bool IsUsual = false)
{
    public string Shortest => IsUsual ? Part.Element!.Symbol : Identifiers.Escaped(Member);

    /// <summary>The II of Fe.II.</summary>
    public string State => Member.Split('.')[1];

    /// <summary>A paper's bookkeeping has no constant.</summary>
    public bool HasConstant => !Part.Has(SplitRules.Artefact);
}
