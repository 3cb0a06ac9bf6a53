using System.Runtime.CompilerServices;

namespace ThermoTyped.Tests;

/// <summary>What the fitted method remembers between calls must save work, and never change an answer.</summary>
public class FittedSumTests
{
    [Theory]
    [InlineData("NaNO3")]
    [InlineData("KAl(SO4)2·12H2O")]
    [InlineData("Mg0.6Fe1.4SiO4")]
    public void An_estimate_from_text_allocates_under_two_kilobytes(string formula) =>
        Assert.InRange(Allocated(() => Estimate(formula)), 1, 2048);

    [Fact]
    public void A_sum_whose_counts_vary_allocates_nothing()
    {
        var share = 0.1;
        Assert.Equal(
            0,
            Allocated(() => Fitted.HeatCapacity(Ions.Na[share += 0.01] + Ions.K[1 - share] + Ions.NO3[1], Kelvin(400)))
        );
    }

    [Theory]
    [InlineData("NaNO3", 400)]
    [InlineData("KAl(SO4)2·12H2O", 300)]
    [InlineData("Mg0.6Fe1.4SiO4", 2500)]
    [InlineData("Fe3O4", 150)]
    public void The_direct_call_gives_what_the_estimator_does(string formula, double kelvin)
    {
        var salt = Salt.Parse(formula);
        var estimate = Estimator.Estimate(
            Property.SolidHeatCapacity,
            salt,
            new() { Temperature = Kelvin(kelvin) },
            Method.Fitted
        );

        Near(estimate.Value, Fitted.HeatCapacity(salt, Kelvin(kelvin)).JoulesPerMoleKelvin, 1e-9);
    }

    [Fact]
    public void Threads_that_meet_new_pairs_at_once_sum_the_rows_that_the_breakdown_lists()
    {
        string[] metals = ["Rb", "Sr", "Sc", "Hf", "Ta", "Re", "Ir", "Tl", "Ho", "Pu"];
        var alloys = metals.SelectMany(first => metals.Except([first]).Select(second => $"{first}3{second}Ge2"));
        var estimates = alloys.AsParallel().WithDegreeOfParallelism(8).Select(Estimate).ToList();
        Assert.All(estimates, alloy => Assert.Equal(alloy.Value, alloy.Contributions.Sum(term => term.Value), 1e-9));
    }

    [Fact]
    public void Terms_whose_amounts_cancel_are_left_out()
    {
        // A metal counts 0.5 toward this trend, and a nonmetal -0.5.
        Assert.DoesNotContain(Estimate("NaCl").Contributions, term => term.Term == "trend metal");
        Assert.Contains(Estimate("CaCl2").Contributions, term => term is { Term: "trend metal", Count: -0.5 });
    }

    [Fact]
    public void Warnings_are_the_same_when_read_after_other_estimates()
    {
        var early = Estimate("CuFeO2").Warnings;
        var late = Estimate("CuFeO2");
        _ = Estimate("OsF4").Warnings;
        Assert.NotEmpty(early);
        Assert.Equal(early, late.Warnings);
    }

    [Fact]
    public void A_substance_does_not_keep_every_table_that_it_has_met()
    {
        var salt = Substance.FromFormula("NaCl");
        var owner = KeepForNewOwner(salt);
        for (var i = 0; i < 200; i++)
        {
            KeepForNewOwner(salt);
        }

        GC.Collect();
        Assert.False(owner.IsAlive);
        GC.KeepAlive(salt);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference KeepForNewOwner(Substance substance)
    {
        var owner = new object();
        substance.Keep(owner, "kept");
        Assert.Equal("kept", substance.Recall<string>(owner));
        return new(owner);
    }

    private static Estimate Estimate(string formula) =>
        Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula(formula), method: Method.Fitted);
}
