using System.Globalization;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Writes and reads a number with its unit, for the library and every front end. It reads the whole text or refuses it.
/// </summary>
internal static class QuantityText
{
    public static string Write(double value, string unit, string? format, IFormatProvider? provider)
    {
        var number = string.IsNullOrEmpty(format)
            ? value.Text()
            : value.ToString(format, provider ?? CultureInfo.InvariantCulture);
        return $"{number} {unit}";
    }

    /// <summary>
    /// The number in a typed quantity's own unit. The text must name a unit in full, and have the provider's signs.
    /// </summary>
    public static Result<double> Read(string? text, Dimension dimension, string ownUnit, IFormatProvider? provider)
    {
        var culture = NumberFormatInfo.GetInstance(provider ?? CultureInfo.InvariantCulture);
        var hasPoint = culture.NumberDecimalSeparator == ".";
        var usual = (text ?? "")
            .Replace(culture.NegativeSign, "-")
            .Replace(culture.PositiveSign, "+")
            .Replace(culture.NumberDecimalSeparator, hasPoint ? "." : ",");
        var mark = hasPoint ? DecimalMark.OnlyPoint : DecimalMark.OnlyComma;
        var isPerMass = dimension.UnitCalled(ownUnit).IsPerMass;
        return
            Read(usual, dimension, mark) is { Refusal: null, Value: (var value, { IsShorthand: false } unit) }
            && unit.IsPerMass == isPerMass
            ? value
            : NotANumber(text ?? "", ownUnit);
    }

    /// <summary>The number in the dimension's own unit or in that per kilogram, and the unit that it was in.</summary>
    /// <param name="text">A number, with or without a unit.</param>
    /// <param name="dimension">Whose units it may have.</param>
    /// <param name="mark">What is known of its decimal mark.</param>
    /// <param name="defaultUnit">Holds if the text has none. If this is empty too, the unit is null.</param>
    public static Result<(double Value, Unit? Unit)> Read(
        string text,
        Dimension dimension,
        DecimalMark mark,
        string defaultUnit = ""
    )
    {
        if (!ReadNumber(text, mark).TryGet(out var written, out var refusal))
        {
            return refusal;
        }

        var unitText = written.Unit.Length > 0 ? written.Unit : defaultUnit;
        var unit = unitText.Length > 0 ? dimension.Find(unitText) : null;
        var value = unit?.ToBase(written.Number) ?? written.Number;
        var isRead = Math.Abs(value) <= double.MaxValue && (unit is not null || unitText.Length == 0);
        return isRead ? (value, unit) : NotANumber(text, dimension == Dimension.None ? null : dimension.UsualUnits);
    }

    /// <summary>The number, which is NaN if there is none or a double cannot hold it, and what follows it.</summary>
    private static Result<(double Number, string Unit)> ReadNumber(string text, DecimalMark mark)
    {
        // This is the quick way out for nearly every cell of a sheet.
        if (mark == DecimalMark.Unknown && NumberText.TryParsePlain(text, out var plain) && plain != 0)
        {
            return (plain, "");
        }

        var written = NumberText.Split(text);
        if (written.AmbiguousMark(mark) is { } ambiguous)
        {
            var asThousands = string.Concat(written.Digits.Split(ambiguous));
            var message =
                $"{text.Quoted()} could be {asThousands} or {written.Digits.Replace(',', '.')}. "
                + "Write no mark between thousands, and a fraction with other than three decimals.";
            return new Refusal(RefusalKind.Ambiguous, message);
        }

        var number = written.Value(mark);
        var hasUnderflowed = number == 0 && written.HasNonzeroDigit;
        return (hasUnderflowed ? double.NaN : number, written.Unit);
    }

    private static Refusal NotANumber(string text, string? units)
    {
        var hasUncertainty =
            NumberText.Split(text).Unit is ['(', >= '0' and <= '9', ..] or ['±', ..] or ['+', '/' or '-', ..];
        var inUnits = units is null ? "" : $" in {units}";
        var advice = hasUncertainty ? " Leave out its uncertainty." : "";
        return new(RefusalKind.InvalidValue, $"{text.Quoted()} is not a finite number{inUnits}.{advice}");
    }
}
