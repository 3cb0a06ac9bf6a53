namespace ThermoTyped.Refit;

/// <summary>
/// Which measurements each table is fitted to, and on which compounds each method's errors are reported.
/// </summary>
internal sealed class Studies(MeasuredFolder measured, bool tunes)
{
    private static readonly (double Min, double Max) SolidRange = FittedRanges.Solid;

    private readonly ShippedTables _tables = new(tunes);
    private readonly AccuracyTable _accuracy = new();

    /// <param name="reference">The reference table as it was just computed.</param>
    public List<WrittenFile> Run(ReferenceTable reference)
    {
        var solids = Solids();
        var entropies = FitAlone(Property.SolidEntropy, "solid-standard", "entropy");
        ColdSolids(new(solids, entropies));
        FitAlone(Property.FormationEnthalpy, "solid-standard", "formation_enthalpy");
        var melts = Melts();
        OrganicHeatCapacities();
        var organicMelts = OrganicPhaseChanges();
        new MeltingAndDensity(measured, _tables, _accuracy).Run(melts, organicMelts);
        Gases(Property.GasEntropy, "entropy");
        Gases(Property.GasHeatCapacity, "heat_capacity");
        Tabulated(TablesFirst.Alone(reference));
        return [.. _tables.Files, _accuracy.ToFile()];
    }

    private static Method Named(string name) => Method.All.Single(method => method.Name == name);

    /// <summary>For a property that no published method has.</summary>
    private RegularisedFit FitAlone(Property property, string file, string column)
    {
        var (fit, unseen) = _tables.Fit(property, measured.Read(file, property, column));
        _accuracy.AddFitted(
            fit.CrossValidated[0].Measurement.Substance.IsOrganic ? $"organic {property.Label}" : property.Label,
            unseen
        );
        return fit;
    }

    private void ColdSolids(ColdFit fit)
    {
        var rows = measured
            .Read("solid-cp-cold", Property.SolidHeatCapacity)
            .FindAll(row => row.Kelvin >= FittedRanges.Coldest);
        var unseen = _tables.FitCold(fit, rows);
        _accuracy.AddFitted("solid Cp at 200 to 250 K", unseen.Where(row => row.Measurement.Kelvin >= 200));
        _accuracy.AddFitted("solid Cp at 100 to 150 K", unseen.Where(row => row.Measurement.Kelvin < 200));
    }

    private RegularisedFit Solids()
    {
        var property = Property.SolidHeatCapacity;
        var handbook = measured.Read("solid-cp", property);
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
            measured.Read("liquid-cp", Property.LiquidHeatCapacity)
        );
        ReportAgainstRule("inorganic liquid Cp", liquids, Kopp.Method);
        ReportAgainstPaper("Williams", liquids, Williams.Method);

        var (_, entropies) = _tables.Fit(Property.FusionEntropy, measured.ReadEntropies("fusion", "measured"));
        ReportAgainstRule("entropy of melting", entropies, Named("felder-rousseau"));
        ReportAgainstPaper("Williams", entropies, Williams.Method);
        return entropies;
    }

    private void OrganicHeatCapacities()
    {
        var (_, liquids) = _tables.Fit(
            Property.LiquidHeatCapacity,
            measured.Read("organic-liquid-cp", Property.LiquidHeatCapacity),
            FittedRanges.OrganicLiquid
        );
        ReportAgainstRule("organic liquid Cp, -25 to 100 °C", liquids, Kopp.Method);
        ReportAgainstPaper("Missenard", liquids, Missenard.Method);

        var (_, crystals) = _tables.Fit(
            Property.SolidHeatCapacity,
            measured.Read("organic-solid-cp", Property.SolidHeatCapacity),
            FittedRanges.OrganicSolid
        );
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
            measured.ReadEntropies("organic-fusion-enthalpy", "measured")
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
        var rows = measured.Read("organic-phase-change", sublimation, "sublimation_enthalpy_298");
        ReportPublished(
            sublimation.Label,
            sublimation,
            rows,
            ["chickos", "melting-curve", "sidgwick", "kirchhoff", "sum"]
        );
        return melting;
    }

    private void Gases(Property property, string column)
    {
        var inPaper = MeasuredFolder.StoleviksGases();
        var atOneBar = measured
            .Read("gas", property, column)
            .ConvertAll(row => row with { Conditions = row.Conditions with { Pressure = StandardPressure.OneBar } });
        var compared = _tables.Calibrate(Stolevik.Method, property, atOneBar, IsNew);
        _accuracy.AddPublished(
            Stolevik.Method,
            compared.Where(row => IsNew(row.Measurement)),
            $"{property.Label}, outside Stølevik's list"
        );

        bool IsNew(Measurement row) => !inPaper.Contains(row.Substance.Composition);
    }

    /// <summary>The reference table is scored, and its intervals set, by the other compilations.</summary>
    private void Tabulated(Method reference)
    {
        var others = measured.Without(OtherSources.OwnSource);
        Score(Property.SolidHeatCapacity, "solid-cp");
        Score(Property.LiquidHeatCapacity, "liquid-cp");
        Compare(Property.FusionEntropy, others.ReadEntropies("fusion", "measured"));
        Score(Property.SolidEntropy, "solid-standard", "entropy");
        Score(Property.FormationEnthalpy, "solid-standard", "formation_enthalpy");
        Score(Property.MeltingPoint, "melting-point");

        void Score(Property property, string file, string column = "measured") =>
            Compare(property, others.Read(file, property, column));

        // The other files are of crystals, and so cannot score the formation enthalpy of a liquid or a gas.
        void Compare(Property property, List<Measurement> rows)
        {
            var shared = rows.FindAll(row =>
                Estimator.TryEstimate(property, row.Substance, out var estimate, out _, row.Conditions, reference)
                && estimate.Answer.State == property.State
            );
            _accuracy.AddTabulated(
                $"{property.Label} of common substances",
                reference,
                _tables.Calibrate(reference, property, shared)
            );
        }
    }

    private void ReportPublished(string label, Property property, List<Measurement> rows, string[] methods)
    {
        foreach (var name in methods)
        {
            var method = Named(name);
            _accuracy.AddPublished(method, _tables.Calibrate(method, property, rows), name == methods[0] ? label : "");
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
