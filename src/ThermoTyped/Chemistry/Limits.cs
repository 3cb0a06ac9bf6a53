using System.Runtime.CompilerServices;

namespace ThermoTyped.Chemistry;

/// <summary>The bounds on a compound, which the library and the analyzers enforce alike.</summary>
internal static class Limits
{
    /// <summary>What adding up the steps of a loop may leave of zero.</summary>
    public const double Rounding = 1e-13;

    public const int TextLength = 2000;
    public const int Depth = 32;
    public const double MinCount = 1e-9;
    public const double MaxCount = 1_000_000;

    /// <summary>Absorbs the rounding of fractional counts, and nothing that a person would type.</summary>
    public const double Tolerance = 1e-7;

    /// <summary>A temperature converted from Celsius may miss the end of a range by this much, in K.</summary>
    public const double KelvinSlack = 1e-8;

    public const string CountTooLarge = "a count is over the limit of 1,000,000";
    public const string TooDeep = "brackets are nested over the limit of 32 levels";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCount(double count) => count >= MinCount & count <= MaxCount;

    /// <summary>Whether a count or a share is zero but for rounding, as 1 - x is at the end of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNothing(double count) => Math.Abs(count) <= Rounding;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsZero(double value) => Math.Abs(value) <= Tolerance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWhole(double value) => IsZero(value - Math.Round(value));

    /// <summary>Drops binary noise, so that 0.1 + 0.2 of an ion equals 0.3 of it.</summary>
    public static double Tidy(double count)
    {
        var decimals = count < 100 ? 12 : 8;
        return count == Math.Floor(count) ? count : Math.Round(count, decimals);
    }

    public static Refusal? CheckText(string? text, string what)
    {
        if (text is null || string.IsNullOrWhiteSpace(text))
        {
            return new(RefusalKind.Syntax, $"The {what} is empty.", 0);
        }

        return text.Length > TextLength
            ? new(RefusalKind.TooLarge, $"The {what} is over the limit of 2,000 characters.", TextLength)
            : null;
    }

    public static Refusal? CheckCount(string symbol, double count)
    {
        if (IsCount(count))
        {
            return null;
        }

        return count is > MaxCount and <= double.MaxValue
            ? new(RefusalKind.TooLarge, $"The count of {symbol} is over the limit of 1,000,000.")
            : new(
                RefusalKind.InvalidValue,
                $"The count of {symbol} must be a positive number, and so must a factor on it."
            );
    }

    public static Refusal NetCharge(double charge) =>
        new(
            RefusalKind.Unbalanced,
            $"The net charge is {charge.Signed()}, and a salt must be neutral. Change the counts, or "
                + Remedy.AllowUnbalanced
                + "."
        );
}
