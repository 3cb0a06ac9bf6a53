namespace ThermoTyped.Refit;

/// <summary>
/// Which measurements each table is fitted to, and on which compounds each method's errors are reported.
/// </summary>
/// <remarks>
/// No study may use a table that the library was built with and that the refit writes, or one run would not be enough.
/// </remarks>
internal sealed class Studies
{
    private static readonly (double Min, double Max) SolidRange = FittedRanges.Solid;

    private readonly MeasuredFolder _measured;
    private readonly Method _reference;
    private readonly ShippedTables _tables;
    private readonly AccuracyTable _accuracy;

    // The cross-validated rows of each property that has series of temperatures, and the points to report on.
    private readonly List<(string Label, List<Comparison> Rows, double[] Kelvins)> _series = [];

    /// <param name="measured">The measurements.</param>
    /// <param name="reference">The reference table as it was just computed.</param>
    /// <param name="tunes">Whether to tune the priors too.</param>
    public Studies(MeasuredFolder measured, ReferenceTable reference, bool tunes)
    {
        _measured = measured;
        _reference = TablesFirst.Alone(reference);
        _tables = new(tunes, IsTabulated);
        _accuracy = new(IsTabulated);
    }

    public List<WrittenFile> Run()
    {
        var solids = Solids();
        var entropies = FitAlone(Property.SolidEntropy, "solid-standard", "entropy");
        ColdSolids(new(solids, entropies));
        FitAlone(Property.FormationEnthalpy, "solid-standard", "formation_enthalpy");
        var melts = Melts();
        OrganicHeatCapacities();
        var organicMelts = OrganicPhaseChanges();
        var densities = new MeltingAndDensity(_measured, _tables, _accuracy).Run(melts, organicMelts);
        _series.Add(("melt density", densities, []));
        Gases(Property.GasEntropy, "entropy");
        Gases(Property.GasHeatCapacity, "heat_capacity");
        var points = new PointStudies(_tables, _accuracy);
        _series.ForEach(series => points.Run(series.Label, series.Rows, series.Kelvins));
        points.Finish();
        return [.. _tables.Files, _accuracy.ToFile(_tables.QuotedErrors)];
    }

    private static Method Named(string name) => Method.All.Single(method => method.Name == name);

    /// <summary>Whether the reference table has this property of the substance. Few of its curves reach the cold.</summary>
    private bool IsTabulated(Comparison row)
    {
        var property = row.Property.DerivedFromEntropy ?? row.Property;
        var substance = row.Measurement.Substance;
        var tabulation = _reference.Tabulate(substance);
        if (property.IsHeatCapacity)
        {
            return tabulation.In(property.State) is [var coldest, ..]
                && row.Measurement.Kelvin >= Math.Min(coldest.Min, Physics.StandardKelvin);
        }

        return !tabulation.IsEmpty
            && _reference.Answer(property, substance, new() { Extrapolate = true }).Refusal is null;
    }

    private List<Comparison> Untabulated(List<Comparison> rows) => rows.FindAll(row => !IsTabulated(row));

    /// <summary>For a property that no published method has.</summary>
    private RegularisedFit FitAlone(Property property, string file, string column)
    {
        var (fit, unseen) = _tables.Fit(property, _measured.Read(file, property, column));
        _accuracy.AddFitted(
            fit.CrossValidated[0].Measurement.Substance.IsOrganic ? $"organic {property.Label}" : property.Label,
            unseen
        );
        return fit;
    }

    private void ColdSolids(ColdFit fit)
    {
        var rows = _measured
            .Read("solid-cp-cold", Property.SolidHeatCapacity)
            .FindAll(row => row.Kelvin >= FittedRanges.Coldest);
        var unseen = _tables.FitCold(fit, rows);
        _accuracy.AddCrossValidated("solid Cp at 100 to 250 K", unseen);
        _accuracy.AddFitted("solid Cp at 200 to 250 K", unseen.Where(row => row.Measurement.Kelvin >= 200));
        _accuracy.AddFitted("solid Cp at 100 to 150 K", unseen.Where(row => row.Measurement.Kelvin < 200));
    }

    private RegularisedFit Solids()
    {
        var property = Property.SolidHeatCapacity;
        var handbook = _measured.Read("solid-cp", property);
        var paper = MeasuredFolder.MostafasSalts();
        var inPaper = paper.Select(row => row.Compound).ToHashSet();

        // The salts that only Mostafa's list has are fitted too, but not scored.
        var onlyInPaper = paper.ExceptBy(handbook.Select(row => row.Compound), row => row.Compound).ToList();
        var (fit, fitted) = _tables.Fit(
            property,
            [.. handbook.Where(row => row.Kelvin <= SolidRange.Max), .. onlyInPaper],
            SolidRange
        );
        var unscored = onlyInPaper.ToHashSet();
        fitted.RemoveAll(row => unscored.Contains(row.Measurement));

        // Rows above the range are refused, and count against the coverage.
        fitted.AddRange(Comparison.Of(property, handbook.Where(row => row.Kelvin > SolidRange.Max), Method.Fitted));

        var mostafa = _tables.Calibrate(Mostafa.Method, property, handbook, isUnseen: row =>
            !inPaper.Contains(row.Compound)
        );
        var kopp = _tables.Calibrate(Kopp.Method, property, handbook);
        var mostafaAnswers = mostafa.Where(row => row.Estimate is not null).Select(row => row.Measurement).ToHashSet();
        _tables.Quote(fit, fitted);
        _series.Add(("solid Cp", Untabulated(fitted), [500, Physics.StandardKelvin]));
        _accuracy.AddFitted("solid Cp at 298 K and above", fitted);
        _accuracy.AddPublished(Kopp.Method, kopp);
        _accuracy.AddPublished(
            Mostafa.Method,
            mostafa.Where(row => !inPaper.Contains(row.Measurement.Compound) && !IsTabulated(row)),
            "the same, outside Mostafa's list"
        );
        Report("solid Cp at 298 K, outside Mostafa's list", IsNewAtRoom);
        _accuracy.AddCrossValidated(
            "the same, where Mostafa answers",
            fitted.Where(row => IsNewAtRoom(row.Measurement) && mostafaAnswers.Contains(row.Measurement))
        );
        Report("solid Cp above 298 K", row => row.Kelvin > 300);
        Report("solid Cp above 1000 K", row => row.Kelvin > 1000);
        return fit;

        bool IsNewAtRoom(Measurement row) => row.Kelvin < 300 && !inPaper.Contains(row.Compound);

        void Report(string label, Func<Measurement, bool> belongs)
        {
            _accuracy.AddFitted(label, fitted.Where(row => belongs(row.Measurement)));
            _accuracy.AddPublished(Mostafa.Method, mostafa.Where(row => belongs(row.Measurement)));
            _accuracy.AddPublished(Kopp.Method, kopp.Where(row => belongs(row.Measurement)));
        }
    }

    /// <summary>Returns the cross-validated entropies of melting.</summary>
    private List<Comparison> Melts()
    {
        var (_, liquids) = _tables.Fit(
            Property.LiquidHeatCapacity,
            _measured.Read("liquid-cp", Property.LiquidHeatCapacity)
        );
        ReportAgainstRule("inorganic liquid Cp", liquids, Kopp.Method);
        ReportAgainstPaper("Williams", liquids, Williams.Method);
        _series.Add(("inorganic liquid Cp", [.. liquids.SelectMany(AlongTable)], []));

        var (_, entropies) = _tables.Fit(Property.FusionEntropy, _measured.ReadEntropies("fusion", "measured"));
        ReportAgainstRule("entropy of melting", entropies, Named("felder-rousseau"));
        ReportAgainstPaper("Williams", entropies, Williams.Method);
        return entropies;
    }

    /// <summary>A melt's Cp is listed at one temperature only, so its series is read off its tabulated curve.</summary>
    private IEnumerable<Comparison> AlongTable(Comparison melt)
    {
        const double Step = 100;
        var substance = melt.Measurement.Substance;
        if (_reference.Tabulate(substance).Melt is not { HasCurve: true } curve)
        {
            return [];
        }

        var kelvins = Enumerable
            .Range(0, 6)
            .Select(step => curve.Min + (step * Step))
            .Where(kelvin => kelvin <= curve.Max);
        return from kelvin in kelvins
            let conditions = new Conditions { Temperature = Temperature.FromKelvin(kelvin) }
            let tabulated = _reference.Answer(melt.Property, substance, conditions).Value
            let row = melt.Measurement with
            {
                Value = tabulated.Value,
                Conditions = conditions,
            }
            select new Comparison(melt.Property, row) { Estimate = melt.Estimate, Interval = melt.Interval };
    }

    private void OrganicHeatCapacities()
    {
        var (_, liquids) = _tables.Fit(
            Property.LiquidHeatCapacity,
            _measured.Read("organic-liquid-cp", Property.LiquidHeatCapacity),
            FittedRanges.OrganicLiquid
        );
        ReportAgainstRule("organic liquid Cp, -25 to 100 °C", liquids, Kopp.Method);
        ReportAgainstPaper("Missenard", liquids, Missenard.Method);
        _series.Add(("organic liquid Cp", Untabulated(liquids), []));

        var (_, crystals) = _tables.Fit(
            Property.SolidHeatCapacity,
            _measured.Read("organic-solid-cp", Property.SolidHeatCapacity),
            FittedRanges.OrganicSolid
        );
        _accuracy.AddCrossValidated("organic crystal Cp, 100 to 450 K", crystals);
        _series.Add(("organic crystal Cp", Untabulated(crystals), [Physics.StandardKelvin]));
        ReportAgainstRule(
            "organic crystal Cp, 200 to 450 K",
            crystals.FindAll(row => row.Measurement.Kelvin >= 200),
            Kopp.Method
        );
        _accuracy.AddFitted("organic crystal Cp, 100 to 150 K", crystals.Where(row => row.Measurement.Kelvin < 200));
    }

    /// <summary>Returns the cross-validated entropies of melting.</summary>
    private List<Comparison> OrganicPhaseChanges()
    {
        var (_, melting) = _tables.Fit(
            Property.FusionEntropy,
            _measured.ReadEntropies("organic-fusion-enthalpy", "measured")
        );
        ReportAgainstRule("organic entropy of melting", melting, Named("walden"));
        _accuracy.AddPublished(Named("felder-rousseau"), CalibrateOnSameRows(Named("felder-rousseau"), melting));
        _accuracy.AddFitted(
            "the same, with ten or more CH2",
            melting.Where(row =>
                row.Measurement.Substance.Parts?.Any(term => term is { Part.Symbol: "CH2", Count: >= 10 }) == true
            )
        );
        FitAlone(Property.VaporizationEnthalpy298, "organic-vaporization-enthalpy", "measured");

        var sublimation = Property.SublimationEnthalpy298;
        var rows = _measured
            .Read("organic-phase-change", sublimation, "sublimation_enthalpy_298")
            .ConvertAll(WithHeatCapacities);
        ReportPublished(
            sublimation.Label,
            sublimation,
            rows,
            ["chickos", "melting-curve", "sidgwick", "kirchhoff", "sum"]
        );
        return melting;
    }

    /// <summary>
    /// Chickos's routes need both heat capacities, and would take them from the tables of the last build.
    /// </summary>
    private Measurement WithHeatCapacities(Measurement row)
    {
        var conditions = row.Conditions with
        {
            SolidHeatCapacity = AtRoom(Property.SolidHeatCapacity),
            LiquidHeatCapacity = AtRoom(Property.LiquidHeatCapacity),
        };
        return row with { Conditions = conditions };

        MolarHeatCapacity? AtRoom(Property<MolarHeatCapacity> property)
        {
            var method = _reference.Before(_tables.AsMethod(new(property, IsOrganic: true)));
            return Estimator.TryEstimate(property, row.Substance, out var estimate, out _, method: method)
                ? MolarHeatCapacity.FromJoulesPerMoleKelvin(estimate.Value)
                : null;
        }
    }

    private void Gases(Property property, string column)
    {
        var inPaper = MeasuredFolder.StoleviksGases();
        var atOneBar = _measured
            .Read("gas", property, column)
            .ConvertAll(row => row with { Conditions = row.Conditions with { Pressure = StandardPressure.OneBar } });
        var compared = _tables.Calibrate(Stolevik.Method, property, atOneBar, IsNew, quotesTabulated: true);
        _accuracy.AddPublished(
            Stolevik.Method,
            compared.Where(row => IsNew(row.Measurement)),
            $"{property.Label}, outside Stølevik's list"
        );

        bool IsNew(Measurement row) => !inPaper.Contains(row.Substance.Composition);
    }

    private void ReportPublished(string label, Property property, List<Measurement> rows, string[] methods)
    {
        foreach (var name in methods)
        {
            var method = Named(name);
            _accuracy.AddPublished(
                method,
                _tables.Calibrate(method, property, rows, quotesTabulated: true),
                name == methods[0] ? label : ""
            );
        }
    }

    private void ReportAgainstRule(string label, List<Comparison> fitted, Method rule)
    {
        _accuracy.AddFitted(label, fitted);
        _accuracy.AddPublished(rule, CalibrateOnSameRows(rule, fitted));
    }

    /// <summary>A paper covers fewer compounds, so the fit is scored again on just those.</summary>
    private void ReportAgainstPaper(string author, List<Comparison> fitted, Method paper)
    {
        var published = CalibrateOnSameRows(paper, fitted);
        _accuracy.AddPublished(paper, published);
        _accuracy.AddCrossValidated(
            $"the same, where {author} answers",
            fitted.Where((_, i) => published[i].Estimate is not null)
        );
    }

    private List<Comparison> CalibrateOnSameRows(Method method, List<Comparison> fitted) =>
        _tables.Calibrate(method, fitted[0].Property, fitted.ConvertAll(row => row.Measurement));
}
