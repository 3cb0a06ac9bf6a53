namespace ThermoTyped.Queries;

/// <summary>Judges by its first values whether a column with no unit, which is read in kelvins, was meant in °C.</summary>
internal sealed class CelsiusCheck(Sheet sheet, Column column)
{
    private const int RowsJudged = 50;

    // No method reaches lower.
    private const double LowestKelvin = 100;

    // How far a user's melting point may lie outside our interval, and still be the same.
    private const double Leeway = 30;

    private int _rows;
    private int _onlyInCelsius;
    private int _onlyInKelvin;

    public static bool Suits(Column column) =>
        column.Unit.Length == 0 && (column.Field == Field.Temperature || column.Field == Field.MeltingPoint);

    /// <summary>The warning comes as soon as enough rows are seen.</summary>
    public void See(Row row)
    {
        if (_rows >= RowsJudged || BareNumber(row) is not { } number)
        {
            return;
        }

        var (asKelvin, asCelsius) = MakesSense(number, row);
        _onlyInKelvin += asKelvin && !asCelsius ? 1 : 0;
        _onlyInCelsius += asCelsius && !asKelvin ? 1 : 0;
        _rows++;
        if (_rows == RowsJudged)
        {
            End();
        }
    }

    public void End()
    {
        if (_onlyInCelsius > _onlyInKelvin)
        {
            sheet.Settings.OnWarning?.Invoke(
                $"{sheet.Name}: the column {column.Header.Quoted()} has no unit, so it is read in kelvins, but its values "
                    + $"only make sense in °C. If they are, call it {$"{column.Header} (°C)".Quoted()}."
            );
        }

        _onlyInCelsius = 0;
    }

    private double? BareNumber(Row row)
    {
        var written = NumberText.Split(row[column.Index]);
        var number = written.Value(DecimalMark.Unknown);
        return written.Unit.Length == 0 && double.IsFinite(number) ? number : null;
    }

    private (bool AsKelvin, bool AsCelsius) MakesSense(double number, Row row)
    {
        var asCelsius = Temperature.FromCelsius(number).Kelvin;
        if (column.Field == Field.MeltingPoint)
        {
            var (low, high) = MeltingRange(row) ?? (LowestKelvin, double.PositiveInfinity);
            return (number > 0 && number >= low && number <= high, asCelsius >= low && asCelsius <= high);
        }

        // Nobody measures at 298 or 373.15 °C.
        var isRoundInCelsius = number == 298 || Math.Abs((number % 1) - 0.15) < 1e-6;
        if (isRoundInCelsius)
        {
            return (true, false);
        }

        if (sheet.StatesAsked.SetEquals([StateOfMatter.Liquid]) && MeltingRange(row) is var (lowest, _))
        {
            return (number >= lowest, number < lowest && asCelsius >= lowest);
        }

        return (number >= LowestKelvin, true);
    }

    private (double Low, double High)? MeltingRange(Row row) =>
        sheet.TryReadCompound(row, out var substance, out _)
        && SubstanceData.Of(substance, Method.Recommended).MeltingByMethod().TryGet(out var melting, out _)
        && melting is { Low: { } low, High: { } high }
            ? (low - Leeway, high + Leeway)
            : null;
}
