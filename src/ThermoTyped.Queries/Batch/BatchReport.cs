namespace ThermoTyped.Queries;

/// <summary>One property's estimate for a row, or its error.</summary>
internal sealed record BatchAnswer(Property Property)
{
    public Estimate? Estimate { get; init; }

    /// <summary>The temperature that the estimate is for, if it is of a state.</summary>
    public double? Kelvin { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public RowError? Error { get; init; }

    /// <summary>What the method would have summed, if it refused the compound.</summary>
    public string Split { get; init; } = "";

    /// <summary>One of the estimate's numbers per kilogram, if it has such a form.</summary>
    public double? PerKilogram(double? perMole) =>
        perMole is { } value
            ? Property.Dimension.PerKilogram(value, Estimate!.Substance.MolarMass.KilogramsPerMole)
            : null;
}

/// <summary>A row of the sheet with an answer for each property, or with none if it holds no data.</summary>
internal sealed record BatchRow(Row Row, List<BatchAnswer> Answers);

/// <summary>A sheet's rows with their answers.</summary>
internal sealed class BatchReport(Sheet sheet, IReadOnlyList<Property> properties, IEnumerable<BatchRow> rows)
{
    public Sheet Sheet => sheet;

    public IReadOnlyList<Property> Properties => properties;

    public bool PerKilogram { get; init; }

    /// <summary>How many answers have been asked for so far, and how many of them were refused.</summary>
    public (int Asked, int Refused) Count { get; private set; }

    /// <summary>What one answer fills.</summary>
    public string WhatIsCounted => sheet.Settings.KeepsLayout && properties.Count > 1 ? "values" : "rows";

    public string WhereReasonsAre =>
        sheet.Settings.KeepsLayout
            ? "Each property's column error has the reasons for the rest."
            : "The column error has the reason for each of the rest.";

    /// <summary>They can be gone through once, and are not kept.</summary>
    public IEnumerable<BatchRow> Rows()
    {
        foreach (var row in rows)
        {
            yield return row;
            var refused = row.Answers.Count(answer => answer.Error is not null);
            Count = (Count.Asked + row.Answers.Count, Count.Refused + refused);
        }
    }
}
