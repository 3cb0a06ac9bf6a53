namespace ThermoTyped.Refit;

/// <summary>What the compilations say of one value of one substance. There is at least one report.</summary>
internal sealed class Evidence
{
    private readonly Source? _preferred;

    /// <param name="substance">Whose value it is.</param>
    /// <param name="quantity">What it is a value of.</param>
    /// <param name="kind">The values that are about as hard to measure, and share a calibration.</param>
    /// <param name="reports">A compilation's first report counts.</param>
    /// <param name="preferred">The source whose value must be taken, since it belongs to a curve or is a label.</param>
    public Evidence(Substance substance, Quantity quantity, string kind, IEnumerable<Report> reports, Source? preferred)
    {
        Substance = substance;
        Quantity = quantity;
        Kind = kind;
        _preferred = preferred;

        // Among sources of one quality, the value that lies nearest to the others is the least likely to be a slip.
        var distinct = reports.DistinctBy(report => report.Source).ToList();
        var inOrder = distinct
            .OrderBy(report => report.Source != preferred)
            .ThenBy(report => report.Source.Quality)
            .ThenBy(report => Math.Round(distinct.Sum(other => Math.Abs(other.Value - report.Value)), 6))
            .ThenBy(report => report.Source.Rank);
        foreach (var report in inOrder)
        {
            var copied = Opinions.Find(opinion => quantity.AreCopies(opinion[0].Value, report.Value));
            copied?.Add(report);
            Opinions.AddRange(
                copied is null
                    ?
                    [
                        [report],
                    ]
                    : []
            );
        }
    }

    public Substance Substance { get; }

    public Quantity Quantity { get; }

    public string Kind { get; }

    /// <summary>Whether a label says that it is a fixed point or a key value.</summary>
    public bool IsKeyValue { get; init; }

    /// <summary>The reports, with the copies of one value together. The first is the one that is tabulated.</summary>
    public List<List<Report>> Opinions { get; } = [];

    public IEnumerable<Report> Reports => Opinions.SelectMany(copies => copies);

    public Report Chosen => Opinions[0][0];

    public double Value => Chosen.Value;

    public double Yardstick => Quantity.Yardstick(Value, Substance);

    /// <summary>One report of each opinion that differs from the chosen one.</summary>
    public IEnumerable<Report> Rivals => Opinions.Skip(1).Select(copies => copies[0]);

    public double DistanceOf(Report report) => Math.Abs(report.Value - Value) / Yardstick;

    public Evidence Without(IEnumerable<Report> leftOut) =>
        new(Substance, Quantity, Kind, Reports.Except(leftOut), _preferred) { IsKeyValue = IsKeyValue };
}
