namespace ThermoTyped.Cli;

internal static class TableFiles
{
    /// <summary>The text of a table of ions or coefficients.</summary>
    public static string Read(string path) =>
        File.Exists(path)
            ? Decoding.Decode(File.ReadAllBytes(path))
            : throw new InputException($"There is no file {path}.");
}
