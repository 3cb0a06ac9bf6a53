using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>One phase of a material, with absolute H and S, and notes on where its numbers came from.</summary>
internal sealed record Species(ExportItem Item, Segment[] Segments, StateOfMatter State)
{
    /// <summary>Its piece that comes nearest to room temperature.</summary>
    public required PhaseSegment Typical { get; init; }

    /// <summary>Its place among the material's phases, from 0 for the coldest.</summary>
    public required int Index { get; init; }

    public required string Name { get; init; }

    /// <summary>The material's H at 298.15 K.</summary>
    public required double Enthalpy298 { get; init; }

    /// <summary>Writers add to these and to the warnings.</summary>
    public required List<string> Sources { get; init; }

    public required List<Warning> Warnings { get; init; }

    public double Min => Segments[0].Min;

    public double Max => Segments[^1].Max;

    public bool IsFirstSolid => Index == 0 && State == StateOfMatter.Solid;

    public string PhaseSuffix =>
        State switch
        {
            StateOfMatter.Solid => Index == 0 ? "(s)" : $"(s{(Index + 1).Text()})",
            StateOfMatter.Liquid => "(l)",
            StateOfMatter.Gas => "(g)",
            _ => "(sl)",
        };

    public IEnumerable<string> Notes => Sources.Concat(Warnings.Select(warning => $"Warning: {warning}"));

    /// <summary>Cantera and Chemkin call tritium Tr.</summary>
    public IEnumerable<(string Element, double Count)> Atoms =>
        Item.Material.Substance.Composition.Atoms.Select(atom => atom.Element == "T" ? ("Tr", atom.Count) : atom);

    public double At(CurveFunction function, double kelvin) =>
        Segments[new Piecewise(Segments).IndexOf(kelvin)].EvaluateUnchecked(function, kelvin);
}
