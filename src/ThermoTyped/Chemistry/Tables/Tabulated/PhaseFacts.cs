using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>Reads what holds for a whole phase. That may stand on any of its rows, or on several if they agree.</summary>
internal sealed class PhaseFacts(
    CsvTable csv,
    TabulatedHeader header,
    double kilogramsPerMole,
    StateOfMatter state,
    List<Cell[]> rows
)
{
    private readonly bool _isFormat2 = IsFormat2(csv);
    private readonly Dictionary<string, double?> _values = [];

    public TabulatedPhase Read(double[][] pieces)
    {
        // A solid may change its form with no heat. Melting and boiling take some.
        Func<double, bool> isHeat = state == StateOfMatter.Solid ? heat => heat >= 0 : IsPositive;
        var phase = new TabulatedPhase(state.Word(), pieces)
        {
            Names = FindCell(Phase)?.Text ?? "",
            EntryTemperature = ReadValue(EntryKelvin, IsPositive),
            EntryEnthalpy = ReadValue(EntryEnthalpy, isHeat),
            FormationEnthalpy = ReadValue(FormationEnthalpy),
            Entropy = ReadValue(Entropy, IsPositive),
            VaporizationEnthalpy = ReadValue(VaporizationEnthalpy, IsPositive),
            Density = ReadValue(Density, IsPositive),
            DensityTemperature = ReadValue(DensityKelvin, IsPositive),
            DensitySlope = ReadValue(DensitySlope) * header.DifferenceInSi(Density, 1, kilogramsPerMole),
            StableTo = ReadValue(StableTo, IsPositive),
            Warning = $"{FindCell(WarningColumn)?.Text} {WarningOfFormat()}".Trim(),
            Errors = ReadErrors(),
        };
        CheckPlaces(phase);
        phase.Warn(header.Warning);
        return phase;
    }

    private static bool IsPositive(double value) => value > 0;

    private bool Reads(string column) => _isFormat2 || !NumericInFormat2.Contains(column);

    private string? WarningOfFormat()
    {
        var unread = _isFormat2 ? [] : NumericInFormat2.Where(IsFilled).ToList();
        return unread.Count == 0
            ? null
            : $"The table's {unread.Listed()} went unread, since it lacks the line \"# format: 2\".";

        bool IsFilled(string column) => rows.Exists(row => !csv.Get(row, column).IsEmpty);
    }

    private void CheckPlaces(TabulatedPhase phase)
    {
        var hasCurve = phase.Pieces is [var first, ..] && first[0] < first[1];
        var isLiquid = state == StateOfMatter.Liquid;
        ReportIf(state == StateOfMatter.Solid, EntryKelvin, "belongs to a liquid or a gas");
        ReportIf(!isLiquid, VaporizationEnthalpy, "belongs to the liquid");
        ReportIf(
            isLiquid && !hasCurve && phase.EntryTemperature is null,
            EntryEnthalpy,
            $"of a liquid with no curve needs the melting point, as {EntryKelvin}"
        );
    }

    private void ReportIf(bool isWrong, string column, string problem)
    {
        if (isWrong && FindCell(column) is { } cell)
        {
            csv.Report(TableFault.BadCell, cell, $"The {column} {problem}");
        }
    }

    private double? ReadValue(string column, Func<double, bool>? isLargeEnough = null)
    {
        if (FindCell(column) is not { } cell)
        {
            return _values[column] = null;
        }

        var value = header.InSi(column, csv.Number(cell, column), kilogramsPerMole);
        if (!double.IsNaN(value) && isLargeEnough?.Invoke(value) == false)
        {
            csv.Report(TableFault.BadCell, cell, $"The {column} must be positive, not {value.Text()}");
        }

        return _values[column] = value;
    }

    private double[] ReadErrors()
    {
        var errors = Errors.Zip(ValuesOfErrors, ReadError).ToList();
        return [.. errors.Take(errors.FindLastIndex(IsPositive) + 1)];
    }

    /// <summary>Zero if there is none.</summary>
    private double ReadError(string column, string? valueColumn)
    {
        if (FindCell(column) is not { } cell)
        {
            return 0;
        }

        var isPercent = cell.Text is [.., '%'];
        var number = csv.Number(cell with { Text = cell.Text.TrimStart('±').TrimEnd('%').Trim() }, column, true);
        var value = valueColumn is null ? 1 : _values[valueColumn];
        var error = isPercent
            ? Math.Abs(value ?? 0) * number / 100
            : header.DifferenceInSi(valueColumn ?? column, number, kilogramsPerMole);
        var problem = (value, error) switch
        {
            (null, _) => $"needs a value in {valueColumn}",
            _ when valueColumn is null && !isPercent => "is a share, and must end in %",
            (_, <= 0) => "must be positive; leave it empty if it is not known",
            _ when error >= value && valueColumn != FormationEnthalpy => "must be smaller than its value",
            _ => null,
        };
        ReportIf(problem is not null, column, problem ?? "");
        return error;
    }

    private Cell? FindCell(string column)
    {
        if (!csv.Has(column) || !Reads(column))
        {
            return null;
        }

        var filled = rows.Select(row => csv.Get(row, column)).Where(cell => !cell.IsEmpty).ToList();
        if (filled is not [var first, ..])
        {
            return null;
        }

        foreach (var other in filled.Where(cell => cell.Text != first.Text))
        {
            csv.Report(
                TableFault.Duplicate,
                other,
                $"Line {(first.Line + 1).Text()} gives this phase another {column}; remove one"
            );
        }

        return first;
    }
}
