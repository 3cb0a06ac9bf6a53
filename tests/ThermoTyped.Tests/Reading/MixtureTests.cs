using System.Globalization;

namespace ThermoTyped.Tests;

public class MixtureTests : ReadingTest
{
    private static readonly Func<string[], string[], string, string>[] Notations =
    [
        (names, shares, basis) => $"{string.Join(" ", names.Zip(shares, (name, share) => $"{name}:{share}"))} {basis}",
        (names, shares, basis) => string.Join("/", names.Zip(shares, (name, share) => $"{name} ({share} {basis})")),
        (names, shares, basis) => $"{string.Join("-", names)} ({string.Join("-", shares)} {basis})",
        (names, shares, basis) => $"{string.Join("/", names)} {string.Join(":", shares)} {basis}",
        (names, shares, basis) => string.Join(" + ", names.Zip(shares, (name, share) => $"{share} {basis} {name}")),
        (names, shares, basis) => string.Join(", ", names.Zip(shares, (name, share) => $"{name} {share}{basis}")),
    ];

    [Theory]
    [InlineData("LiF:60 NaF:40")]
    [InlineData("LiF (60%)/NaF (40%)")]
    [InlineData("LiF-NaF (60-40)")]
    [InlineData("60:40 LiF/NaF")]
    [InlineData("60LiF-40NaF")]
    [InlineData("0.6 LiF + 0.4 NaF")]
    [InlineData("LiF-40% NaF")]
    [InlineData("lithium fluoride=3; sodium fluoride=2")]
    public void The_basis_is_the_callers_if_the_text_has_none_and_is_never_assumed(string text)
    {
        Near(0.6, Substance.Parse(text, MixtureBasis.Moles).Components[0].MoleFraction, 1e-12);

        // 60 g of LiF at 25.94 g/mol, and 40 g of NaF at 41.99 g/mol.
        Near(0.7083, Substance.Parse(text, MixtureBasis.Mass).Components[0].MoleFraction, 1e-4);
        Assert.Equal(RefusalKind.MissingInput, RefusalOf(text).Kind);
    }

    [Theory]
    [InlineData("60 wt% NaNO3 + 40 wt% KNO3")]
    [InlineData("NaNO3–KNO3 (60–40 wt.%)")]
    [InlineData("NaNO3/KNO3 (60:40 by weight)")]
    [InlineData("60% sodium nitrate and 40% potassium nitrate (w/w)")]
    [InlineData("Solar Salt")]
    public void The_texts_own_basis_goes_before_the_callers(string text) =>
        Near(0.6408, Substance.Parse(text, MixtureBasis.Moles).Components[0].MoleFraction, 1e-4);

    [Theory]
    [InlineData("50 vol% water + 50 vol% ethanol", "by volume")]
    [InlineData("50 mol% LiF + 50 wt% NaF", "all one way")]
    [InlineData("LiF-NaF-KF (50-50 mol%)", "mixture")]
    [InlineData("LiF:0 NaF:0 mol%", "positive")]
    [InlineData("LiF:1,200 NaF:40 mol%", "one positive number")]
    [InlineData("LiF:60 NaQ:40 mol%", "In the component 'NaQ'")]
    [InlineData("Fe:70 Cr:30", "shares measure")]
    public void What_is_unclear_is_refused(string text, string says) => Assert.Contains(says, RefusalOf(text).Message);

    [Fact]
    public void Percentages_that_miss_100_get_a_warning() =>
        Warns("add up to 90", WarningsOf("60 wt% NaNO3 + 30 wt% KNO3"));

    // A pattern that backtracks over the spaces would run for minutes.
    [Fact]
    public void Long_runs_of_spaces_are_refused_like_any_other_text() =>
        Assert.False(Substance.TryParse($"{new string('x', 900)} 1-1{new string(' ', 900)}x", out _, out _));

    [Theory]
    [InlineData("Na+:1 Cl-:1")]
    [InlineData("Cr:1 CO:6")]
    public void An_explicit_split_is_no_mixture(string text) =>
        Assert.Equal(Salt.Parse(text), Substance.Parse(text, MixtureBasis.Mass).Salt);

    [Fact]
    public void A_named_mixture_melts_at_its_usual_point_unless_another_is_given()
    {
        var flinak = Substance.FromName("FLiNaK");
        var entropy = Estimator.Estimate(Property.FusionEntropy, flinak).Value;
        var given = new Conditions { MeltingPoint = Kelvin(730) };

        Near(727 * entropy, Estimator.Estimate(Property.FusionEnthalpy, flinak).Value, 1e-6);
        Near(730 * entropy, Estimator.Estimate(Property.FusionEnthalpy, flinak, given).Value, 1e-6);
        Assert.Equal(Kelvin(727), Material.Create(flinak).MeltingPoint);
    }

    [Fact]
    public void A_random_mixture_reads_back_in_every_notation()
    {
        string[] pool =
        [
            "LiF",
            "BeF2",
            "KNO3",
            "Ca(NO3)2",
            "Na2CO3",
            "MgCl2·6H2O",
            "UF4",
            "iron(III) oxide",
            "water",
            "Fe",
        ];
        var random = new Random(8);
        for (var round = 0; round < 600; round++)
        {
            var names = pool.OrderBy(_ => random.Next()).Take(random.Next(2, 5)).ToArray();
            var shares = Array.ConvertAll(names, _ => random.Next(1, 600) / 10.0);
            var basis = random.Next(2) == 0 ? MixtureBasis.Moles : MixtureBasis.Mass;
            var written = Array.ConvertAll(shares, share => share.ToString(CultureInfo.InvariantCulture));
            var text = Notations[round % Notations.Length]
                (names, written, basis == MixtureBasis.Moles ? "mol%" : "wt%");

            var expected = Substance.Mix(basis, names.Select(name => Substance.Parse(name)).Zip(shares));
            Assert.True(Substance.TryParse(text, out var read, out var refusal), $"{text}: {refusal}");
            Assert.Equal(expected.Split, read.Split);
        }
    }
}
