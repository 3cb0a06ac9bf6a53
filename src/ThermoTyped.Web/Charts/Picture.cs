namespace ThermoTyped.Web;

/// <summary>A curve as it is drawn.</summary>
/// <param name="Index">Its place in the legend, which gives its colour.</param>
/// <param name="Band">Its points.</param>
/// <param name="Changes">The changes of phase to mark along it.</param>
internal sealed record Drawn(int Index, Band Band, List<PhaseChange> Changes)
{
    /// <summary>Straight between its points. Null where it is not drawn.</summary>
    public Amount? At(double x, string unit)
    {
        var next = Band.Points.FindIndex(point => point.X >= x);
        if (next < 0 || x < Band.Points[0].X)
        {
            return null;
        }

        var before = Band.Points[Math.Max(0, next - 1)];
        var after = Band.Points[next];
        var way = next == 0 ? 0 : (x - before.X) / (after.X - before.X);
        return Amount.Of(
            double.Lerp(before.Value, after.Value, way),
            double.Lerp(before.Low, after.Low, way),
            double.Lerp(before.High, after.High, way),
            scale: 1,
            unit
        );
    }
}

/// <summary>Some curves between their axes.</summary>
/// <param name="Across">What the horizontal axis shows, with its unit.</param>
/// <param name="Up">The same for the vertical one.</param>
/// <param name="Curves">What is drawn.</param>
internal sealed record Picture(string Across, string Up, List<Drawn> Curves)
{
    public Frame Frame { get; } = new(Curves.Select(curve => curve.Band));

    /// <summary>The line and the band of each curve, which take long to write.</summary>
    public List<(int Index, string Line, string Area)> Outlines =>
        field ??= Curves.ConvertAll(curve => (curve.Index, Frame.Line(curve.Band), Frame.Area(curve.Band)));

    /// <summary>The nearest place on the horizontal axis.</summary>
    public double Within(double x) => Math.Clamp(x, Frame.X.Min, Frame.X.Max);
}
