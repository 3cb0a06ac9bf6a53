namespace ThermoTyped;

/// <summary>The warning and the wider interval of an answer at a temperature that no measurement reached.</summary>
internal static class Extrapolation
{
    /// <summary>Warns, and widens the interval, if the temperature lies outside the range that was fitted.</summary>
    public static Answer Check(
        Answer answer,
        double kelvin,
        (double Min, double Max) range,
        Property property,
        Func<double, double> curve
    )
    {
        var edge = Math.Clamp(kelvin, range.Min, range.Max);
        if (Math.Abs(kelvin - edge) <= Limits.KelvinSlack)
        {
            return answer;
        }

        // The true value may as well have stayed where it was. A cooling solid's Cp may have fallen as fast as Debye's T³.
        var atEdge = curve(edge);
        var lowest =
            property == Property.SolidHeatCapacity && kelvin < edge ? atEdge * Math.Pow(kelvin / edge, 3) : atEdge;
        var widened = atEdge > 0 ? answer with { Alternatives = [lowest, atEdge] } : answer;
        return widened.Warn(
            WarningKind.Extrapolated,
            $"This is an extrapolation beyond {range.Min.Text()} to {range.Max.Text()} K."
        );
    }
}
