namespace ThermoTyped;

internal static class Bisection
{
    private const int Halvings = 50;

    /// <summary>The lowest value at which a test holds, given that it fails at one end and holds from some value up to the other.</summary>
    public static double First(Func<double, bool> holds, double low, double high)
    {
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
