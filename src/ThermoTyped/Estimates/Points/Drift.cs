namespace ThermoTyped;

/// <summary>By how much a curve misses a point at a temperature in K, as the logarithm of the point over the curve.</summary>
internal readonly record struct Miss(double Kelvin, double Size);

/// <summary>
/// What a method's error at some temperatures tells of its error at another. The error is taken to wander at random
/// along 1/T, so that only the nearest point on either side counts.
/// </summary>
/// <param name="Decay">In K. The errors at two temperatures correlate by exp(-Decay |1/T₁ - 1/T₂|).</param>
/// <param name="Widening">The factor that makes 95 % of the intervals hold.</param>
/// <param name="AtPoint">The half-width that is left at a point, for the error of the measurement itself.</param>
internal sealed record Drift(double Decay, double Widening, double AtPoint)
{
    /// <summary>Where no series of the substance's own kind were measured, those of the other kind serve.</summary>
    public static Drift Of(Property property, bool organic)
    {
        var row = DriftRow.Find(property.NameFor(organic)) ?? DriftRow.Find(property.NameFor(!organic))!;
        return new(row.DecayK, row.Widening, row.AtPoint);
    }

    /// <summary>The miss to expect at a temperature in K. The known ones are in rising order of temperature.</summary>
    public double Expected(Miss[] misses, double kelvin)
    {
        var (colder, hotter) = Neighbours(misses, kelvin);
        var ofColder = colder.Tie * (1 - Square(hotter.Tie)) * colder.Size;
        var ofHotter = hotter.Tie * (1 - Square(colder.Tie)) * hotter.Size;
        return (ofColder + ofHotter) / (1 - Square(colder.Tie * hotter.Tie));
    }

    /// <summary>The half-width of the 95 % interval that is left of the method's own, both as logarithms.</summary>
    public double HalfWidth(Miss[] misses, double kelvin, double own)
    {
        var (colder, hotter) = Neighbours(misses, kelvin);
        var unexplained = (1 - Square(colder.Tie)) * (1 - Square(hotter.Tie)) / (1 - Square(colder.Tie * hotter.Tie));

        // A curve that misses by much at one temperature is likely to do so at others.
        var variance = Square(own) + misses.Max(miss => Square(miss.Size));
        return Math.Sqrt(Square(AtPoint) + (Square(Widening) * unexplained * variance));
    }

    private static double Square(double value) => value * value;

    private (Neighbour Colder, Neighbour Hotter) Neighbours(Miss[] misses, double kelvin)
    {
        var firstHotter = misses.Count(miss => miss.Kelvin <= kelvin);
        return (At(firstHotter - 1), At(firstHotter));

        Neighbour At(int index) =>
            index >= 0 && index < misses.Length
                ? new(Math.Exp(-Decay * Math.Abs((1 / kelvin) - (1 / misses[index].Kelvin))), misses[index].Size)
                : default;
    }

    /// <summary>Its tie is the correlation with it, which is zero where there is no neighbour.</summary>
    private readonly record struct Neighbour(double Tie, double Size);
}
