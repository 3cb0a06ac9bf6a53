using System.Text.RegularExpressions;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>A workbook stores a date as a number of days. Only its style tells it from a temperature.</summary>
internal static partial class Dates
{
    private const int MostStyles = 100_000;

    // The days from the usual first day to that of the calendar that starts in 1904.
    private const int DaysTo1904 = 1462;
    private const int LastDay = 2_950_000;

    /// <summary>The numbers of the cell styles that show a date or a time.</summary>
    public static HashSet<int> FindStyles(IEnumerable<XmlReader> styles)
    {
        HashSet<string?> dateFormats = ["14", "15", "16", "17", "18", "19", "20", "21", "22", "45", "46", "47"];
        var found = new HashSet<int>();
        var section = "";
        var style = 0;
        foreach (var xml in styles.Take(10 * MostStyles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            if (
                xml.LocalName == "numFmt"
                && section == "numFmts"
                && DatePart().IsMatch(Literal().Replace(xml["formatCode"] ?? "", ""))
            )
            {
                dateFormats.Add(xml["numFmtId"]);
            }
            else if (xml.LocalName == "xf" && section == "cellXfs")
            {
                if (dateFormats.Contains(xml["numFmtId"]))
                {
                    found.Add(style);
                }

                style++;
            }
        }

        return found;
    }

    /// <summary>Null for a number that is no day.</summary>
    public static string? Write(double days, bool from1904)
    {
        if (days is not (>= 0 and < LastDay))
        {
            return null;
        }

        var date = DateTime.FromOADate(from1904 ? days + DaysTo1904 : days);
        return date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].")]
    private static partial Regex Literal();

    [GeneratedRegex("[ymdhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();
}
