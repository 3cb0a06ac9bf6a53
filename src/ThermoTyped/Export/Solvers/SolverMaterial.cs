using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A property of the temperature in K besides Cp, in SI.</summary>
/// <param name="Name">That of its function and of its column.</param>
/// <param name="Unit">In plain letters.</param>
/// <param name="Curve">Its pieces, or why the material lacks it.</param>
internal sealed record SolverProperty(string Name, string Unit, Result<Segment[]> Curve)
{
    /// <summary>Beyond its pieces it keeps the value at their end.</summary>
    public double At(double kelvin)
    {
        var pieces = Curve.Value;
        return new Piecewise(pieces)
            .At(CurveFunction.HeatCapacity, Math.Clamp(kelvin, pieces[0].Min, pieces[^1].Max))
            .Value;
    }
}

/// <summary>A material as the solvers' files hold it, in SI per kilogram.</summary>
internal sealed class SolverMaterial
{
    private SolverMaterial(ExportItem item, double kilograms)
    {
        var material = item.Material;
        Item = item;
        Heat = Array.ConvertAll(material.Segments, segment => segment.Times(1 / kilograms));
        Density = new("density", "kg/m3", material.DensityPieces);
        Conductivity = new("conductivity", "W/(m K)", Reaching(material.ConductivityCurve, from: Min));

        // A solver needs some viscosity in its frozen cells too, and gets that of the fresh melt.
        Viscosity = new("viscosity", "Pa s", Reaching(material.ViscosityCurve, from: Max));
    }

    public ExportItem Item { get; }

    public Material Material => Item.Material;

    /// <summary>Cp and H.</summary>
    public Segment[] Heat { get; }

    public double Min => Heat[0].Min;

    public double Max => Heat[^1].Max;

    public SolverProperty Density { get; }

    public SolverProperty Conductivity { get; }

    public SolverProperty Viscosity { get; }

    public SolverProperty[] Properties => [Density, Conductivity, Viscosity];

    /// <summary>Those that it has.</summary>
    public SolverProperty[] Known => Array.FindAll(Properties, property => property.Curve.Refusal is null);

    public bool IsSolid => Material.Plan.Segments.All(piece => piece.State == StateOfMatter.Solid);

    public IEnumerable<Estimate> Estimates => Material.Estimates.Concat(EstimatesBesidesHeat);

    public IEnumerable<Warning> Warnings =>
        Material.TypedWarnings.Union(EstimatesBesidesHeat.SelectMany(estimate => estimate.TypedWarnings));

    private IEnumerable<Estimate> EstimatesBesidesHeat =>
        Material.Densities.Concat(Material.TransportEstimates.Where(IsWritten));

    public static Result<SolverMaterial> Of(List<ExportItem> items)
    {
        if (items is not [var item])
        {
            return new Refusal(RefusalKind.InvalidValue, "A solver's file holds one material. Export each by itself.");
        }

        if ((item.Density ?? item.LiquidDensity) is not null)
        {
            return new Refusal(
                RefusalKind.InvalidValue,
                "A solver's file has the material's own density. Give yours in its MaterialOptions."
            );
        }

        var plan = item.Material.Plan;
        return plan.Kilograms is { } kilograms ? new SolverMaterial(item, kilograms) : plan.NoMass;
    }

    public double HeatAt(CurveFunction function, double kelvin) => new Piecewise(Heat).At(function, kelvin).Value;

    public double LiquidFractionAt(double kelvin) => Material.LiquidFraction(Temperature.FromKelvin(kelvin));

    private bool IsWritten(Estimate estimate) =>
        (estimate.Property == Property.LiquidViscosity ? Viscosity : Conductivity).Curve.Refusal is null;

    /// <summary>The curve, if it goes from a temperature in K to the hot end.</summary>
    private Result<Segment[]> Reaching(TransportCurve curve, double from)
    {
        if (curve.Segments is [var first, ..] pieces && first.Min <= from && pieces[^1].Max >= Max)
        {
            return pieces;
        }

        return curve.Lack
            ?? new(RefusalKind.NotCovered, "It is not known for a gas, or for a mixture of several states.");
    }
}
