using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>What can be known of a sheet only when all of it is read. It lists its merged ranges after its rows.</summary>
internal sealed class WorksheetSurvey
{
    private const int MostRanges = 2_000_000;

    private int _column = -1;

    /// <summary>From the top down.</summary>
    public List<MergedRange> MergedRanges { get; } = [];

    /// <summary>The first column, from 0, past all that the sheet holds.</summary>
    public int FirstFreeColumn { get; private set; }

    public bool HasFormulas { get; private set; }

    public bool HasStyles { get; private set; }

    /// <summary>Whether a filter or a table sorts a fixed range of columns.</summary>
    public bool HasSortedRange { get; private set; }

    public static WorksheetSurvey Of(Workbook book, Worksheet sheet)
    {
        var survey = new WorksheetSurvey();
        foreach (var xml in book.Elements(sheet.Path))
        {
            survey.See(xml);
            if (survey.MergedRanges.Count > MostRanges)
            {
                throw new InputException($"{book.Name} is over the limit of 2,000,000 merged ranges.");
            }
        }

        survey.MergedRanges.Sort((first, second) => first.Top - second.Top);
        return survey;
    }

    private void See(XmlReader xml)
    {
        const int DepthInCell = 4;
        switch (xml.LocalName)
        {
            case "row":
                _column = -1;
                break;
            case "c":
                _column = CellPlace.ColumnOf(xml, _column);
                HasStyles |= xml["s"] is not (null or "0");
                break;
            case "v" or "f" or "is" when xml.Depth == DepthInCell:
                FirstFreeColumn = Math.Max(FirstFreeColumn, _column + 1);
                HasFormulas |= xml.LocalName == "f";
                break;
            case "mergeCell":
                MergedRanges.Add(MergedRange.Read(xml["ref"] ?? ""));
                FirstFreeColumn = Math.Max(FirstFreeColumn, MergedRanges[^1].Right + 1);
                break;
            case "autoFilter" or "tablePart":
                HasSortedRange = true;
                break;
        }
    }
}
