using System.Globalization;
using ThermoTyped.Chemistry;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>The one reader of numbers and units, as the library and the front ends reach it.</summary>
public class QuantityTextTests
{
    // The factors are those of NIST Special Publication 811.
    [Theory]
    [InlineData("28000 kJ/kmol", 28_000)]
    [InlineData("28000 KJ/KMOL", 28_000)]
    [InlineData("28 kJ mol⁻¹", 28_000)]
    [InlineData("28 kJ·mol^-1", 28_000)]
    [InlineData("2.8×10⁴ J per mole", 28_000)]
    [InlineData("−2.8 x 10^-2 MJ/mol", -28_000)]
    [InlineData("1000 Btu/lb-mol", 2326)]
    public void An_enthalpy_per_mole(string text, double joules)
    {
        Near(joules, MolarEnthalpy.Parse(text, CultureInfo.InvariantCulture).JoulesPerMole, 1e-9);
        Near(joules, Units.Enthalpy.Read(text), 1e-9);
    }

    [Theory]
    [InlineData("0.2 MJ/kg", 200_000)]
    [InlineData("50 Wh/kg", 180_000)]
    [InlineData("100 BTU/lb", 232_600)]
    public void An_enthalpy_per_mass(string text, double joules)
    {
        Near(joules, SpecificEnthalpy.Parse(text, CultureInfo.InvariantCulture).JoulesPerKilogram, 1e-9);
        Assert.Equal(new(joules) { IsPerKilogram = true }, Units.Enthalpy.ReadAmount(text));
    }

    [Theory]
    [InlineData("50000 J/(kmol K)", 50, false)]
    [InlineData("50 kJ/kmol/K", 50, false)]
    [InlineData("50 J/Kmol", 50, false)]
    [InlineData("50 J K−1 mol−1", 50, false)]
    [InlineData("50 j_mol_k", 50, false)]
    [InlineData("1.5 J/(K g)", 1500, true)]
    [InlineData("1.5·10³ J/(kg K)", 1500, true)]
    [InlineData("1.5 kJ/kg℃", 1500, true)]
    [InlineData("1 BTU/(lb °F)", 4186.8, true)]
    [InlineData("1 Btu/lbm-°R", 4186.8, true)]
    public void A_heat_capacity(string text, double value, bool isPerMass)
    {
        var typed = isPerMass
            ? SpecificHeatCapacity.Parse(text, CultureInfo.InvariantCulture).JoulesPerKilogramKelvin
            : MolarHeatCapacity.Parse(text, CultureInfo.InvariantCulture).JoulesPerMoleKelvin;

        Near(value, typed, 1e-9);
        Assert.Equal(new(value) { IsPerKilogram = isPerMass }, Units.Of(Dimension.HeatCapacity).ReadAmount(text));
    }

    [Theory]
    [InlineData("491.67 °R")]
    [InlineData("491.67R")]
    [InlineData("32 deg F")]
    [InlineData("0 oC")]
    public void The_ice_point(string text)
    {
        Near(273.15, Temperature.Parse(text, CultureInfo.InvariantCulture).Kelvin, 1e-9);
        Assert.Equal(273.15, Units.Kelvin.Read(text));
    }

    [Theory]
    [InlineData("K", "580(2) K")]
    [InlineData("K", "580 ± 2 K")]
    [InlineData("K", "580² K")]
    [InlineData("K", "5*80 K")]
    [InlineData("K", "580 K-1")]
    [InlineData("K", "580/K")]
    [InlineData("K", "25 -C")]
    [InlineData("K", "580 K%")]
    [InlineData("K", "580 mK")]
    [InlineData("K", "1.5 300 K")]
    [InlineData("J/mol", "5 µJ/mol")]
    [InlineData("J/mol", "5 J/µmol")]
    [InlineData("J/mol", "5 J·mol")]
    [InlineData("J/mol", "5 J/mol²")]
    [InlineData("J/mol", "5 J/K mol")]
    [InlineData("J/mol", "1.5x103 J/mol")]
    [InlineData("J/mol", "1e308 kJ/mol")]
    [InlineData("J/mol", "1e-400 J/mol")]
    [InlineData("J/(mol K)", "50 J/KMOL")]
    [InlineData("J/(mol K)", "50 J/Kg")]
    [InlineData("J/(mol K)", "50 J K/mol")]
    public void What_cannot_be_read_whole_is_refused(string unit, string text)
    {
        var dimension = Property.All.First(property => property.Unit == unit).Dimension;

        Assert.NotNull(QuantityText.Read(text, dimension, unit, provider: null).Refusal);
        Assert.Throws<InputException>(() => Units.Of(dimension).ReadAmount(text));
    }

    [Fact]
    public void A_tiny_value_keeps_its_digits() => Assert.Equal(1.5e-12, Units.Enthalpy.Read("1.5e-12 J/mol"));

    [Fact]
    public void Every_culture_reads_what_it_writes()
    {
        var heat = Joules(-1234.5e-20);
        foreach (var culture in CultureInfo.GetCultures(CultureTypes.NeutralCultures))
        {
            Assert.Equal(heat, MolarEnthalpy.Parse(heat.ToString("R", culture), culture));
        }
    }

    [Fact]
    public void No_digit_is_lost_or_joined_to_another_number()
    {
        var random = new Random(4);
        string[] signs =
        [
            "",
            " ",
            "(",
            ")",
            "·",
            "*",
            "^",
            "°",
            "±",
            "/",
            "_",
            "'",
            "×",
            "-",
            "+",
            " K ",
            ".",
            "²",
            "µ",
            "%",
            "x",
            ":",
        ];
        var read = 0;
        for (var round = 0; round < 20_000; round++)
        {
            // The second number is never three digits long, which after a space would be thousands.
            var first = random.Next(1, 5000);
            var second = random.Next(1, 100);
            var between = string.Concat(random.GetItems(signs, random.Next(1, 3)));
            var text = $"{first}{between}{second}{string.Concat(random.GetItems(signs, 1))} K";
            double? meant = between is "" or "." && !text.Contains('²') ? Number($"{first}{between}{second}") : null;
            foreach (var value in ReadEveryWay(text))
            {
                Assert.True(value == meant, $"{text} was read as {value}.");
                read++;
            }
        }

        Assert.True(read > 100);
    }

    private static IEnumerable<double> ReadEveryWay(string text)
    {
        if (Temperature.TryParse(text, out var typed, CultureInfo.InvariantCulture))
        {
            yield return typed.Kelvin;
        }

        if (QuantityText.Read(text, Dimension.Temperature, DecimalMark.Unknown).TryGet(out var amount, out _))
        {
            yield return amount.Value;
        }
    }
}
