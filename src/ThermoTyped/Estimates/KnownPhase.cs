namespace ThermoTyped;

/// <summary>One phase whose curve is known and need not be estimated.</summary>
/// <param name="State">Solid or liquid.</param>
/// <param name="Segments">Its Cp, from where the phase begins to where it ends.</param>
/// <param name="EntryHeat">The heat in J/mol that is taken up on entering it from the phase below.</param>
/// <param name="Source">Where its numbers come from, as an adjective such as "given".</param>
internal sealed record KnownPhase(StateOfMatter State, Segment[] Segments, double EntryHeat, string Source);
