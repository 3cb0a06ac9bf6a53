using static ThermoTyped.Groups;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class ExpressionTests
{
    private static readonly Salt[] Salts =
    [
        .. MostafaSalts().Select(row => row.Salt).Where(salt => salt.NetCharge == 0),
    ];

    [Fact]
    public void A_salt_has_equality_text_atoms_and_mass()
    {
        Salt vitriol = H2O[5] + SO4[1] + Cu.II[1];
        Assert.Equal("Cu+2:1 SO4-2:1 H2O:5", vitriol.ToString());
        Assert.Equal(Salt.Parse("CuSO4·5H2O"), vitriol);
        Assert.Equal("CuH10O9S", vitriol.Composition.ToString());
        Near(249.68, vitriol.MolarMass.GramsPerMole, 0.01);
        Assert.NotEqual(Salt.Parse("P4O10"), Salt.Parse("P2O5"));
    }

    [Theory]
    [InlineData("Al2(SO4)3·18H2O")]
    [InlineData("Fe3O4")]
    [InlineData("(NH4)2SO4")]
    [InlineData("Fe0.95O")]
    public void A_salt_is_named_as_a_chemist_would(string formula)
    {
        Substance substance = Salt.Parse(formula);
        Assert.Equal(formula, substance.Name);
    }

    [Fact]
    public void Sums_compose_and_a_builder_serves_loops()
    {
        var lime = Ca[1] + O[1];
        var silica = Si[1] + O[2];
        Salt belite = (2 * lime) + silica;
        Assert.Equal("Ca+2:2 Si+4:1 O-2:4", belite.ToString());
        Assert.Equal(belite, new SaltBuilder().Add(lime).Add(silica).Add(lime).Build());
        Assert.Equal(Molecule.FromSmiles("CCCCCC"), new MoleculeBuilder().Add(CH3[2]).Add(4 * CH2[1]).Build());
    }

    [Fact]
    public void A_net_charge_known_only_at_run_time_is_refused_unless_opted_into()
    {
        Refused(RefusalKind.Unbalanced, () => Salt.From(Na[Late(1)] + SO4[1]), "-1");
        Refused(RefusalKind.Unbalanced, () => Mostafa.HeatCapacity(Na[Late(3)] + SO4[1], Temperature.Standard), "+1");
        Assert.Equal(-1, Salt.Unbalanced(Na[1] + SO4[1]).NetCharge);
    }

    [Theory]
    [InlineData(-1e-6)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_count_must_be_finite_and_not_negative(double count)
    {
        Refused(RefusalKind.InvalidValue, () => Mostafa.HeatCapacity(Na[count] + Cl[count], Temperature.Standard));
        Refused(RefusalKind.InvalidValue, () => Williams.LiquidHeatCapacity(count * (Na[1] + Cl[1])));
        Refused(RefusalKind.InvalidValue, () => Kopp.SolidHeatCapacity(Na[1] + Cl[1] + H2O[count]));
    }

    [Fact]
    public void Defaults_are_refused()
    {
        Refused(RefusalKind.InvalidValue, () => Mostafa.Curve(default(Salt)));
        Refused(RefusalKind.InvalidValue, () => Salt.From(default(Ion)[1]));
        Refused(RefusalKind.InvalidValue, () => default(HeatCapacityCurve).HeatCapacity(Temperature.Standard));
    }

    [Fact]
    public void Open_bonds_are_refused()
    {
        Refused(
            RefusalKind.Unbalanced,
            () => Missenard.HeatCapacity(CH3[Late(1)] + CH2[4], Temperature.Standard),
            "open bonds"
        );
        Refused(RefusalKind.Unbalanced, () => Molecule.From(CH3[Late(4)] + CH2[1]));
    }

    [Fact]
    public void Inline_expressions_allocate_nothing() =>
        Assert.Equal(
            0,
            Allocated(() =>
            {
                Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Kelvin(500));
                Williams.EnthalpyOfMelting(2 * (Na[1] + NO3[1]), Kelvin(580));
                Missenard.HeatCapacity(CH3[2] + CH2[4], Kelvin(310));
            })
        );

    [Fact]
    public void The_order_of_terms_does_not_matter()
    {
        var random = new Random(1);
        Assert.All(Salts, salt =>
        {
            var builder = new SaltBuilder();
            foreach (var term in salt.Terms.OrderBy(_ => random.Next()))
            {
                builder.Add(term);
            }

            var shuffled = builder.Build();
            Assert.Equal(salt, shuffled);
            Assert.Equal(salt.GetHashCode(), shuffled.GetHashCode());
            Near(Solid(salt), Solid(shuffled), 1e-10);
        });
    }

    [Fact]
    public void Mostafa_is_additive_and_text_round_trips()
    {
        var random = new Random(1);
        for (var i = 0; i < 500; i++)
        {
            var first = Salts[random.Next(Salts.Length)];
            var second = Salts[random.Next(Salts.Length)];
            var factor = random.Next(1, 5000) / 1000.0;
            Salt both = first + (factor * second);
            Near(Solid(first) + (factor * Solid(second)), Solid(both), 1e-8);
            Assert.Equal(both, Salt.Parse(both.ToString()));
        }
    }

    private static double Solid(Salt salt) => Mostafa.HeatCapacity(salt, Kelvin(400)).JoulesPerMoleKelvin;
}
