using System.Collections.Concurrent;

namespace ThermoTyped.Queries;

/// <summary>
/// Reads numbers in the units of one dimension. Each unit is known by its <see cref="Names.Letters"/>.
/// </summary>
internal sealed class Units
{
    private static readonly ConcurrentDictionary<Dimension, Units> ByDimension = new();

    private readonly Dimension _dimension;

    private Units(Dimension dimension) => _dimension = dimension;

    public static Units Kelvin => Of(Dimension.Temperature);

    public static Units Enthalpy => Of(Dimension.Enthalpy);

    public static Units None => Of(Dimension.None);

    public string Examples => _dimension.UsualUnits;

    private Dictionary<string, Unit> ByLetters => field ??= IndexByLetters();

    public static Units Of(Dimension dimension) => ByDimension.GetOrAdd(dimension, known => new(known));

    public static bool IsAnyKnown(string unit) => Property.All.Any(property => Of(property.Dimension).Knows(unit));

    /// <summary>Whether it is one of these units. No unit at all means SI.</summary>
    public bool Knows(string unit) => unit.Length == 0 || Find(unit) is not null;

    /// <summary>A number in SI that cannot be per mass, since no compound goes with it.</summary>
    public double Read(string text, string defaultUnit = "", DecimalMark mark = DecimalMark.Unknown) =>
        ReadAmount(text, defaultUnit, mark).For(Substance.Unspecified).Number!.Value;

    /// <summary>A number in SI. Its own unit, if it has one, overrules <paramref name="defaultUnit"/>.</summary>
    public FieldValue ReadAmount(string text, string defaultUnit = "", DecimalMark mark = DecimalMark.Unknown)
    {
        var pointIsDecimal = mark is DecimalMark.Unknown or DecimalMark.Either;
        if (pointIsDecimal && NumberText.TryParsePlain(text, out var plain))
        {
            return ToSi(plain, defaultUnit, text);
        }

        var written = NumberText.Tidy(text);
        if (written.AmbiguousMark(mark) is { } ambiguous)
        {
            var advice = this == Kelvin && ambiguous == "," ? " Put a space between two temperatures." : "";
            throw new InputException(
                $"'{text}' could be {written.Number.Replace(ambiguous, "")} or {written.Number.Replace(',', '.')}. "
                    + $"Write no mark between thousands, and a fraction with other than three decimals.{advice}"
            );
        }

        return ToSi(written.Value, written.Unit.Length > 0 ? written.Unit : defaultUnit, text);
    }

    private FieldValue ToSi(double value, string unit, string text)
    {
        if (!double.IsFinite(value) || !Knows(unit))
        {
            var units = this == None ? "" : $" in {Examples}";
            throw new InputException($"'{Names.Shortened(text, 60)}' is not a finite number{units}.");
        }

        // Rounded, so that 25 °C is exactly 298.15 K.
        return unit.Length > 0 && Find(unit) is { } known
            ? new(Math.Round(known.ToBase(value), 10)) { IsPerKilogram = known.IsPerMass }
            : new(value);
    }

    // Kilomoles are not taken for K mol.
    private Unit? Find(string text) =>
        ByLetters.GetValueOrDefault(Names.Letters(text)) is { } unit
        && text.Contains(unit.ExactLetters, StringComparison.Ordinal)
        && !text.Contains("kmol", StringComparison.Ordinal)
            ? unit
            : null;

    private Dictionary<string, Unit> IndexByLetters()
    {
        var index = new Dictionary<string, Unit>();
        foreach (var unit in _dimension.Units)
        {
            foreach (var letters in unit.Spellings.Prepend(Names.Letters(unit.Symbol)))
            {
                index.TryAdd(letters, unit);
            }
        }

        return index;
    }
}
