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

    /// <summary>One property comes first, so that the code which writes an answer is ready before it is needed.</summary>
    private static void EstimateAnySalt()
    {
        var everything = new EstimateQuery(Substance.FromFormula("NaClO3"), new Conditions());
        var oneProperty = everything with { Properties = [Property.MeltingPoint] };
        oneProperty.Run().WriteText(TextWriter.Null, Flags.Phrasing, explain: false);
        everything.Run().WriteText(TextWriter.Null, Flags.Phrasing, explain: false);
    }
}
