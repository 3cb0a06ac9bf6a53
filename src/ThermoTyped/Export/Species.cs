using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>One phase of a material, with absolute H and S, and notes on where its numbers came from.</summary>
internal sealed record Species(ExportItem Item, Segment[] Segments, StateOfMatter State)
{
    /// <summary>Its piece that comes nearest to room temperature.</summary>
    public required PhaseSegment Typical { get; init; }

    /// <summary>Its place among the material's phases of its state, from 0 for the coldest.</summary>
    public required int Index { get; init; }

    public required string Name { get; init; }

    /// <summary>The material's H at 298.15 K.</summary>
    public required double Enthalpy298 { get; init; }

    /// <summary>Writers add to these and to the warnings.</summary>
    public required List<string> Sources { get; init; }

    public required List<Warning> Warnings { get; init; }

    /// <summary>The pieces that go on from it to the ends of its substance's range, if its format wants those.</summary>
    public (Segment[] Below, Segment[] Above) Beyond { get; init; } = ([], []);

    public double Min => Segments[0].Min;

    public double Max => Segments[^1].Max;

    public bool IsFirstSolid => Index == 0 && State == StateOfMatter.Solid;

    /// <summary>As in (s), (s2) or (l).</summary>
    public string PhaseSuffix => $"({StateLetters}{(Index == 0 ? "" : (Index + 1).Text())})";

    private string StateLetters =>
        State switch
        {
            StateOfMatter.Solid => "s",
            StateOfMatter.Liquid => "l",
            StateOfMatter.Gas => "g",
            _ => "sl",
        };

    public IEnumerable<string> Notes => Sources.Concat(Warnings.Select(warning => $"Warning: {warning}"));

    /// <summary>Cantera and Chemkin call tritium Tr.</summary>
    public IEnumerable<(string Element, double Count)> Atoms =>
        Item.Material.Substance.Composition.Atoms.Select(atom => atom.Element == "T" ? ("Tr", atom.Count) : atom);

    public double At(CurveFunction function, double kelvin) =>
        Segments[new Piecewise(Segments).IndexOf(kelvin)].EvaluateUnchecked(function, kelvin);
}
