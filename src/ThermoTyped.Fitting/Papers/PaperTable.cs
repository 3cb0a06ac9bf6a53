namespace ThermoTyped.Fitting;

/// <summary>Writes a paper's fit as a table of that paper's shape, with standard errors and warnings.</summary>
internal sealed class PaperTable(PaperDesign design, Regression regression, IReadOnlyList<string> undetermined)
{
    private readonly AlignedRows _aligned = new(design, regression);

    private bool IsSolid => design.Model == PaperModel.Mostafa;

    private TableShape Shape => IsSolid ? TableShape.SolidCp : TableShape.Melting;

    // Williams's shape has two measures, of which one was fitted.
    private Measure FittedMeasure =>
        design.Data.Property.State == StateOfMatter.Liquid ? Shape.Measures[1] : Shape.Measures[0];

    public string Write(ErrorModel? errors)
    {
        var rows = design.Ions.Select(IonRow).ToList();
        if (Shape.ConstantRow is { } constant)
        {
            int? column = design.HasConstant ? design.Terms.Count - 1 : null;
            rows.Add(Row(constant, [_aligned.Constant], [column], compounds: 0));
        }

        var measurements = design.Data.Rows;
        var title =
            $"The model {design.Model} fitted to {measurements.Length.Text()} measurements. "
            + $"Where they leave coefficients open these are the {(_aligned.IsAligned ? "closest to the paper's" : "smallest")} that fit.";
        string[] header =
        [
            .. Shape.Required,
            .. FittedMeasure.Columns.Select(column => TableShape.StandardErrorPrefix + column),
            FittedMeasure.WarningColumn,
        ];
        return TableText.Write(
            title,
            design.Data.Property.Name,
            IsSolid ? TableText.Range(measurements) : null,
            errors,
            header,
            rows,
            alignedWith: _aligned.IsAligned ? _aligned.PaperName : null
        );
    }

    private string[] IonRow(Part ion, int index)
    {
        var columns = new int?[FittedMeasure.Columns.Length];
        for (var power = 0; power < design.Powers; power++)
        {
            columns[power] = design.Column(index, power);
        }

        return Row(ion.Symbol, _aligned.RowOf(index), columns, design.CompoundsWith(ion));
    }

    /// <summary>A coefficient that has no column in the regression has no standard error.</summary>
    private string[] Row(string symbol, double[] numbers, int?[] columns, int compounds)
    {
        var coefficients = numbers.Select(number => number.WithoutNegativeZero().Text("G10"));
        var values = Shape.Measures.SelectMany(measure =>
            measure == FittedMeasure ? coefficients : measure.Columns.Select(_ => "")
        );
        return [symbol, .. values, .. columns.Select(StandardError), Warning(symbol, compounds)];
    }

    private string StandardError(int? column) =>
        column is { } j && !double.IsNaN(regression.StandardErrors[j]) ? regression.StandardErrors[j].Text("G4") : "";

    private string Warning(string symbol, int compounds)
    {
        if (undetermined.Contains(symbol))
        {
            return "is not fixed by the data and holds only for salts like those fitted";
        }

        return compounds == 1 ? "rests on one compound" : "";
    }
}
