namespace ThermoTyped;

/// <summary>Text as a CSV cell that reads back as the same text, and that no spreadsheet runs as a formula.</summary>
internal static class CsvCell
{
    private const string NeedsQuotes = ",;\t\"\r\n";

    public static string Write(string text) =>
        text.AsSpan().IndexOfAny(NeedsQuotes.AsSpan()) >= 0 ? Quoted(text) : Defused(text);

    public static string Quoted(string text) => $"\"{Defused(text).Replace("\"", "\"\"")}\"";

    // An apostrophe tells a spreadsheet that the cell is text. A negative number needs none.
    private static string Defused(string text)
    {
        var startsLikeFormula = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
        return startsLikeFormula && !IsNumber(text) ? "'" + text : text;
    }

    private static bool IsNumber(string text) => Wording.TryNumber(text.Replace(',', '.'), out _);
}
