using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A phase from a reference table, scaled to the formula unit that was asked about.</summary>
/// <param name="row">The phase as the table has it.</param>
/// <param name="multiple">How many of the table's formula units make the one asked about.</param>
internal sealed class ScaledPhase(TabulatedPhase row, double multiple)
{
    // No liquid loses more of its density than this share before it boils.
    private const double LargestFall = 0.3;

    /// <summary>The table's name, which answers give as their method.</summary>
    public required string Table { get; init; }

    /// <summary>Whether the table is ours, whose distance from other compilations is known.</summary>
    public required bool IsBuiltIn { get; init; }

    /// <summary>The table's own formula for the substance.</summary>
    public required string Formula { get; init; }

    public double Multiple => multiple;

    public StateOfMatter State => row.State;

    /// <summary>What its crystal form is called. The first is the name to show.</summary>
    public string[] Names => row.Names.Split(['|'], StringSplitOptions.RemoveEmptyEntries);

    public Segment[] Segments => field ??= Array.ConvertAll(row.Pieces, piece => SegmentOf(piece).Times(multiple));

    public double Min => Segments[0].Min;

    public double Max => Segments[^1].Max;

    public double? EntryHeat => multiple * row.EntryEnthalpy;

    public double? FormationEnthalpy => multiple * row.FormationEnthalpy;

    public double? Entropy => multiple * row.Entropy;

    /// <summary>Where it boils, melts or decomposes, in K, although its curve may go on.</summary>
    public double? StableTo => row.StableTo;

    public Warning? Warning => row.Warning.Length > 0 ? new(WarningKind.DoubtfulRow, row.Warning) : null;

    public bool IsCalled(string form) => Names.Any(name => CrystalForms.AreSame(name, form));

    public bool HasDensity => row.Density is not null;

    /// <summary>In kg/m³ per K.</summary>
    public double? DensitySlope => row.DensitySlope;

    /// <summary>
    /// Where the density's straight line ends, in K. A volatile melt's would reach zero inside its range.
    /// </summary>
    public double EndOfDensityLine =>
        row is { Density: { } density, DensitySlope: < 0 and var slope }
            ? Math.Min(Max, Min - (LargestFall * density / slope))
            : Max;

    /// <summary>In kg/m³, if it has one. Past its line the volume grows steadily, so that it stays positive.</summary>
    public double DensityAt(double kelvin)
    {
        var slope = row.DensitySlope ?? 0;
        var onLine = row.Density!.Value + (slope * (Math.Min(kelvin, EndOfDensityLine) - Min));
        var growth = -slope / onLine * Math.Max(0, kelvin - EndOfDensityLine);
        return onLine / (1 + Math.Max(0, growth));
    }

    private static Segment SegmentOf(double[] piece) =>
        new(Polynomial.FromScaled(piece[2], piece[3], piece[4], piece[5]), Extra: null, piece[0], piece[1]);
}
