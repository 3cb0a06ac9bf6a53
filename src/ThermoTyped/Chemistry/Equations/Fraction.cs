using System.Globalization;
using System.Numerics;

namespace ThermoTyped.Chemistry;

/// <summary>An exact ratio of whole numbers, in lowest terms and with a positive denominator.</summary>
internal readonly record struct Fraction
{
    private Fraction(BigInteger numerator, BigInteger denominator)
    {
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        Denominator = denominator / divisor;
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public int Sign => Numerator.Sign;

    public double Value => (double)Numerator / (double)Denominator;

    public static Fraction operator -(Fraction left, Fraction right) =>
        new(
            (left.Numerator * right.Denominator) - (right.Numerator * left.Denominator),
            left.Denominator * right.Denominator
        );

    public static Fraction operator *(Fraction left, Fraction right) =>
        new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    public static Fraction operator /(Fraction left, Fraction right) =>
        new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);

    public static Fraction Whole(BigInteger number) => new(number, 1);

    /// <summary>The simplest fraction that a count of atoms stands for, as 0.947 does for 947/1000. It is found as a continued fraction.</summary>
    public static Fraction Near(double count)
    {
        const double Tolerance = 1e-11;
        (BigInteger Top, BigInteger Bottom) earlier = (0, 1);
        (BigInteger Top, BigInteger Bottom) latest = (1, 0);
        var rest = Math.Abs(count);
        while (true)
        {
            var whole = new BigInteger(Math.Floor(rest));
            (earlier, latest) = (
                latest,
                ((whole * latest.Top) + earlier.Top, (whole * latest.Bottom) + earlier.Bottom)
            );
            var found = new Fraction(Math.Sign(count) * latest.Top, latest.Bottom);
            rest = 1 / (rest - Math.Floor(rest));
            if (Math.Abs(found.Value - count) <= Tolerance * Math.Max(1, Math.Abs(count)) || double.IsInfinity(rest))
            {
                return found;
            }
        }
    }

    /// <summary>As a decimal if that is short and exact, and otherwise as in 2/3.</summary>
    public override string ToString() =>
        1_000_000 % Denominator == 0
            ? Value.AsCount()
            : $"{Numerator.ToString(CultureInfo.InvariantCulture)}/{Denominator.ToString(CultureInfo.InvariantCulture)}";
}
