namespace ThermoTyped.Queries;

/// <summary>
/// How a front end names its own flags or fields in messages. Nothing below a front end knows them, so by default
/// messages name the library's API and a sheet's columns.
/// </summary>
internal sealed record Phrasing
{
    public Func<Field, string> NameOf { get; init; } = field => field.Column;

    public string AllowUnbalanced { get; init; } = Advice.AllowUnbalanced;

    public string GiveMixture { get; init; } = Advice.GiveMixture;

    public string GiveBasis { get; init; } = Advice.GiveBasis;

    public string Extrapolate { get; init; } = Advice.Extrapolate;

    public string EstimateMeltingPoint { get; init; } = Advice.EstimateMeltingPoint;

    public string NameGasFamily { get; init; } = Advice.NameGasFamily;

    public string MeasuredColumn { get; init; } = MeasurementReader.WantedByDefault;

    public string ChooseColumn { get; init; } = Remedies.ChooseColumn;

    public string NameCompoundColumn { get; init; } = Remedies.NameCompoundColumn;

    /// <summary>How to see what a brief report leaves out. Null if there is no way.</summary>
    public string? SeeMore { get; init; }

    public string NameEncoding { get; init; } = Remedies.NameEncoding;

    /// <summary>What loads a table of coefficients.</summary>
    public string TableLoader { get; init; } = "Method.FromTable";

    /// <summary>A message from the library or a query, with its remedies in this front end's words.</summary>
    public string Reword(string message) =>
        message
            .Replace(Advice.AllowUnbalanced, AllowUnbalanced)
            .Replace(Advice.GiveMixture, GiveMixture)
            .Replace(Advice.GiveBasis, GiveBasis)
            .Replace(Advice.Extrapolate, Extrapolate)
            .Replace(Advice.EstimateMeltingPoint, EstimateMeltingPoint)
            .Replace(Advice.NameGasFamily, NameGasFamily)
            .Replace(Remedies.ChooseColumn, ChooseColumn)
            .Replace(Remedies.NameCompoundColumn, NameCompoundColumn)
            .Replace(Remedies.NameEncoding, NameEncoding)
            .Replace(MeasurementReader.WantedByDefault, MeasuredColumn);
}
