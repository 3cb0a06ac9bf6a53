using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Fitting;

/// <summary>The regressions of the papers. Each sums a count n times a coefficient over a salt's ions.</summary>
public enum PaperModel
{
    /// <summary>Solid Cp = Σn (a + 10⁻³ b T + 10⁶ c / T² + 10⁻⁶ d T²), with no more of the four than there are temperatures.</summary>
    Mostafa,

    /// <summary>Σn d.</summary>
    Williams1,

    /// <summary>a0 + Σn d, the model whose table was published.</summary>
    Williams2,

    /// <summary>R exp(a0 + Σn d).</summary>
    Williams3,

    /// <summary>a0 + Σn d + R ln φ, where φ is <see cref="Measurement.Ratio"/>. The paper leaves the sign open: give 1/φ for the other.</summary>
    Williams4,
}

/// <summary>A paper's own least-squares fit, on your measurements.</summary>
public sealed class PaperFit
{
    private readonly PaperModel _model;
    private readonly Property _property;
    private readonly Measurement[] _rows;
    private readonly Part[] _ions;
    private readonly int _powers;
    private readonly ErrorModel? _errors;

    private PaperFit(PaperModel model, Property property, Measurement[] rows)
    {
        (_model, _property, _rows) = (model, property, rows);
        _ions =
        [
            .. rows.SelectMany(row => row.Substance.Salt!.Value.Parts)
                .Select(term => term.Part)
                .DistinctBy(ion => ion.Key)
                .OrderBy(ion => ion.Symbol, StringComparer.Ordinal),
        ];
        _powers = model == PaperModel.Mostafa ? Math.Min(4, rows.DistinctBy(row => Math.Round(row.Kelvin)).Count()) : 1;
        Terms =
        [
            .. _ions.SelectMany(ion =>
                "abcd"[.._powers].Select(power => _powers > 1 ? $"{ion.Symbol} {power}" : ion.Symbol)
            ),
            .. HasConstant ? [TableShape.ConstantRow] : Array.Empty<string>(),
        ];
        Regression = new([.. rows.Select(Design)], [.. rows.Select(Target)], [.. rows.Select(row => row.Weight)]);
        Fitted = [.. rows.Select((row, i) => Compare(row, Regression.Residuals[i]))];

        // Adding the same amount per unit of charge to every ion changes no neutral salt, so that freedom is harmless. Any other is not.
        var charges = Enumerable
            .Range(0, _powers)
            .Select(power =>
                Vector<double>
                    .Build.Dense(Terms.Count, j =>
                        j % _powers == power && j / _powers < _ions.Length ? _ions[j / _powers].Valence : 0
                    )
                    .Normalize(2)
            )
            .ToList();
        var harmless = rows.All(row => row.Substance.Salt!.Value.NetCharge == 0) ? charges : [];
        Undetermined = [.. Loose(Regression.NullSpace, harmless).Select(j => Terms[j].Split(' ')[0]).Distinct()];

        var unseen = new Comparison[rows.Length];
        foreach (
            var compound in Enumerable
                .Range(0, rows.Length)
                .GroupBy(i => rows[i].Compound)
                .Select(same => same.ToArray())
        )
        {
            var residuals = Regression.ResidualsWithout(compound);
            foreach (var (k, i) in compound.Index())
            {
                unseen[i] = residuals is null
                    ? new(property, rows[i])
                    {
                        Refusal = new(RefusalKind.NotCovered, "The other compounds do not fix this one's ions."),
                    }
                    : Compare(rows[i], residuals[k]);
            }
        }

        _errors = Calibration.Of(unseen);
        CrossValidated = [.. unseen.Select(row => row.With(_errors))];
    }

    /// <summary>What each of the regression's columns stands for: an ion, an ion and one of a to d, or the constant a0.</summary>
    public IReadOnlyList<string> Terms { get; }

    /// <summary>Coefficients and statistics, with one row for each measurement. Neutral salts alone always leave it singular.</summary>
    public Regression Regression { get; }

    /// <summary>The ions that the data cannot tell apart, beyond what charge balance leaves open. A new salt of these gets an arbitrary value.</summary>
    public IReadOnlyList<string> Undetermined { get; }

    /// <summary>Each measurement beside its fitted value.</summary>
    public IReadOnlyList<Comparison> Fitted { get; }

    /// <summary>Each measurement beside the estimate of a fit without its compound.</summary>
    public IReadOnlyList<Comparison> CrossValidated { get; }

    private bool HasConstant => _model is not (PaperModel.Mostafa or PaperModel.Williams1);

    /// <summary>Fits a model: Mostafa's to solid Cp, or one of Williams's to liquid Cp or the entropy or enthalpy of melting.</summary>
    /// <exception cref="RefusalException">A measurement cannot be used, and the refusal's position is its index; or the model is not for this property.</exception>
    public static PaperFit Run(PaperModel model, Property property, IEnumerable<Measurement> measurements) =>
        Fit(model, property, measurements).Value;

    /// <summary>Fits a model, or gives the reason why it cannot.</summary>
    public static bool TryRun(
        PaperModel model,
        Property property,
        IEnumerable<Measurement> measurements,
        [NotNullWhen(true)] out PaperFit? fit,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Fit(model, property, measurements).TryGet(out fit, out refusal);

    /// <summary>The CSV for <c>ThermoTable="solid-cp"</c> or <c>"melting"</c>. Null for Williams's Models 3 and 4, which no kind of table holds.</summary>
    public string? ToTable()
    {
        if (_model is PaperModel.Williams3 or PaperModel.Williams4)
        {
            return null;
        }

        var shape = _model == PaperModel.Mostafa ? TableShape.SolidCp : TableShape.Melting;
        var measure = shape.Measures[_property == Property.LiquidHeatCapacity ? 1 : 0];
        var symbols = _ions
            .Select(ion => ion.Symbol)
            .Concat(shape == TableShape.Melting ? [TableShape.ConstantRow] : []);
        var rows = symbols.Select(
            (symbol, i) =>
            {
                var columns = Enumerable
                    .Range(0, measure.Columns.Length)
                    .Select(power =>
                        power < _powers && (i * _powers) + power < Terms.Count ? (i * _powers) + power : -1
                    )
                    .ToList();
                var values = shape.Measures.SelectMany(other =>
                    columns.Select(j =>
                        other != measure ? ""
                        : j < 0 ? "0"
                        : Regression.Coefficients[j].Text("G10")
                    )
                );
                var errors = columns.Select(j =>
                    j < 0 || double.IsNaN(Regression.StandardErrors[j]) ? "" : Regression.StandardErrors[j].Text("G4")
                );
                var compounds = _rows
                    .Where(row => row.Substance.Salt!.Value.Parts.Any(term => term.Part.Symbol == symbol))
                    .DistinctBy(row => row.Compound)
                    .Count();
                var warning =
                    Undetermined.Contains(symbol)
                        ? "is not fixed by the data and holds only for salts like those fitted"
                    : compounds == 1 ? "rests on one compound"
                    : "";
                return (string[])[symbol, .. values, .. errors, warning];
            }
        );
        return TableText.Write(
            $"The model {_model} fitted to {_rows.Length.Text()} measurements. Where they leave coefficients open these are the smallest that fit.",
            _property.Name,
            shape == TableShape.SolidCp ? TableText.Range(_rows) : null,
            _errors,
            [.. shape.Required, .. measure.Columns.Select(column => $"sd_{column}"), measure.WarningColumn],
            rows
        );
    }

    private static Result<PaperFit> Fit(PaperModel model, Property measured, IEnumerable<Measurement> measurements) =>
        Measurement
            .ForFitting(measured, measurements)
            .Then<PaperFit>(data =>
            {
                if (
                    model == PaperModel.Mostafa
                        ? data.Property != Property.SolidHeatCapacity
                        : data.Property != Property.FusionEntropy && data.Property != Property.LiquidHeatCapacity
                )
                {
                    return new Refusal(
                        RefusalKind.NotCovered,
                        "Mostafa's model is for solid-cp, and Williams's are for fusion-entropy, fusion-enthalpy and liquid-cp."
                    );
                }

                var faults = data.Rows.Select(
                    (row, index) =>
                        (
                            row.Substance.Salt is null
                                ? row.Substance.NoSplit
                                    ?? new(RefusalKind.NotCovered, "The papers' models are for salts.")
                            : model != PaperModel.Williams4 ? null
                            : row.Ratio is { } ratio ? Physics.CheckInput(ratio, "ratio")
                            : Conditions.Needs("the ratio of Model 4")
                        )
                            is { } fault
                            ? row.Blame(fault, index)
                            : null
                );
                return faults.FirstOrDefault(fault => fault is not null) is { } first ? first
                    : data.Rows.Length == 0 ? Conditions.Needs("measurements")
                    : new PaperFit(model, data.Property, data.Rows);
            });

    // The harmless freedom touches every ion. It is spent on holding the best supported ion still, and what can then still move is loose.
    private int[] Loose(List<Vector<double>> nullSpace, List<Vector<double>> harmless)
    {
        var anchor = Enumerable
            .Range(0, _ions.Length)
            .MaxBy(i =>
                _ions[i].Valence == 0
                    ? 0
                    : _rows.Count(row => row.Substance.Salt!.Value.Parts.Any(term => term.Part.Key == _ions[i].Key))
            );
        return Regression.Touched(
            nullSpace.ConvertAll(direction =>
                harmless
                    .Index()
                    .Aggregate(direction, (rest, charge) =>
                        (anchor * _powers) + charge.Index is var j && charge.Item[j] != 0
                            ? rest - (charge.Item * (rest[j] / charge.Item[j]))
                            : rest
                    )
            )
        );
    }

    private double[] Design(Measurement row)
    {
        var design = new double[Terms.Count];
        design[^1] = HasConstant ? 1 : 0;
        foreach (var (ion, count) in row.Substance.Salt!.Value.Parts)
        {
            for (var power = 0; power < _powers; power++)
            {
                design[(Array.FindIndex(_ions, other => other.Key == ion.Key) * _powers) + power] =
                    count * SolidModel.InSi(Is(0), Is(1), Is(2), Is(3)).HeatCapacity(row.Kelvin);
                double Is(int which) => power == which ? 1 : 0;
            }
        }

        return design;
    }

    private double Target(Measurement row) =>
        _model switch
        {
            PaperModel.Williams3 => Math.Log(row.Value / Physics.GasConstant),
            PaperModel.Williams4 => row.Value - (Physics.GasConstant * Math.Log(row.Ratio!.Value)),
            _ => row.Value,
        };

    private Comparison Compare(Measurement row, double residual) =>
        new(_property, row)
        {
            Estimate = _model == PaperModel.Williams3 ? row.Value * Math.Exp(-residual) : row.Value - residual,
            Risk = new(0, _model == PaperModel.Mostafa ? row.Kelvin : 0, false),
        };
}
