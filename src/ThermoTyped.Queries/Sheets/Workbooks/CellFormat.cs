using System.Text.RegularExpressions;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>
/// What a cell's number format says of its number. A workbook stores a date as a number of days, and 500 °C as 500.
/// </summary>
internal sealed partial record CellFormat
{
    private const int MostStyles = 100_000;

    // The days from the usual first day to that of the calendar that starts in 1904.
    private const int DaysTo1904 = 1462;

    // Workbooks count a 29 February 1900, which never was.
    private const int FirstTrueDay = 61;
    private const int LastDay = 2_950_000;

    /// <summary>Whether it shows a date, a time of day or a duration.</summary>
    public bool IsTime { get; private init; }

    /// <summary>The text behind the number, if that may be a unit.</summary>
    public string? Unit { get; private init; }

    private bool IsDuration { get; init; }

    /// <summary>The format of each of a workbook's cell styles.</summary>
    public static List<CellFormat> OfStyles(IEnumerable<XmlReader> styles)
    {
        var own = new Dictionary<string, CellFormat>();
        var formats = new List<CellFormat>();
        var section = "";
        foreach (var xml in styles.Take(10 * MostStyles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            var id = xml["numFmtId"] ?? "0";
            if (xml.LocalName == "numFmt" && section == "numFmts")
            {
                own[id] = OfCode(xml["formatCode"] ?? "");
            }
            else if (xml.LocalName == "xf" && section == "cellXfs")
            {
                formats.Add(own.GetValueOrDefault(id) ?? BuiltIn(XmlConvert.ToInt64(id)));
            }
        }

        return formats;
    }

    /// <summary>A number of days as ISO 8601 writes it. Null for a number that is no day.</summary>
    public string? WriteTime(double days, bool from1904)
    {
        if (days is not (>= 0 and < LastDay))
        {
            return null;
        }

        var time = TimeSpan.FromSeconds(Math.Round(days * TimeSpan.SecondsPerDay));
        if (IsDuration || days < 1)
        {
            return $"{(int)time.TotalHours:00}:{time.Minutes:00}:{time.Seconds:00}";
        }

        var leapDay = days < FirstTrueDay - 1 ? 1 : 0;
        var date = DateTime.FromOADate(from1904 ? DaysTo1904 : leapDay) + time;
        return date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture);
    }

    /// <summary>ECMA-376 part 1, 18.8.30 lists them, with those of East Asia and Thailand.</summary>
    private static CellFormat BuiltIn(long id) =>
        new()
        {
            IsTime =
                id
                    is (>= 14 and <= 22)
                        or (>= 27 and <= 36)
                        or (>= 45 and <= 47)
                        or (>= 50 and <= 58)
                        or (>= 71 and <= 81),
            IsDuration = id is 46 or 79,
        };

    private static CellFormat OfCode(string code)
    {
        var tokens = Token().Matches(code).TakeWhile(token => token.Value != ";").ToList();
        var isDuration = tokens.Exists(token => token.Groups["elapsed"].Success);
        if (isDuration || tokens.Exists(token => token.Groups["time"].Success))
        {
            return new() { IsTime = true, IsDuration = isDuration };
        }

        var behind = tokens[(tokens.FindLastIndex(token => token.Groups["digit"].Success) + 1)..];
        var text = string.Concat(behind.Select(token => token.Groups["shown"].Value)).Trim();

        // A comma there shows thousands and a percent sign hundredths, so the unit is not that of the stored number.
        var isScaled = behind.Exists(token => token.Value is "," or "%");
        var mayBeUnit = text.Any(c => char.IsLetter(c) || c is '°' or '℃' or '℉');
        return new() { Unit = mayBeUnit && !isScaled ? text : null };
    }

    [GeneratedRegex(
        """
                "(?<shown>[^"]*)" | \\(?<shown>.) | \[\$(?<shown>[^\]-]*)[^\]]*\]
            |   (?<elapsed>\[(h+|m+|s+)\]) | \[[^\]]*\] | [_*].
            |   (?<digit>[0\#?@]|General) | (?<time>[ymdhs]) | (?<shown>.)
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Token();
}
