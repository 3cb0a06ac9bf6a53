namespace ThermoTyped.Queries;

/// <summary>
/// How a front end names its own flags or boxes in messages. Where it sets no words for a remedy, the usual ones name
/// the library's API or a sheet's columns.
/// </summary>
internal sealed class Phrasing
{
    private readonly Dictionary<Remedy, string> _words = [];

    public Func<Field, string> NameOf { get; init; } = field => field.Column;

    /// <summary>How to see what a brief report leaves out. Null if there is no way.</summary>
    public string? SeeMore { get; init; }

    /// <summary>How to see the parts of a heat.</summary>
    public string? SeeParts { get; init; }

    /// <summary>How to see the notes that a short answer leaves out.</summary>
    public string? SeeNotes { get; init; }

    /// <summary>What loads a table of coefficients.</summary>
    public string TableLoader { get; init; } = "Method.FromTable";

    public string AllowUnbalanced
    {
        init => _words[Remedy.AllowUnbalanced] = value;
    }

    public string GiveMixture
    {
        init => _words[Remedy.GiveMixture] = value;
    }

    public string GiveBasis
    {
        init => _words[Remedy.GiveBasis] = value;
    }

    public string ReadAsSmiles
    {
        init => _words[Remedy.ReadAsSmiles] = value;
    }

    public string Extrapolate
    {
        init => _words[Remedy.Extrapolate] = value;
    }

    public string EstimateMeltingPoint
    {
        init => _words[Remedy.EstimateMeltingPoint] = value;
    }

    public string UseEstimatedMeltingPoint
    {
        init => _words[Remedy.UseEstimatedMeltingPoint] = value;
    }

    public string GiveMeltingPoint
    {
        init => _words[Remedy.GiveMeltingPoint] = value;
    }

    public string GiveSolidDensity
    {
        init => _words[Remedy.GiveSolidDensity] = value;
    }

    /// <summary>How to give a measured viscosity or conductivity, by the name of its field.</summary>
    public Func<Field, string> GiveTransport
    {
        init
        {
            foreach (var given in Field.Transport)
            {
                _words[given.PointsOf!.HowToGive!] = value(given);
            }
        }
    }

    public string NameGasFamily
    {
        init => _words[Remedy.NameGasFamily] = value;
    }

    public string ChooseColumn
    {
        init => _words[SheetRemedies.ChooseColumn] = value;
    }

    public string NameCompoundColumn
    {
        init => _words[SheetRemedies.NameCompoundColumn] = value;
    }

    public string NameMeasuredColumn
    {
        init => _words[SheetRemedies.NameMeasuredColumn] = value;
    }

    public string NameColumn
    {
        init => _words[SheetRemedies.NameColumn] = value;
    }

    public string NameSheet
    {
        init => _words[SheetRemedies.NameSheet] = value;
    }

    public string KeepLayout
    {
        init => _words[SheetRemedies.KeepLayout] = value;
    }

    public string NameEncoding
    {
        init => _words[SheetRemedies.NameEncoding] = value;
    }

    /// <summary>The text, with its remedies in this front end's words.</summary>
    public string Say(Prose prose) => prose.With(remedy => _words.GetValueOrDefault(remedy, remedy.UsualWords));

    public string Say(Refusal refusal) => Say(refusal.Reason);

    /// <summary>A row's error, starting with its place.</summary>
    public string Say(RowError error) => Say(error.Located);

    /// <summary>What to tell the user when an exception stops a query.</summary>
    /// <param name="stop">What was thrown.</param>
    /// <param name="product">What the user knows this front end as.</param>
    public string Explain(Exception stop, string product) =>
        stop switch
        {
            _ when stop.GetBaseException() is OutOfMemoryException =>
                "There is not enough memory for this. Cut the file into parts.",
            InputException unreadable => Say(unreadable.Reason),
            RefusalException refused => Say(refused.Refusal),
            IOException or UnauthorizedAccessException => stop.Message,
            _ => $"{stop.Message} This is a fault in {product} ({stop.GetType().Name}).",
        };
}
