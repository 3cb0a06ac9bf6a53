using ThermoTyped.Kernels;

namespace ThermoTyped.Refit;

/// <summary>One phase that has a curve, as its compilation tabulates it.</summary>
/// <param name="row">Its row of the measurements.</param>
/// <param name="points">Its Cp, from where it begins to where it ends.</param>
internal sealed class CommonPhase(DataRow row, CpPoints points)
{
    public StateOfMatter State { get; } = StatesOfMatter.Named(row["state"]);

    public Source Source => Source.Of(row);

    public CpPoints Points => points;

    /// <summary>A tiny heat is only the seam between two of the compilation's polynomials.</summary>
    public double? EntryEnthalpy =>
        row.Number("entry_enthalpy") is var heat && heat < PhysicalBounds.SmallestHeat ? 0 : heat;

    /// <summary>Our own curve through the points.</summary>
    public List<Piece> Pieces => field ??= new PieceFit(points).Run();

    public DataRow? Labelled => Labels.Of(row["formula"], row["phase"]);

    /// <summary>What its crystal form is called. One compilation writes α to δ as a to d.</summary>
    public string Names
    {
        get
        {
            if (Labelled?["names"] is { Length: > 0 } labelled)
            {
                return labelled;
            }

            return row["phase"] is [>= 'a' and <= 'd' and var letter] ? $"{"αβγδ"[letter - 'a']}" : "";
        }
    }

    public bool Covers(double kelvin) => kelvin >= points.Min && kelvin <= points.Max;

    /// <summary>Cp at a temperature in K that it covers.</summary>
    public double At(double kelvin) =>
        Pieces.First(piece => kelvin <= piece.Max).Segment.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);

    /// <summary>The rises of H and of S over its part between two temperatures in K.</summary>
    public (double Enthalpy, double Entropy) Rise(double from, double to)
    {
        var crossed = Pieces.Select(piece => piece.Segment).Where(segment => segment.Overlaps(from, to));
        var parts = crossed.Select(segment => segment.Within(from, to)).ToList();
        return (RiseOf(CurveFunction.Enthalpy), RiseOf(CurveFunction.Entropy));

        double RiseOf(CurveFunction function) =>
            parts.Sum(part => part.EvaluateUnchecked(function, part.Max) - part.EvaluateUnchecked(function, part.Min));
    }
}
