namespace ThermoTyped;

/// <summary>Stølevik's equations for one gas. Where it lies between two families, a value is their mean.</summary>
internal sealed record GasCorrelation(StolevikRow[] Families, double BoilingKelvin)
{
    public const double MaxBoilingKelvin = 873;

    public double HeatCapacity => Families.Average(HeatCapacityOf);

    public static Result<GasCorrelation> For(Composition gas, double boilingKelvin, GasFamily? named, bool extrapolate)
    {
        ArgumentNullException.ThrowIfNull(gas);
        if (Physics.CheckInput(boilingKelvin, "boiling point in K") is { } badInput)
        {
            return badInput;
        }

        if (!GasShape.Families(gas, named).TryGet(out var families, out var noRule))
        {
            return noRule;
        }

        if (boilingKelvin > MaxBoilingKelvin && !extrapolate)
        {
            var problem = $"The boiling point {boilingKelvin.Text()} K is above Stølevik's limit of 873 K.";
            return new Refusal(RefusalKind.OutOfRange, $"{problem} " + Remedy.Extrapolate);
        }

        return new GasCorrelation(Array.ConvertAll(families, RowOf), boilingKelvin);
    }

    /// <summary>What to add to an entropy at 1 atm.</summary>
    public static double EntropyShift(StandardPressure pressure) =>
        pressure == StandardPressure.OneBar ? Physics.GasConstant * Math.Log(Physics.BarsPerAtmosphere) : 0;

    public double Entropy(StandardPressure pressure) => Families.Average(EntropyOf) + EntropyShift(pressure);

    public double EntropyOf(StolevikRow family) => Approach(family.AOverR, family);

    public double HeatCapacityOf(StolevikRow family) => Approach(family.BOverR, family);

    private static StolevikRow RowOf(GasFamily family) =>
        StolevikRow.All.Single(row =>
            row.Family.Replace("-", "").Equals(family.ToString(), StringComparison.OrdinalIgnoreCase)
        );

    // Both values approach a limit as the boiling point rises.
    private double Approach(double limitOverR, StolevikRow family) =>
        Physics.GasConstant * limitOverR * Math.Exp(-family.ThetaK / BoilingKelvin);
}
