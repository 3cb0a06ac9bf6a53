namespace ThermoTyped.Queries;

internal static class OwnIons
{
    /// <summary>The built-in ions and those of a user's table.</summary>
    public static Catalogue Read(string name, string csv) => Catalogue.Read(name, csv).Value;
}
