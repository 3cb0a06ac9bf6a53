using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>An ion from one of the project's tables, as plain values.</summary>
internal sealed record OwnIon(string Symbol, string Name, int Cost, SplitRules Rules, string Code)
{
    public static OwnIon From(NamedPart ion, TableFile file) =>
        new(ion.Part.Symbol, ion.Part.Name, ion.Part.Cost, ion.Part.Rules, $"{file.FullName}.{ion.Shortest}");
}
