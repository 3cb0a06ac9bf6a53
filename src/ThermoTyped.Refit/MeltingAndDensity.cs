using MathNet.Numerics.Statistics;

namespace ThermoTyped.Refit;

/// <summary>The studies of the properties that do not scale with the formula unit.</summary>
internal sealed class MeltingAndDensity(MeasuredFolder measured, ShippedTables tables, AccuracyTable accuracy)
{
    /// <param name="entropies">The cross-validated entropies of melting of inorganic compounds.</param>
    /// <param name="organicEntropies">Those of organic ones.</param>
    /// <returns>The cross-validated densities of melts.</returns>
    public List<Comparison> Run(List<Comparison> entropies, List<Comparison> organicEntropies)
    {
        var (melting, unseen, byTerms) = MeltingPoints();
        accuracy.AddFitted("melting point", unseen);
        accuracy.AddCrossValidated("the same, by its terms alone", byTerms);
        accuracy.AddFitted("enthalpy of melting, with the melting point estimated", Heats(entropies, unseen));

        var (_, organic) = tables.Fit(
            Property.MeltingPoint,
            measured.Read("organic-melting-point", Property.MeltingPoint)
        );
        accuracy.AddFitted("organic melting point", organic, unit: Property.MeltingPoint.Unit);
        accuracy.AddCrossValidated("the same, in percent", organic);
        accuracy.AddFitted("organic enthalpy of melting, likewise", Heats(organicEntropies, organic));

        var (solids, crystals) = FitWithElements(Property.SolidDensity, "solid-density", CommonDensities("solid"));
        accuracy.AddFitted("solid density", crystals);
        var melts = Melts(melting, solids, crystals);

        var (_, liquids) = tables.Fit(
            Property.LiquidDensity,
            measured.Read("organic-liquid-density", Property.LiquidDensity),
            FittedRanges.OrganicLiquid
        );
        accuracy.AddFitted("organic liquid density at 20 °C", liquids);
        return melts;
    }

    /// <summary>
    /// The heats of melting of the compounds that have both estimates, with the interval that users get.
    /// </summary>
    private static IEnumerable<Comparison> Heats(List<Comparison> entropies, List<Comparison> meltingPoints)
    {
        var byName = meltingPoints
            .Where(row => row.Estimate is not null)
            .ToLookup(row => row.Measurement.Substance.Name);
        foreach (var entropy in entropies.Where(row => row.Estimate is not null))
        {
            var row = entropy.Measurement;
            if (byName[row.Substance.Name].FirstOrDefault() is not { } point)
            {
                continue;
            }

            var melting = Property.MeltingPoint.NewEstimate(AnswerOf(point), row.Substance);
            var heat = EstimatedMelting.Widen(AnswerOf(entropy).Times(melting.Value), melting, kelvin =>
                kelvin * entropy.Estimate
            );
            var truth = row with { Value = row.Value * row.Conditions.MeltingPoint!.Value.Kelvin };
            yield return new(Property.FusionEnthalpy, truth) { Estimate = heat.Value, Interval = heat.Bounds.AsPair() };
        }

        static Answer AnswerOf(Comparison row) =>
            new(row.Estimate!.Value, "", []) { Bounds = Interval.Between(row.Interval?.Low, row.Interval?.High) };
    }

    private static bool IsElement(DataRow row) => Substance.FromFormula(row["formula"]).Composition.Counts.Length == 1;

    private static double Unseen(RegularisedFit fit, Property property, Substance substance) =>
        new FittedForm(property, IsOrganic: false).Value(
            fit.SumUnseen(substance).Total,
            Physics.StandardKelvin,
            substance
        );

    /// <summary>
    /// Returns a way to estimate one by fits that saw nothing of its compound, and the scored rows with and without the
    /// second opinion.
    /// </summary>
    private (Func<Substance, double> Estimate, List<Comparison> Unseen, List<Comparison> ByTerms) MeltingPoints()
    {
        var (terms, scored) = FitWithElements(Property.MeltingPoint, "melting-point", ElementsMeltingPoints());
        var similar = SimilarCompoundsFit.Run(terms.CrossValidated);
        tables.Add("tables/similar-compounds.csv", similar.Model.ToTable());

        var blends = tables.Calibrate(SimilarCompounds.BlendErrors, similar.Unseen).ToLookup(row => row.Measurement);
        return (Estimate, scored.ConvertAll(row => blends[row.Measurement].FirstOrDefault(row)), scored);

        double Estimate(Substance substance) =>
            similar.Without(substance.Identity).Blend(substance, Unseen(terms, Property.MeltingPoint, substance));
    }

    /// <summary>The files have hardly any alloys, so the pure elements are fitted too. They are not scored.</summary>
    private (RegularisedFit Fit, List<Comparison> Unseen) FitWithElements(
        Property property,
        string file,
        List<Measurement> elements,
        (double Min, double Max) range = default
    )
    {
        var (fit, unseen) = tables.Fit(property, [.. measured.Read(file, property), .. elements], range);
        var unscored = elements.ToHashSet();
        var scored = unseen.FindAll(row => !unscored.Contains(row.Measurement));
        tables.Quote(fit, scored);
        return (fit, scored);
    }

    /// <summary>
    /// A melt that leans on its solid does so with estimates of fits that saw nothing of its compound.
    /// </summary>
    private List<Comparison> Melts(
        Func<Substance, double> meltingPoint,
        RegularisedFit solids,
        List<Comparison> crystals
    )
    {
        var property = Property.LiquidDensity;
        var (melts, unseen) = FitWithElements(property, "liquid-density", CommonDensities("liquid"), FittedRanges.Melt);
        var ratio = MeltOverSolid(unseen, crystals);
        tables.Add("tables/melt-density.csv", $"rule,value\n{MeltDensity.RatioRow},{ratio.Text("F3")}\n");

        var leans = unseen.ToLookup(row => row.Estimate is not null && MeltOf(row.Measurement.Substance).LeansOnSolid);
        var leaning = tables.Calibrate(MeltDensity.LeaningErrors, [.. leans[true].Select(Blended)]);
        List<Comparison> all = [.. leans[false].Select(own => own.Estimate is null ? own : Blended(own)), .. leaning];
        tables.Quote(melts, all);
        accuracy.AddFitted("melt density", all);
        accuracy.AddCrossValidated("the same, where it rests in part on the solid's", leaning);
        return all;

        MeltDensity MeltOf(Substance substance) => new(substance, melts.SumUnseen(substance), meltingPoint(substance));

        Comparison Blended(Comparison own)
        {
            var row = own.Measurement;
            var solid = Unseen(solids, Property.SolidDensity, row.Substance);
            var value = MeltOf(row.Substance).Value(own.Estimate!.Value, solid, ratio, row.Kelvin);
            var factor = value / own.Estimate.Value;
            return new(property, row)
            {
                Estimate = value,
                Interval = own.Interval is var (low, high) ? (factor * low, factor * high) : null,
                Risk = own.Risk,
            };
        }
    }

    /// <summary>The median of each melt's coldest measurement over its solid's, without the kept-back fifth.</summary>
    private static double MeltOverSolid(List<Comparison> melts, List<Comparison> crystals)
    {
        var solids = crystals.Select(row => row.Measurement).ToLookup(row => row.Compound);
        var ratios =
            from row in melts.Select(row => row.Measurement)
            where !KeptBack.Holds(row) && solids.Contains(row.Compound)
            group row by row.Compound into melt
            select melt.MinBy(row => row.Kelvin)!.Value / solids[melt.Key].First().Value;
        return Math.Round(ratios.Median(), 3);
    }

    private List<Measurement> ElementsMeltingPoints() =>
        [
            .. measured
                .Rows("common/phases")
                .Where(row => row["state"] == "liquid" && row["entry_enthalpy"].Length > 0)
                .Select(row => new Measurement(Substance.FromFormula(row["formula"]), row.Number("from_K")!.Value))
                .Where(row => row.Substance.Composition.Counts.Length == 1),
        ];

    /// <summary>Those of the elements and of water, each by the one compilation that has them all.</summary>
    private List<Measurement> CommonDensities(string state) =>
        [
            .. measured
                .Rows("common/values")
                .Where(row => row["property"] == "density" && row["state"] == state && row["formula"].Length > 0)
                .Where(row =>
                    row["formula"] == "H2O" ? row["source"] == "IAPWS" : row["source"] == "CRC" && IsElement(row)
                )
                .Select(row => new Measurement(Substance.FromFormula(row["formula"]), row.Number("measured")!.Value)
                {
                    Conditions = new() { Temperature = Temperature.FromKelvin(row.Number("temperature_K")!.Value) },
                }),
        ];
}
