namespace ThermoTyped.Queries;

/// <summary>What every front end tells its user when an exception stops a query.</summary>
internal static class Faults
{
    /// <param name="stop">What was thrown.</param>
    /// <param name="product">What the user knows this front end as.</param>
    public static string Describe(Exception stop, string product)
    {
        if (stop.GetBaseException() is OutOfMemoryException)
        {
            return "There is not enough memory for this. Cut the file into parts.";
        }

        var isExpected = stop is InputException or RefusalException or IOException or UnauthorizedAccessException;
        return isExpected ? stop.Message : $"{stop.Message} This is a fault in {product} ({stop.GetType().Name}).";
    }
}
