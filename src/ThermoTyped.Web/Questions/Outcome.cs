namespace ThermoTyped.Web;

/// <summary>A result, or the reason in the page's words why there is none.</summary>
internal readonly record struct Outcome<T>(T? Value, string? Error);

internal static class Outcome
{
    public static Outcome<T> Of<T>(Func<T> work)
    {
        try
        {
            return new(work(), Error: null);
        }
        catch (Exception stop)
        {
            return new(Value: default, MessageOf(stop));
        }
    }

    public static string MessageOf(Exception stop, Phrasing? phrasing = null) =>
        (phrasing ?? Words.Phrasing).Explain(stop, "ThermoTyped");
}
