using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

internal enum Notation
{
    Formula,
    Smiles,
    Reaction,
}

/// <summary>A compound read at build time.</summary>
internal sealed record Compound(PartCount[] Terms, HeavyHydrogen Heavy);

/// <summary>A compound of a list or an attribute, with the C# that builds it.</summary>
internal sealed record CompiledCompound(Notation Notation, PartCount[] Terms, string Expression);
