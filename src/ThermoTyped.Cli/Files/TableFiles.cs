namespace ThermoTyped.Cli;

internal static class TableFiles
{
    private const int MostBytes = 16 << 20;

    /// <summary>The text of a table of ions or coefficients.</summary>
    public static string Read(string path)
    {
        using var file = Terminal.OpenFile(path);
        return Read(file, path);
    }

    public static string Read(Stream file, string path)
    {
        // A pipe or a device has no length to go by.
        var bytes = GC.AllocateUninitializedArray<byte>(MostBytes + 1);
        var length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length <= MostBytes
            ? Decoding.Decode(bytes[..length])
            : throw new InputException($"{path} is over the limit of 16 MB for a table.");
    }
}
