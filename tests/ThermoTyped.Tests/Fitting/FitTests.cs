using ThermoTyped.Fitting;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class FitTests
{
    private static readonly Salt[] Grid =
    [
        .. from cation in new Ion[] { Li, Na, K, Mg, Ca, Ba }
        from anion in new Ion[] { F, Cl, Br, SO4 }
        select Salt.From(cation[-anion.Charge] + anion[cation.Charge]),
    ];

    [Fact]
    public void Mostafas_form_recovers_exact_data_and_predicts_a_salt_left_out()
    {
        var fit = PaperFit.Run(
            PaperModel.Mostafa,
            Property.SolidHeatCapacity,
            from salt in Grid.Skip(1)
            from t in Enumerable.Range(3, 6)
            select new Measurement(salt, Mostafa.HeatCapacity(salt, Kelvin(100 * t)).JoulesPerMoleKelvin)
            {
                Conditions = new() { Temperature = Kelvin(100 * t) },
            }
        );
        Assert.Equal(4 * (10 - 1), fit.Regression.Rank);
        Assert.Empty(fit.Undetermined);
        var estimate = Estimator.Estimate(
            Property.SolidHeatCapacity,
            Grid[0],
            new() { Temperature = Kelvin(650) },
            Method.FromTable("own", fit.ToTable()!)
        );
        Near(Mostafa.HeatCapacity(Grid[0], Kelvin(650)).JoulesPerMoleKelvin, estimate.Value, 1e-6);
    }

    [Theory]
    [InlineData(PaperModel.Williams1)]
    [InlineData(PaperModel.Williams2)]
    [InlineData(PaperModel.Williams3)]
    [InlineData(PaperModel.Williams4)]
    public void Each_of_Williamss_models_recovers_exact_data_of_its_own_form(PaperModel model)
    {
        const double R = 8.31446261815324;
        var fit = PaperFit.Run(
            model,
            Property.FusionEntropy,
            Grid.Select(
                    (salt, i) =>
                        (
                            Sum: salt.Terms.Sum(term => term.Count * term.Ion.Name.Length),
                            Salt: salt,
                            Ratio: 1 + (i * i % 7 / 3.0)
                        )
                )
                .Select(row => new Measurement(
                    row.Salt,
                    model switch
                    {
                        PaperModel.Williams1 => row.Sum,
                        PaperModel.Williams2 => 5 + row.Sum,
                        PaperModel.Williams3 => R * Math.Exp(0.5 + (row.Sum / 50)),
                        _ => 5 + row.Sum + (R * Math.Log(row.Ratio)),
                    }
                )
                {
                    Ratio = row.Ratio,
                })
        );
        Near(0, new ErrorSummary(fit.CrossValidated).Worst, 1e-8);
        Assert.Equal(model is PaperModel.Williams3 or PaperModel.Williams4, fit.ToTable() is null);
        if (model != PaperModel.Williams1)
        {
            Near(model == PaperModel.Williams3 ? 0.5 : 5, fit.Regression.Coefficients[^1], 1e-8);
        }
    }

    [Fact]
    public void Ions_seen_only_together_are_reported_and_warned_of()
    {
        Salt lone = Ag.I[1] + NO3[1];
        var fit = PaperFit.Run(
            PaperModel.Mostafa,
            Property.SolidHeatCapacity,
            Grid.Append(lone).Select(salt => new Measurement(salt, Kopp.SolidHeatCapacity(salt).JoulesPerMoleKelvin))
        );
        Assert.Equal(["Ag+", "NO3-"], fit.Undetermined);
        Assert.Null(fit.CrossValidated[^1].Estimate);
        Assert.Contains(
            Estimator
                .Estimate(Property.SolidHeatCapacity, Na[1] + NO3[1], method: Method.FromTable("own", fit.ToTable()!))
                .Warnings,
            warning => warning.Contains("not fixed")
        );
    }

    [Fact]
    public void Refitting_Mostafas_salts_gives_the_known_leave_one_out_error()
    {
        // An independent refit on the paper's own splits, slips included, gave 4.27 % on 636 rows. These splits have
        // the slips mended.
        var rows = Data("mostafa-salts.csv")
            .Where(row => row["groups"].Length > 0)
            .Select(row => new Measurement(
                Substance.FromSplit(row["groups"], allowUnbalanced: true),
                Number(row["cp_measured"])
            ));
        var errors = new ErrorSummary(
            PaperFit.Run(PaperModel.Mostafa, Property.SolidHeatCapacity, rows).CrossValidated
        );
        Near(4.27, errors.Mean, 0.1);
        Near(636, errors.Answered, 3);
    }

    [Fact]
    public void The_regularised_fit_beats_that_and_its_interval_holds_on_compounds_kept_back()
    {
        var rows = Data("mostafa-salts.csv")
            .ConvertAll(row => new Measurement(Substance.FromFormula(row["formula"]), Number(row["cp_measured"])));
        var fit = RegularisedFit.Run(Property.SolidHeatCapacity, rows.Where((_, i) => i % 4 > 0), folds: 5);
        var kept = new ErrorSummary(
            Comparison.Of(
                Property.SolidHeatCapacity,
                rows.Where((_, i) => i % 4 == 0),
                Method.FromTable("own", fit.ToTable())
            )
        );
        Assert.Equal(1, kept.Coverage);
        Assert.InRange(kept.Mean, 0, 4.27);
        Assert.InRange(kept.IntervalHolds, 0.90, 0.99);
    }

    [Fact]
    public void Cross_validation_keeps_a_compound_out_in_all_its_rows_and_spellings()
    {
        var honest = Grid.Skip(1)
            .Select(salt => new Measurement(salt, Kopp.SolidHeatCapacity(salt).JoulesPerMoleKelvin))
            .ToList();
        double? Unseen(double wild) =>
            RegularisedFit
                .Run(
                    Property.SolidHeatCapacity,
                    [new(Grid[0], 45), new(Substance.FromFormula("F2Li2"), wild), .. honest]
                )
                .CrossValidated[0]
                .Estimate;
        Assert.Equal(Unseen(90), Unseen(300));
    }

    [Fact]
    public void A_bad_measurement_is_refused_by_its_index() =>
        Assert.Equal(
            1,
            Refused(RefusalKind.InvalidValue, () =>
                RegularisedFit.Run(Property.SolidHeatCapacity, [new(Grid[0], 40), new(Grid[1], double.NaN)])
            ).Position
        );

    [Fact]
    public void A_summary_counts_coverage_errors_and_bias()
    {
        var salt = Substance.FromFormula("NaCl");
        var errors = new ErrorSummary(
            Comparison.Of(
                Property.FusionEntropy,
                [new(salt, 20), new(salt, 25), new(salt, 250), new(Substance.FromFormula("NaCl2"), 1)],
                Named("felder-rousseau")
            )
        );
        Assert.Equal(
            [0.75, 115 / 3.0, 25, 90, -65 / 3.0, 2 / 3.0],
            new[] { errors.Coverage, errors.Mean, errors.Median, errors.Worst, errors.Bias, errors.IntervalHolds },
            (a, b) => Math.Abs(a - b) < 1e-9
        );
    }
}
