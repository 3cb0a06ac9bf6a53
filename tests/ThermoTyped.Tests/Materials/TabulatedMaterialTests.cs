using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class TabulatedMaterialTests
{
    private static readonly Salt Saltpetre = K[1] + NO3[1];

    [Fact]
    public void Saltpetre_has_its_transition_and_its_melt_with_no_options()
    {
        var material = Material.Create(Saltpetre);

        Assert.Equal(Kelvin(607.7), material.MeltingPoint);
        Near(5040, Step(material, 402), 0.01);
        Near(9800, Step(material, 607.7), 0.01);
        Assert.All(material.Estimates, piece => Assert.Equal(ValueSource.Tabulated, piece.Source));
        Warns("Outside 298.15 to 1207.7 K", [material.Warnings.Single()]);
    }

    [Fact]
    public void Every_substance_keeps_G_continuous_and_gives_its_temperatures_back()
    {
        foreach (var formula in CommonMaterials().Where(formula => formula != "CH4"))
        {
            var material = Material.Create(Substance.Parse(formula));
            foreach (var piece in material.Plan.Segments.Skip(1))
            {
                var kelvin = piece.Segment.Min;
                var below = material.Evaluate(Kelvin(kelvin));
                var above = material.Evaluate(Kelvin(Math.BitIncrement(kelvin)));
                var heat = above.Enthalpy.JoulesPerMole - below.Enthalpy.JoulesPerMole;
                var entered = material.Plan.Phases.SingleOrDefault(phase => phase.Min == kelvin);
                Near(entered?.EntryHeat?.Value ?? 0, heat, 1e-4, formula);
                Near(
                    heat,
                    kelvin * (above.Entropy.JoulesPerMoleKelvin - below.Entropy.JoulesPerMoleKelvin),
                    1e-3,
                    formula
                );

                var middle = (kelvin + piece.Segment.Max) / 2;
                Near(middle, material.State(material.Enthalpy(Kelvin(middle))).Temperature.Kelvin, 1e-7, formula);
            }
        }
    }

    [Fact]
    public void A_table_never_narrows_or_refuses_what_the_estimates_give()
    {
        var random = new Random(13);
        foreach (
            var substance in CommonFormulas()
                .Select(formula => Substance.Parse(formula))
                .Concat(CommonSmiles().Select(Substance.FromSmiles))
        )
        {
            // The estimates take a gas for a solid or a liquid, and so have no range of it to keep.
            if (SubstanceData.Of(substance, Method.Recommended).States.IsGas)
            {
                continue;
            }

            var formula = substance.Name;
            MaterialOptions[] choices = [new(), RandomOptions(random, substance), RandomOptions(random, substance)];
            // Without its table a molecule is a liquid, which pays no heed to a transition, however wrong.
            foreach (var options in choices.Where(options => !substance.IsOrganic || options.Transitions.Count == 0))
            {
                if (
                    !Material.TryCreate(substance, options with { Methods = [Method.Fitted] }, out var estimated, out _)
                )
                {
                    continue;
                }

                Assert.True(
                    Material.TryCreate(substance, options, out var material, out var refusal),
                    $"{formula} {options}: {refusal}"
                );
                Assert.True(material.MinTemperature <= estimated.MinTemperature, $"{formula} {options}");
                Assert.True(material.MaxTemperature >= estimated.MaxTemperature, $"{formula} ends early: {options}");
            }
        }
    }

    [Theory]
    [InlineData(390, 0)]
    [InlineData(590, 5040)]
    [InlineData(700, 5040)]
    public void A_given_melting_point_replaces_the_tables(double kelvin, double transition)
    {
        var material = Material.Create(Saltpetre, new() { MeltingPoint = Kelvin(kelvin) });

        Near(9800 * kelvin / 607.7, Step(material, kelvin), 0.01);
        Near(transition, Step(material, 402), 0.01);
        Near(0, Step(material, 607.7), 0.01);
    }

    [Fact]
    public void The_table_alone_reaches_another_handbooks_melting_point_and_no_further()
    {
        var options = new MaterialOptions { Methods = [Method.Reference], MeltingPoint = Kelvin(610) };

        Near(9800 * 610 / 607.7, Step(Material.Create(Saltpetre, options), 610), 0.01);
        Refused(RefusalKind.OutOfRange, () => Material.Create(Saltpetre, options with { MeltingPoint = Kelvin(700) }));
        Warns(
            "keeps its last Cp",
            Material.Create(Saltpetre, options with { MeltingPoint = Kelvin(700), Extrapolate = true }).Warnings
        );
    }

    [Fact]
    public void Given_transitions_replace_the_tables()
    {
        var material = Material.Create(Saltpetre, new() { Transitions = [new(Kelvin(410), Joules(3000))] });

        Near(0, Step(material, 402), 0.01);
        Near(3000, Step(material, 410), 0.01);
        Near(9800, Step(material, 607.7), 0.01);
    }

    [Fact]
    public void A_given_transition_on_a_tabulated_peak_is_said_to_count_twice()
    {
        var material = Material.Create(Na[1] + NO3[1], new() { Transitions = [new(Kelvin(549), Joules(3900))] });
        Warns("already holds", material.Warnings);
    }

    [Fact]
    public void A_given_curve_is_the_whole_solid()
    {
        var curve = HeatCapacityCurve.Create(new() { Constant = 100 }, Kelvin(250), Kelvin(700), Saltpetre.MolarMass);
        var alone = Material.Create(Saltpetre, new() { Solid = curve });
        var melting = Material.Create(Saltpetre, new() { Solid = curve, MeltingPoint = Kelvin(607.7) });

        Near(100 * (700 - 298.15), alone.Enthalpy(Kelvin(700)).JoulesPerMole, 1e-7);
        Warns("melts at 607.7 K", alone.Warnings);
        Near(
            (100 * (607.7 - 298.15)) + 9800 + (141 * (700 - 607.7)),
            melting.Enthalpy(Kelvin(700)).JoulesPerMole,
            1e-6
        );
    }

    [Fact]
    public void A_named_method_knows_no_transition_and_no_melting_point()
    {
        var material = Material.Create(Saltpetre, new() { Methods = [Mostafa.Method] });

        Assert.Null(material.MeltingPoint);
        Near(
            Mostafa.Curve(Saltpetre).Enthalpy(Kelvin(700)).JoulesPerMole,
            material.Enthalpy(Kelvin(700)).JoulesPerMole,
            1e-7
        );
    }

    [Fact]
    public void A_mushy_zone_may_cross_the_tables_pieces()
    {
        var sharp = Material.Create(Na[1] + NO3[1]);
        var mushy = Material.Create(Na[1] + NO3[1], new() { MushyWidth = 80 });

        Assert.All([500.0, 539.6, 619.6, 700], kelvin =>
            Near(sharp.Enthalpy(Kelvin(kelvin)).JoulesPerMole, mushy.Enthalpy(Kelvin(kelvin)).JoulesPerMole, 1e-6)
        );
        Near(0.5, mushy.State(mushy.Enthalpy(Kelvin(579.6))).LiquidFraction, 1e-9);
    }

    [Fact]
    public void Solar_salt_keeps_only_the_transitions_below_its_own_melting_point()
    {
        var material = Material.Create(Substance.Parse("Solar Salt"));
        var potassium = material.Substance.Components[1].MoleFraction;

        Near(5040 * potassium, Step(material, 402), 0.01);
        Near(495 * ((potassium * 9800 / 607.7) + ((1 - potassium) * 15_050 / 579.6)), Step(material, 495), 0.01);
        Assert.All([549, 579.6, 607.7], kelvin => Near(0, Step(material, kelvin), 0.01));
        Near(141, material.HeatCapacity(Kelvin(540)).JoulesPerMoleKelvin, 1e-9);
    }

    [Fact]
    public void An_organic_liquid_and_water_mix_as_a_liquid()
    {
        var mixture = Substance.Parse("ethylene glycol:50 water:50 wt%");
        var material = Material.Create(mixture);

        Assert.Equal(1, material.State(Joules(0)).LiquidFraction);

        // ASHRAE gives about 3.3 kJ/(kg K) for this coolant.
        Near(3300, material.PerKilogram().HeatCapacity(Temperature.Standard).JoulesPerKilogramKelvin, 150);
    }

    [Fact]
    public void What_is_mostly_water_is_no_ice() =>
        Assert.Equal(1, Material.Create(Substance.Parse("water:90 NaCl:10 wt%")).State(Joules(0)).LiquidFraction);

    [Fact]
    public void A_solid_that_is_really_a_gas_says_so() =>
        Warns("is a gas", Material.Create(Substance.Parse("CO2(s)")).Warnings);

    private static double Step(Material material, double kelvin) =>
        material.Enthalpy(Kelvin(kelvin + 1e-6)).JoulesPerMole - material.Enthalpy(Kelvin(kelvin - 1e-6)).JoulesPerMole;

    private static MaterialOptions RandomOptions(Random random, Substance substance)
    {
        Temperature Any() => Kelvin(280 + (2600 * Math.Pow(random.NextDouble(), 2)));
        bool Sometimes() => random.Next(3) == 0;
        HeatCapacityCurve Curve() =>
            HeatCapacityCurve.Create(new() { Constant = 90 }, Kelvin(250), Any(), substance.MolarMass);

        var melts = Sometimes();
        return new()
        {
            MeltingPoint = melts ? Any() : null,
            MushyWidth = melts && Sometimes() ? 10 : 0,
            MaxTemperature = Sometimes() ? Any() : null,
            Transitions = Sometimes() ? [new(Any(), Joules(1000), Sometimes() ? Curve() : null)] : [],
            Solid = Sometimes() && Sometimes() ? Curve() : null,
            Liquid = Sometimes() && Sometimes() ? Curve() : null,
            Extrapolate = Sometimes(),
        };
    }
}
