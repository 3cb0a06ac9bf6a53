using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>What a reference table's header says of its columns: their units, and whose coefficients they hold.</summary>
internal sealed class TabulatedHeader
{
    // Shomate's Cp is A + B t + C t² + D t³ + E / t².
    private static readonly (string Ours, string Shomates)[] ShomateColumns = [("d", "C"), ("cube", "D"), ("c", "E")];

    private readonly UnitColumns _units;

    public TabulatedHeader(CsvTable csv)
    {
        IsShomate =
            "ABCDE".All(letter => csv.Columns.Contains($"{letter}", StringComparer.OrdinalIgnoreCase))
            && csv.Rows.TrueForAll(row => !csv.Get(row, "E").Text.Any(c => char.IsLetter(c) && c is not ('e' or 'E')));
        _units = new(csv, Known(IsFormat2(csv)));
        foreach (var (ours, shomates) in IsShomate ? ShomateColumns : [])
        {
            csv.Bind(ours, csv.Header.First(cell => cell.Text.Equals(shomates, StringComparison.OrdinalIgnoreCase)));
        }

        _units.Unread.ForEach(unread => csv.Report(TableFault.Slip, unread.Header, unread.Text));
        Warning = string.Join(" ", _units.Unread.Select(unread => unread.Text));
    }

    public bool IsShomate { get; }

    /// <summary>It goes with every value, since a column that is not read may be missed by any. It may be empty.</summary>
    public string Warning { get; }

    public bool StatesUnit(string column) => UnitOf(column) is not null;

    /// <summary>A column's number in SI and per mole.</summary>
    public double InSi(string column, double value, double kilogramsPerMole) =>
        UnitOf(column) is { } unit
            ? Math.Round(unit.ToBase(value) * (unit.IsPerMass ? kilogramsPerMole : 1), 10)
            : value;

    /// <summary>The same for an error or a slope, which has no zero of its own.</summary>
    public double DifferenceInSi(string column, double value, double kilogramsPerMole) =>
        InSi(column, value, kilogramsPerMole) - InSi(column, 0, kilogramsPerMole);

    private static Dictionary<string, Dimension?> Known(bool isFormat2)
    {
        (Dimension? Dimension, string[] Columns)[] kinds =
        [
            (Dimension.Temperature, [From, To, StableTo, EntryKelvin, DensityKelvin]),
            (Dimension.HeatCapacity, Coefficients),
            (Dimension.Enthalpy, [EntryEnthalpy, FormationEnthalpy, VaporizationEnthalpy]),
            (Dimension.Entropy, [Entropy]),
            (Dimension.Density, [Density]),
            (
                null,
                [FormulaColumn, SmilesColumn, State, Phase, DensitySlope, WarningColumn, .. FurtherTerms, .. Errors]
            ),
        ];

        // Only where the newer columns are read can a near miss of one have been meant.
        return kinds
            .SelectMany(kind => kind.Columns.Select(column => (Column: column, kind.Dimension)))
            .Where(entry => isFormat2 || !NumericInFormat2.Contains(entry.Column))
            .ToDictionary(entry => entry.Column, entry => entry.Dimension);
    }

    /// <summary>The unit of a holds for the other terms of Cp too.</summary>
    private Unit? UnitOf(string column) =>
        _units.UnitOf(column)
        ?? (Coefficients.Contains(column) || FurtherTerms.Contains(column) ? _units.UnitOf(Coefficients[0]) : null);
}
