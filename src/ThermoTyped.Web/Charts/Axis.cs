namespace ThermoTyped.Web;

/// <summary>A range of values with round ticks, and the place of each value along it.</summary>
internal sealed class Axis
{
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly double _step;

    private Axis(double min, double max) => (Min, Max, _step) = (min, max, StepFor(max - min));

    public double Min { get; }

    public double Max { get; }

    public IEnumerable<(double Value, string Label)> Ticks
    {
        get
        {
            var decimals = Math.Clamp(-(int)Math.Floor(Math.Log10(_step)), 0, 12);
            for (var index = Math.Ceiling((Min / _step) - 1e-9); index <= (Max / _step) + 1e-9; index++)
            {
                yield return (index * _step, (index * _step).Fixed(decimals));
            }
        }
    }

    /// <summary>Exactly that range.</summary>
    public static Axis Between(double min, double max) => new(min, Math.Max(max, min + 1));

    /// <summary>An axis for a range of values, with some room on both sides.</summary>
    public static Axis Around(double min, double max)
    {
        // A flat curve gets some too.
        var room = Math.Max(0.05 * (max - min), Math.Max(0.01 * Math.Abs(max), 1e-3));
        return new(min - room, max + room);
    }

    /// <summary>From 0 at the least value to 100 at the greatest.</summary>
    public double PercentOf(double value) => 100 * (value - Min) / (Max - Min);

    private static double StepFor(double width)
    {
        const int MostSteps = 7;
        var least = width / MostSteps;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * RoundSteps.First(step => decade * step >= least || step == 10);
    }
}
