using ThermoTyped.Tables;

namespace ThermoTyped.Refit;

/// <summary>
/// Makes the tables of viscosity, conductivity and mixed density, and reports their errors on sets of components that
/// the fit did not see.
/// </summary>
internal sealed class TransportStudies(MeasuredFolder measured)
{
    // The share that the intervals are made to hold. It is short of 95 %, since some of the rest are slips in the data.
    private const double Confidence = 0.93;

    // A molecule's measurement that is this many times its estimate, or as far below it, is a slip.
    private const double Slip = 20;

    // These are tenfold above the literature's, as if they were in mW/(cm K).
    private static readonly string[] SlipsInSolids = ["Tl2GeTe5", "Tl2SnTe5"];

    private readonly CurveRows _curves = new();
    private readonly AccuracyTable _accuracy = new(_ => false, "docs/transport.md");
    private readonly List<WrittenFile> _files = [];
    private readonly List<string> _models = ["model,mean_error,scale"];
    private readonly List<double> _quoted = [];

    public List<WrittenFile> Run()
    {
        MixedDensities();
        Melts(Property.LiquidViscosity);
        Melts(Property.LiquidConductivity);
        Molecules(Property.LiquidViscosity);
        Molecules(Property.LiquidConductivity);

        // A metal's conductivity is about constant, and a crystal's falls as its vibrations grow.
        var solids = TransportRow
            .ReadAll(measured, "solid-conductivity")
            .FindAll(row => !SlipsInSolids.Contains(row.Substance.Name));
        _curves.AddPure(Property.SolidConductivity, solids, (solid, _) => solid.Composition.IsAllMetal ? 0 : -1);

        Add("curves", _curves.Text);
        Add("models", string.Join("\n", _models) + "\n");
        return [.. _files, _accuracy.ToFile(_quoted)];
    }

    private static Conditions At(double kelvin) =>
        new() { Temperature = Temperature.FromKelvin(kelvin), Extrapolate = true };

    private static Design? OrNull(Result<Design> design) => design.TryGet(out var found, out _) ? found : null;

    private static bool FormsGlass(TransportRow row) =>
        row.Substance.Components.Any(part =>
            MeltComponent.Of(part.Substance).TryGet(out var salt, out _) && salt.FormsGlass
        );

    /// <summary>The least scale with which enough intervals hold. Rows and systems count half each, and those kept back not at all.</summary>
    private static double ScaleFor(List<Trial> trials)
    {
        var systems = trials
            .Where(trial => trial.Unseen is not null && !KeptBack.HoldsSystem(trial.Row.Substance))
            .GroupBy(trial => trial.Row.System)
            .ToList();
        return Enumerable
            .Range(10, 1000)
            .Select(step => step / 50.0)
            .First(scale =>
                (systems.Average(system => Held(system, scale)) + Held(systems.SelectMany(system => system), scale)) / 2
                >= Confidence
            );

        static double Held(IEnumerable<Trial> some, double scale) =>
            some.Average(trial => trial.Holds(scale) ? 1.0 : 0);
    }

    private void MixedDensities()
    {
        var rows = TransportRow.ReadAll(measured, "mixture-density");
        var (_, trials) = Fit(TermModel.MixedDensity, rows, DesignOf);
        var compared = Report("density of mixed melts", TermModel.MixedDensity.Name, Property.LiquidDensity, trials);
        foreach (var salt in new[] { "ZrF4", "AlCl3" })
        {
            var holding = compared.Where(row =>
                row.Measurement.Substance.Components.Any(part => part.Substance.Name == salt)
            );
            _accuracy.AddCrossValidated($"the same, with {salt}", holding);
        }

        static Design? DesignOf(TransportRow row)
        {
            var parts = new List<ComponentAnswer>();
            foreach (var (salt, moles) in row.Substance.Components)
            {
                if (
                    !Estimator
                        .Ask(Method.Recommended, Property.LiquidDensity, salt, row.Measurement.Conditions)
                        .TryGet(out var answer, out _)
                )
                {
                    return null;
                }

                parts.Add(new(salt, moles, answer));
            }

            return MixedMelt.DesignOf(parts, row.Kelvin);
        }
    }

    private void Melts(Property property)
    {
        var rows = TransportRow.ReadAll(measured, property.Name);
        _curves.AddPure(property, rows, (_, _) => 0);
        var melts = new MeltTransport(property, _curves.Curves);

        // A pure substance that is only ever tabulated is no test of the estimate.
        var isViscosity = property == Property.LiquidViscosity;
        var estimated = rows.FindAll(row =>
            row.Substance.IsMixture || (DesignOf(row) is not null && !(isViscosity && FormsGlass(row)))
        );
        var (model, trials) = Fit(melts.Model, estimated, DesignOf);
        var isGlass = trials.ToLookup(trial => isViscosity && FormsGlass(trial.Row));
        var label = isViscosity
            ? "viscosity of melts and their mixtures, glass formers aside"
            : "conductivity of molten salts and their mixtures";
        var compared = Report(label, model.Name, property, [.. isGlass[false]]);
        if (isViscosity)
        {
            _accuracy.AddCrossValidated(
                "the same, of pure melts",
                compared.Where(row => !row.Measurement.Substance.IsMixture)
            );
            ReportPoint(compared);
            Report("viscosity of mixtures with a glass former", TermModel.OfGlasses, property, [.. isGlass[true]]);
        }

        foreach (var named in EverydayNameRow.All.Where(row => row.Kind == "mixture"))
        {
            _curves.AddMixture(property, Substance.Parse(named.Meaning), rows, (mixture, kelvin) =>
                model.Predict(melts.DesignOf(mixture, At(kelvin)).Value).Value
            );
        }

        Design? DesignOf(TransportRow row) => OrNull(melts.DesignOf(row.Substance, row.Measurement.Conditions));
    }

    private void Molecules(Property property)
    {
        const double Step = 10;
        var rows = TransportRow.ReadAll(measured, property.NameFor(organic: true));
        var molecules = new OrganicTransport(property);
        var (model, trials) = Fit(molecules.Model, rows, row =>
            OrNull(molecules.DesignOf(row.Substance, row.Measurement.Conditions))
        );
        ReportPoint(Report($"{property.Label.Split(' ')[1]} of organic liquids", model.Name, property, trials));
        var sound = trials.Where(trial => !(trial.Miss > Math.Log(Slip))).Select(trial => trial.Row);
        _curves.AddPure(property, [.. sound], (molecule, kelvin) =>
            molecules.DesignOf(molecule, At(kelvin)).Refusal is null
                ? Math.Log(ValueAt(molecule, kelvin + Step) / ValueAt(molecule, kelvin))
                    / property.Abscissa(kelvin + Step, kelvin)
                : UsualSlope()
        );

        double ValueAt(Substance molecule, double kelvin) =>
            model.Predict(molecules.DesignOf(molecule, At(kelvin)).Value).Value;

        double UsualSlope() => property == Property.LiquidViscosity ? TransportRuleRow.Find("organic-slope")!.Value : 0;
    }

    /// <summary>Writes the model's table, and predicts each row by a fit that saw nothing of its system.</summary>
    private (TermModel Model, List<Trial> Trials) Fit(
        TermModel kind,
        List<TransportRow> rows,
        Func<TransportRow, Design?> designOf
    )
    {
        var designed = rows.ConvertAll(row =>
            (Row: row, Design: row.Substance == Substance.Unspecified ? null : designOf(row))
        );
        var samples = designed
            .Where(entry => entry.Design is not null)
            .Select(entry => new TermSample(
                entry.Row.System,
                entry.Design!,
                Math.Log(entry.Row.Value) - entry.Design!.Baseline
            ))
            .ToList();

        // The last fit leaves out no fold.
        var systems = rows.Select(row => row.System).Distinct().OrderBy(system => Keys.OfText(system));
        var foldOf = systems.Index().ToDictionary(system => system.Item, system => system.Index % ShippedTables.Folds);
        var fits = Enumerable
            .Range(0, ShippedTables.Folds + 1)
            .AsParallel()
            .AsOrdered()
            .Select(fold => new TermFit(kind, samples.FindAll(sample => foldOf[sample.System] != fold)))
            .ToList();

        var lines = fits[^1]
            .Rows.Select(row => $"{row.Key},{Rounded(row.Value.Coefficient)},{Rounded(row.Value.Spread)}\n");
        Add(kind.Name, "term,coefficient,spread\n" + string.Concat(lines));
        return (
            fits[^1].Model,
            designed.ConvertAll(entry => new Trial(
                entry.Row,
                entry.Design is { } design ? fits[foldOf[entry.Row.System]].Model.Predict(design) : null
            ))
        );

        static string Rounded(double value) => Math.Round(value, 4).WithoutNegativeZero().Text("0.0000");
    }

    private List<Comparison> Report(string label, string model, Property property, List<Trial> trials)
    {
        // The few systems with glass formers cannot calibrate an interval, which is tenfold by rule.
        var scale = model == TermModel.OfGlasses ? 1 : ScaleFor(trials);
        var compared = trials.ConvertAll(trial => trial.Compared(property, scale));
        var meanError = new ErrorSummary(compared).Mean;
        _models.Add($"{model},{meanError.Text("F1")},{scale.Text("F2")}");
        _quoted.Add(meanError);
        _accuracy.AddSystems(label, compared);
        return compared;
    }

    /// <summary>Gives each series its coldest point, and predicts the rest.</summary>
    private void ReportPoint(List<Comparison> unseen)
    {
        var trials =
            from row in unseen
            where row.Estimate is not null
            group row by (row.Measurement.Substance.Name, row.Measurement.Substance.Split) into series
            let point = series.MinBy(row => row.Measurement.Kelvin)!
            let miss = Math.Log(point.Measurement.Value / point.Estimate!.Value)
            from other in series
            where other.Measurement.Kelvin > point.Measurement.Kelvin
            let value = other.Estimate!.Value
                * Math.Exp(miss * GivenTransport.Tie(other.Measurement.Kelvin, point.Measurement.Kelvin))
            let own = Math.Log(other.Interval!.Value.High / other.Estimate!.Value)
            let halfWidth = GivenTransport.HalfWidth(own, miss, other.Measurement.Kelvin, point.Measurement.Kelvin)
            let moved = new Comparison(other.Property, other.Measurement)
            {
                Estimate = value,
                Interval = other.Property.Errors.Bounds(value, halfWidth, atoms: 0).AsPair(),
            }
            select (Moved: moved, Unmoved: other);
        _accuracy.AddCrossValidated("each series above its coldest point", trials.Select(trial => trial.Unmoved));
        _accuracy.AddCrossValidated("the same, given that point", trials.Select(trial => trial.Moved));
    }

    private void Add(string name, string text) =>
        _files.Add(new($"tables/transport/{name}.csv", ShippedTables.Credit + text));

    /// <summary>A row, and what a fit that did not see it predicts, unless it is refused.</summary>
    private sealed record Trial(TransportRow Row, Prediction? Unseen)
    {
        /// <summary>As a logarithm.</summary>
        public double? Miss => Unseen is { } unseen ? Math.Abs(Math.Log(unseen.Value / Row.Value)) : null;

        public bool Holds(double scale) => Miss <= Unseen?.HalfWidth(scale);

        public Comparison Compared(Property property, double scale) =>
            new(property, Row.Measurement)
            {
                Estimate = Unseen?.Value,
                Interval = Unseen is { } unseen
                    ? property.Errors.Bounds(unseen.Value, unseen.HalfWidth(scale), atoms: 0).AsPair()
                    : null,
            };
    }
}
