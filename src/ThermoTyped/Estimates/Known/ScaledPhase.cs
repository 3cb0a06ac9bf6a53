using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A phase from a reference table, scaled to the formula unit that was asked about.</summary>
/// <param name="entry">The substance as the table has it.</param>
/// <param name="row">Its phase.</param>
/// <param name="multiple">How many of the table's formula units make the one asked about.</param>
internal sealed class ScaledPhase(TabulatedSubstance entry, TabulatedPhase row, double multiple)
{
    /// <summary>The table's name, which answers give as their method.</summary>
    public required string Table { get; init; }

    /// <summary>Whether the table is ours, and not a user's.</summary>
    public required bool IsBuiltIn { get; init; }

    /// <summary>If its values are borrowed from a like substance: the warning, and the share by which they may be off.</summary>
    public (Warning Warning, double Error)? Borrowing { get; init; }

    /// <summary>The table's own formula for the substance.</summary>
    public string Formula => entry.Name;

    public double Multiple => multiple;

    public StateOfMatter State => row.State;

    /// <summary>What its crystal form is called. The first is the name to show.</summary>
    public string[] Names => row.Names.Split(['|'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether it has a curve, or else one measured Cp as a segment with no width.</summary>
    public bool HasHeatCapacity => row.Pieces.Length > 0;

    public bool HasCurve => row.Pieces is [var first, ..] && first[0] < first[1];

    public Segment[] Segments => field ??= Array.ConvertAll(row.Pieces, piece => SegmentOf(piece).Times(multiple));

    /// <summary>Where its Cp starts, in K, if it has one.</summary>
    public double Min => row.Pieces[0][0];

    /// <summary>Where its Cp ends.</summary>
    public double Max => row.Pieces[^1][1];

    /// <summary>In K: a liquid's melting point, or a gas's boiling or subliming point.</summary>
    public double? EntersAt => row.EntryTemperature ?? (StartsAtMeltingPoint ? Min : null);

    public double? EntryHeat => multiple * row.EntryEnthalpy;

    public double? FormationEnthalpy => multiple * row.FormationEnthalpy;

    public double? Entropy => multiple * row.Entropy;

    public double? VaporizationEnthalpy => multiple * row.VaporizationEnthalpy;

    /// <summary>Where it boils, melts or decomposes, in K, although its curve may go on.</summary>
    public double? StableTo => row.StableTo ?? (Next is { State: StateOfMatter.Gas } gas ? gas.EntryTemperature : null);

    /// <summary>Whether its limit is only where the table's gas begins.</summary>
    public bool EndsByBoiling => row.StableTo is null;

    public Warning? Warning => row.Warning.Length > 0 ? new(WarningKind.DoubtfulRow, row.Warning) : null;

    public DensityLine? Density => row.Density is null ? null : new(row, this);

    private TabulatedPhase? Next => entry.Phases.ElementAtOrDefault(Array.IndexOf(entry.Phases, row) + 1);

    // A liquid's curve may start anywhere. Only a heat of melting, or a solid that ends there, marks a melting point.
    private bool StartsAtMeltingPoint =>
        State == StateOfMatter.Liquid
        && HasCurve
        && (
            row.EntryEnthalpy is not null
            || entry.Phases.Any(other =>
                other is { State: StateOfMatter.Solid, Pieces: [.., var last] } && last[1] == Min
            )
        );

    /// <summary>The compilation that our own table has a value from.</summary>
    public string? CreditFor(TabulatedValue value)
    {
        var sources = IsBuiltIn ? CreditRow.Find($"{Formula} {State.Word()}")?.Sources.Split('|') : null;
        var own = sources?.ElementAtOrDefault((int)value);
        return (string.IsNullOrEmpty(own) ? sources?[0] : own) switch
        {
            "" => null,
            "label" => "a model-labelled handbook value",
            var name => name,
        };
    }

    public bool IsCalled(string form) => Names.Any(name => CrystalForms.AreSame(name, form));

    /// <summary>The half-width of a value's interval, in its unit, if the table gives one. Not for Cp.</summary>
    public double? ErrorOf(TabulatedValue value)
    {
        if (value == TabulatedValue.StableTo && row.StableTo is null && Next is { } gas)
        {
            return Stated(gas, TabulatedValue.EntryTemperature);
        }

        var isPerMole =
            value is not (TabulatedValue.EntryTemperature or TabulatedValue.StableTo or TabulatedValue.Density);
        return Stated(row, value) * (isPerMole ? multiple : 1);
    }

    /// <summary>
    /// The half-width of the interval of Cp, as a share. It is least at room temperature, and grows as steadily toward
    /// the cold end as toward the hot one.
    /// </summary>
    public double? ErrorOfHeatCapacity(double kelvin)
    {
        var atRoom = Stated(row, TabulatedValue.HeatCapacity);
        var room = Math.Clamp(Physics.StandardKelvin, Min, Max);
        if (Stated(row, TabulatedValue.HotHeatCapacity) is not { } atHotEnd || room == Max)
        {
            return atRoom;
        }

        var way = Math.Min(1, Math.Abs(kelvin - room) / (Max - room));
        return atRoom + (way * (atHotEnd - atRoom));
    }

    private static Segment SegmentOf(double[] piece)
    {
        var extra = piece is [_, _, _, _, _, _, var inverse, var cube, var fourth]
            ? ExtraTerms.None with
            {
                Inverse = 1e3 * inverse,
                Cube = 1e-9 * cube,
                Fourth = 1e-12 * fourth,
            }
            : null;
        return new(Polynomial.FromScaled(piece[2], piece[3], piece[4], piece[5]), extra, piece[0], piece[1]);
    }

    private static double? Stated(TabulatedPhase phase, TabulatedValue value) =>
        phase.Errors.ElementAtOrDefault((int)value) is > 0 and var error ? error : null;
}
