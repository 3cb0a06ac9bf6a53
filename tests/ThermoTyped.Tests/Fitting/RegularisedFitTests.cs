using ThermoTyped.Fitting;

namespace ThermoTyped.Tests;

public class RegularisedFitTests : FitTest
{
    // What Mostafa's form reaches on the same list when each salt is left out in turn.
    private const double MostafasErrorOnUnseenSalts = 4.27;

    [Fact]
    public void On_compounds_kept_back_it_beats_Mostafas_form_and_its_interval_holds()
    {
        var compounds = Data("mostafa-salts.csv")
            .Select(row => new Measurement(Substance.FromFormula(row["formula"]), Number(row["cp_measured"])))
            .GroupBy(row => row.Compound)
            .ToList();
        var keptBack = compounds.Where((_, index) => index % 4 == 0).SelectMany(rows => rows);
        var fitted = compounds.Where((_, index) => index % 4 != 0).SelectMany(rows => rows);

        var fit = RegularisedFit.Run(Property.SolidHeatCapacity, fitted, folds: 5);

        var own = Method.FromTable("own", fit.ToTable());
        var errors = new ErrorSummary(Comparison.Of(Property.SolidHeatCapacity, keptBack, own));
        Assert.Equal(1, errors.Coverage);
        Assert.InRange(errors.Mean, 0, MostafasErrorOnUnseenSalts);
        Assert.InRange(errors.IntervalHolds, 0.90, 0.99);
    }

    [Fact]
    public void Cross_validation_keeps_a_compound_out_in_all_its_rows_and_spellings()
    {
        Assert.Equal(PredictLithiumFluoride(otherSpellingsValue: 90), PredictLithiumFluoride(otherSpellingsValue: 300));

        static double? PredictLithiumFluoride(double otherSpellingsValue)
        {
            Measurement[] rows =
            [
                new(Grid[0], 45),
                new(Substance.FromFormula("F2Li2"), otherSpellingsValue),
                .. Grid.Skip(1).Select(ByKopp),
            ];
            var estimate = RegularisedFit.Run(Property.SolidHeatCapacity, rows).CrossValidated[0].Estimate;
            Assert.NotNull(estimate);
            return estimate;
        }
    }

    [Fact]
    public void Tuning_widens_a_prior_that_is_too_narrow_and_finds_the_noisier_source()
    {
        var form = new FittedForm(Property.SolidHeatCapacity, IsOrganic: false);
        var random = new Random(3);
        var rows = Data("mostafa-salts.csv")
            .Take(200)
            .Select(
                (row, i) =>
                {
                    var noise = i % 2 == 0 ? 1 : 0.7 + (0.6 * random.NextDouble());
                    return new Measurement(Substance.FromFormula(row["formula"]), noise * Number(row["cp_measured"]))
                    {
                        Source = i % 2 == 0 ? "careful" : "noisy",
                    };
                }
            );
        var narrow = Priors.BuiltIn.With(form, [("base", new(1, 0, 0))]);

        var tuned = PriorTuning.Tune(form, [.. rows], narrow);

        Assert.True(tuned.Widths(form, "base")!.Value.Level > 3);
        Assert.True(tuned.ScatterOf(form, "noisy") > 1.5 * tuned.ScatterOf(form, "careful"));
    }

    [Fact]
    public void A_table_gives_back_what_its_fit_found_at_every_temperature()
    {
        double[] kelvins = [300, 900, 1800];
        var rows = Grid.SelectMany(salt =>
                kelvins.Select(kelvin => new Measurement(salt, ByKopp(salt).Value * (1 + (kelvin / 6000)))
                {
                    Conditions = At(kelvin),
                })
            )
            .ToList();

        var table = RegularisedFit.Run(Property.SolidHeatCapacity, rows).ToTable();

        Assert.Contains("# format: 2", table);
        Assert.InRange(
            new ErrorSummary(Comparison.Of(Property.SolidHeatCapacity, rows, Method.FromTable("own", table))).Mean,
            0,
            3
        );
    }

    [Fact]
    public void A_bad_measurement_is_refused_by_its_index()
    {
        Measurement[] rows = [new(Grid[0], 40), new(Grid[1], double.NaN)];
        var refusal = Refused(RefusalKind.InvalidValue, () => RegularisedFit.Run(Property.SolidHeatCapacity, rows));
        Assert.Equal(1, refusal.Position);
    }
}
