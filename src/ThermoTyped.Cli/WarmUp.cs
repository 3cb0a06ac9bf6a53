namespace ThermoTyped.Cli;

/// <summary>
/// A short command spends most of its time on loading tables and code. A second core does much of that while the
/// first reads the arguments.
/// </summary>
internal static class WarmUp
{
    public static void StartFor(string[] args)
    {
        var estimatesOneCompound = args is ["estimate" or "heat" or "export" or "plot", _, ..];
        if (estimatesOneCompound && Environment.ProcessorCount > 1)
        {
            new Thread(EstimateAnySalt) { IsBackground = true }.Start();
        }
    }

    private static void EstimateAnySalt()
    {
        var salt = Substance.FromFormula("NaClO3");
        Estimator.TryEstimate(Property.MeltingPoint, salt, out _, out _, method: Method.Fitted);
        Estimator.TryEstimate(Property.SolidHeatCapacity, salt, out _, out _, method: Mostafa.Method);
        Estimator.TryEstimate(Property.LiquidHeatCapacity, salt, out _, out _, method: Method.Fitted);
    }
}
