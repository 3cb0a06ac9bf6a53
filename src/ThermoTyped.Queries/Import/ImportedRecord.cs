using ThermoTyped.Kernels;

namespace ThermoTyped.Queries;

/// <summary>One piece of a record's Cp, whose H includes the formation enthalpy and whose S is absolute, at 1 bar.</summary>
internal sealed record StatePiece(StateOfMatter State, Segment Curve)
{
    /// <summary>What its crystal form is called in the file.</summary>
    public string Form { get; init; } = "";

    /// <summary>In kg/m³.</summary>
    public double? Density { get; init; }

    public double Enthalpy(double kelvin) => Curve.EvaluateUnchecked(CurveFunction.Enthalpy, kelvin);

    public double Entropy(double kelvin) => Curve.EvaluateUnchecked(CurveFunction.Entropy, kelvin);

    public double Gibbs(double kelvin) => Enthalpy(kelvin) - (kelvin * Entropy(kelvin));
}

/// <summary>What a file holds under one name, whatever its format. Temperatures are in K.</summary>
/// <param name="Line">Where it starts, from 1.</param>
/// <param name="Name">As in the file.</param>
/// <param name="Atoms">Its composition.</param>
/// <param name="Pieces">From cold to hot.</param>
internal sealed record ImportedRecord(int Line, string Name, Composition Atoms, List<StatePiece> Pieces)
{
    /// <summary>The name with whatever else tells it from another of that name.</summary>
    public string FullName { get; init; } = Name;

    public string? Smiles { get; init; }

    /// <summary>False for a calorimeter's curve, whose H and S are right only as differences.</summary>
    public bool IsAbsolute { get; init; } = true;

    /// <summary>Where a solid melts, if its curve goes on past that.</summary>
    public double? StableTo { get; init; }

    public bool IsGas => Pieces[0].State == StateOfMatter.Gas;

    public double Min => Pieces[0].Curve.Min;

    public double Max => Pieces[^1].Curve.Max;

    public StatePiece PieceAt(double kelvin) => Pieces.Find(piece => kelvin <= piece.Curve.Max) ?? Pieces[^1];
}
