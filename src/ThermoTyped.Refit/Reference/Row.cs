using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Refit;

/// <summary>A row of the reference table that is being filled in.</summary>
internal sealed class Row
{
    private readonly Dictionary<string, string> _cells = [];

    /// <summary>The compilation that each value was taken from.</summary>
    public Dictionary<TabulatedValue, Source> Sources { get; } = [];

    public bool IsEmpty => _cells.Values.All(cell => cell.Length == 0);

    public string this[string column]
    {
        get => _cells.GetValueOrDefault(column, "");
        set => _cells[column] = value;
    }

    public static Row Of(Piece piece)
    {
        var row = new Row { [From] = Cell(piece.Min), [To] = Cell(piece.Max) };
        foreach (var (column, value) in Coefficients.Zip(piece.Coefficients))
        {
            row[column] = Cell(value);
        }

        return row;
    }

    public static string Cell(double? value, string format = "0.######") =>
        value?.WithoutNegativeZero().Text(format) ?? "";

    public Row In(StateOfMatter state)
    {
        this[State] = state.Word();
        return this;
    }

    /// <summary>A value and its error, unless that is zero.</summary>
    public void Set(TabulatedValue column, double value, double error)
    {
        var isLarge =
            Math.Abs(value) >= 2000
            && column is not (TabulatedValue.EntryTemperature or TabulatedValue.StableTo or TabulatedValue.Density);
        this[ValuesOfErrors[(int)column]!] = Cell(value, isLarge ? "0" : "0.###");
        this[Errors[(int)column]] = error > 0 ? TwoDigits(error) : "";
    }

    public void SetShare(TabulatedValue column, double share) =>
        this[Errors[(int)column]] = $"{TwoDigits(100 * share)}%";

    private static string TwoDigits(double value)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Cell(Math.Round(value / unit) * unit);
    }
}
