using ThermoTyped.Fitting;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class PaperFitTests : FitTest
{
    [Fact]
    public void Mostafas_form_recovers_exact_data_and_predicts_a_salt_left_out()
    {
        var rows =
            from salt in Grid.Skip(1)
            from kelvin in new double[] { 300, 400, 500, 600, 700, 800 }
            select new Measurement(salt, ByMostafa(salt, kelvin)) { Conditions = At(kelvin) };

        var fit = PaperFit.Run(PaperModel.Mostafa, Property.SolidHeatCapacity, rows);

        // Four coefficients for each of ten ions, less the one ion's worth that charge balance leaves open.
        Assert.Equal(4 * (10 - 1), fit.Regression.Rank);
        Assert.Empty(fit.Undetermined);
        var own = Method.FromTable("own", fit.ToTable()!);
        Near(
            ByMostafa(Grid[0], 650),
            Estimator.Estimate(Property.SolidHeatCapacity, Grid[0], At(650), own).Value,
            1e-6
        );

        static double ByMostafa(Salt salt, double kelvin) =>
            Mostafa.HeatCapacity(salt, Kelvin(kelvin)).JoulesPerMoleKelvin;
    }

    [Theory]
    [InlineData(PaperModel.Williams1, null, true)]
    [InlineData(PaperModel.Williams2, 5.0, true)]
    [InlineData(PaperModel.Williams3, 0.5, false)]
    [InlineData(PaperModel.Williams4, 5.0, false)]
    public void Each_of_Williamss_models_recovers_exact_data_of_its_own_form(
        PaperModel model,
        double? constant,
        bool makesTable
    )
    {
        var fit = PaperFit.Run(model, Property.FusionEntropy, Grid.Select(MadeUp));

        Near(0, new ErrorSummary(fit.CrossValidated).Worst, 1e-8);
        Assert.Equal(makesTable, fit.ToTable() is not null);
        if (constant is not null)
        {
            Near(constant.Value, fit.Regression.Coefficients[^1], 1e-8);
        }

        Measurement MadeUp(Salt salt, int index)
        {
            // Any number of its own serves as an ion's contribution, and any that is not additive as the ratio.
            var sum = salt.Terms.Sum(term => term.Count * term.Ion.Name.Length);
            var ratio = 1 + (index * index % 7 / 3.0);
            var entropy = model switch
            {
                PaperModel.Williams1 => sum,
                PaperModel.Williams2 => 5 + sum,
                PaperModel.Williams3 => R * Math.Exp(0.5 + (sum / 50)),
                _ => 5 + sum + (R * Math.Log(ratio)),
            };
            return new(salt, entropy) { Ratio = ratio };
        }
    }

    [Fact]
    public void Ions_seen_only_together_are_reported_and_warned_of()
    {
        Salt lone = Ag.I[1] + NO3[1];

        var fit = PaperFit.Run(PaperModel.Mostafa, Property.SolidHeatCapacity, Grid.Append(lone).Select(ByKopp));

        Assert.Equal(["Ag+", "NO3-"], fit.Undetermined);
        Assert.Null(fit.CrossValidated[^1].Estimate);
        var own = Method.FromTable("own", fit.ToTable()!);
        Warns("not fixed", Estimator.Estimate(Property.SolidHeatCapacity, Na[1] + NO3[1], method: own).Warnings);
    }

    [Fact]
    public void Refitting_Mostafas_salts_gives_the_known_leave_one_out_error()
    {
        var rows =
            from row in Data("mostafa-salts.csv")
            where row["groups"].Length > 0
            let salt = Substance.FromSplit(row["groups"], allowUnbalanced: true)
            select new Measurement(salt, Number(row["cp_measured"]));

        var fit = PaperFit.Run(PaperModel.Mostafa, Property.SolidHeatCapacity, rows);

        // An independent refit on the paper's own splits, slips included, gave 4.27 % on 636 rows. These splits have
        // the slips mended.
        var errors = new ErrorSummary(fit.CrossValidated);
        Near(4.27, errors.Mean, 0.1);
        Near(636, errors.Answered, 3);
    }
}
