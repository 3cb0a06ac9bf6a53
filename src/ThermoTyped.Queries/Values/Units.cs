using System.Collections.Concurrent;

namespace ThermoTyped.Queries;

/// <summary>Reads what users type and store for one dimension. A number with no unit is in SI.</summary>
internal sealed class Units
{
    private static readonly ConcurrentDictionary<Dimension, Units> ByDimension = new();

    private readonly Dimension _dimension;

    private Units(Dimension dimension) => _dimension = dimension;

    public static Units Kelvin => Of(Dimension.Temperature);

    public static Units Enthalpy => Of(Dimension.Enthalpy);

    public static Units None => Of(Dimension.None);

    public string Examples => _dimension.UsualUnits;

    public static Units Of(Dimension dimension) => ByDimension.GetOrAdd(dimension, known => new(known));

    /// <summary>A temperature in both its usual units.</summary>
    public static string InBoth(double kelvin) =>
        $"{Math.Round(kelvin, 2).Full()} K ({Math.Round(Temperature.FromKelvin(kelvin).Celsius, 2).Full()} °C)";

    /// <summary>What a text was taken for, in SI.</summary>
    public string Write(FieldValue value) =>
        value switch
        {
            { Points: { } points } => string.Join(
                "; ",
                points.Select(point => $"{Write(point.Value)} at {InBoth(point.Kelvin)}")
            ),
            { Number: not { } } => "the estimated one",
            { Number: { } kelvin } when _dimension == Dimension.Temperature => InBoth(kelvin),
            { Number: { } number } =>
                $"{number.Text("G7")} {(value.IsPerKilogram ? _dimension.UnitPerKilogram : _dimension.OwnUnit)}",
        };

    public static bool IsAnyKnown(string unit) => Property.All.Any(property => Of(property.Dimension).Knows(unit));

    /// <summary>Whether it is one of these units, or is empty.</summary>
    public bool Knows(string unit) => unit.Length == 0 || _dimension.Find(unit) is not null;

    /// <summary>Whether two spellings are of one known unit.</summary>
    public bool AreAlike(string first, string second) =>
        _dimension.Find(first) is { } one
        && _dimension.Find(second) is { } other
        && one.IsPerMass == other.IsPerMass
        && Math.Abs((one.ToBase(1) / other.ToBase(1)) - 1) < 1e-9;

    /// <summary>A number in SI that cannot be per mass, since no compound goes with it.</summary>
    public double Read(string text, string defaultUnit = "", DecimalMark mark = DecimalMark.Unknown) =>
        ReadAmount(text, defaultUnit, mark).For(Substance.Unspecified).Number!.Value;

    /// <summary>A number in SI. Its own unit, if it has one, overrules <paramref name="defaultUnit"/>.</summary>
    public FieldValue ReadAmount(string text, string defaultUnit = "", DecimalMark mark = DecimalMark.Unknown)
    {
        if (QuantityText.Read(text, _dimension, mark, defaultUnit).TryGet(out var amount, out var refusal))
        {
            return amount.Unit is { } unit
                ? new(WithoutNoise(amount.Value)) { IsPerKilogram = unit.IsPerMass }
                : new(amount.Value);
        }

        var mayBeList = this == Kelvin && refusal.Kind == RefusalKind.Ambiguous && text.Contains(',');
        throw new InputException(refusal.Message + (mayBeList ? " Put a space between two temperatures." : ""));
    }

    // Reports repeat what was given, and 25 °C should come back as exactly 298.15 K. Small numbers need all their digits.
    private double WithoutNoise(double value) => this == Kelvin || Math.Abs(value) >= 1 ? Math.Round(value, 10) : value;
}
