namespace ThermoTyped.Cli;

/// <summary>What a file holds, as far as the end of its name says.</summary>
internal enum FileKind
{
    /// <summary>Text in no form that an extension is kept for.</summary>
    Text,
    Csv,
    Tsv,
    Json,
    Yaml,
    Svg,
    Workbook,

    /// <summary>A picture, a document or an archive of a kind that no command writes.</summary>
    Foreign,
}

internal static class FileKinds
{
    /// <summary>Null for a name that promises nothing, such as one that ends in .txt or .dat.</summary>
    public static FileKind? OfName(string? path) =>
        Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".csv" => FileKind.Csv,
            ".tsv" => FileKind.Tsv,
            ".json" => FileKind.Json,
            ".yaml" or ".yml" => FileKind.Yaml,
            ".svg" => FileKind.Svg,
            ".xlsx" => FileKind.Workbook,
            ".png"
            or ".jpg"
            or ".jpeg"
            or ".gif"
            or ".bmp"
            or ".tif"
            or ".tiff"
            or ".webp"
            or ".eps"
            or ".emf"
            or ".svgz" => FileKind.Foreign,
            ".pdf" or ".doc" or ".docx" or ".pptx" or ".xls" or ".xlsm" or ".xlsb" or ".ods" or ".odt" =>
                FileKind.Foreign,
            ".zip" or ".gz" or ".parquet" or ".h5" => FileKind.Foreign,
            _ => null,
        };

    public static string Describe(this FileKind kind) =>
        kind switch
        {
            FileKind.Text => "plain text (.txt or .dat)",
            FileKind.Workbook => "a workbook (.xlsx)",
            _ => $"{kind.ToString().ToUpperInvariant()} (.{kind.ToString().ToLowerInvariant()})",
        };
}
