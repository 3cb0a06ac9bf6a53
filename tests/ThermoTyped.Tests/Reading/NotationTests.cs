using System.Globalization;
using System.Text;

namespace ThermoTyped.Tests;

/// <summary>Markup, oxidation states, bars and vacancies.</summary>
public class NotationTests : ReadingTest
{
    private static readonly string[] Numerals = ["", "I", "II", "III", "IV"];

    private static readonly Dictionary<string, Notation> Notations = new()
    {
        ["plain"] = new(count => count, state => $"{state}+", "☐"),
        ["numerals"] = new(count => count, state => Numerals[state], "□"),
        ["bars"] = new(count => count, state => $"|{state}|", "[]"),
        ["brackets"] = new(count => count, state => $"({Numerals[state]})", "☐"),
        ["database"] = new(count => $"_{count}_", state => $"^{state}+^", "[box]"),
        ["tex"] = new(count => $"_{{{count}}}", state => $"^{{{state}+}}", "☐"),
        ["html"] = new(count => $"<sub>{count}</sub>", state => $"<sup>{state}+</sup>", "◻"),
        ["unicode"] = new(count => string.Concat(count.Select(Subscript)), state => $"{"⁰¹²³⁴"[state]}⁺", "☐"),
    };

    public static TheoryData<string> NotationNames() => [.. Notations.Keys];

    [Theory]
    [InlineData("NaFe3+[Si2O6]", "Na1 Fe1 Si2 O6", "Fe+3:1")]
    [InlineData("Fe2+3Al2Si3O12", "Fe3 Al2 Si3 O12", "Fe+2:3")]
    [InlineData("Fe32+Al2Si3O12", "Fe3 Al2 Si3 O12", "Fe+2:3")]
    [InlineData("Fe+++2O3", "Fe2 O3", "Fe+3:2")]
    [InlineData("FeIII2Si2O5(OH)4·2H2O", "Fe2 Si2 O11 H8", "Fe+3:2")]
    [InlineData("FeIIIn2S4", "Fe1 In2 S4", "Fe+2:1")]
    [InlineData("CuIFeIIIO2", "Cu1 Fe1 O2", "Cu+:1")]
    [InlineData("PbIIIO3Cl", "Pb1 I1 O3 Cl1", "IO3-:1")]
    [InlineData("Ca4Fe|3|2SO10(H2O)12", "Ca4 Fe2 S1 O22 H24", "Fe+3:2")]
    [InlineData("FeS|0|S|-2|", "Fe1 S2", "S:2")]
    [InlineData("Fe^3+^Ti^3+^O_3_", "Fe1 Ti1 O3", "Ti+3:1")]
    [InlineData("CuSO_4.5H_2O", "Cu1 S1 O9 H10", "H2O:5")]
    [InlineData("$\\mathrm{Al_2O_3}$", "Al2 O3", "Al+3:2")]
    [InlineData("PbCu[(OH)2|SO4]", "Pb1 Cu1 S1 O6 H2", "SO4-2:1")]
    [InlineData("☐Mg2Mg5Si8O22(OH)2", "Mg7 Si8 O24 H2", "Mg+2:7")]
    [InlineData("Pb_12_(As_3.2_Sb_2.8_)_Σ6_S_21_", "Pb12 As3.2 Sb2.8 S21", "Sb+3:2.8")]
    [InlineData("[(NH4)2Mg2(H2O)20]·[V10O28]", "N2 H48 Mg2 O48 V10", "V+5:10")]
    public void It_is_read_with_its_atoms_and_states(string text, string atoms, string inSplit)
    {
        var substance = Substance.FromFormula(text);
        AssertAtoms(atoms, substance);
        Assert.Contains(inSplit, substance.Split.Split(' '));
    }

    [Theory]
    [InlineData("CuI", "Cu1 I1")]
    [InlineData("SbVO4", "Sb1 V1 O4")]
    [InlineData("CsVI3", "Cs1 V1 I3")]
    public void Iodine_and_vanadium_stay_elements(string text, string atoms) =>
        AssertAtoms(atoms, Substance.FromFormula(text));

    [Theory]
    [InlineData("Mg_2_(Si,Al)O_4_", 8, "share a site")]
    [InlineData("Al<sub>2</sub>Qq<sub>3</sub>", 14, "not an element")]
    [InlineData("Y_2_(CO_3_)_3_·2-3H_2_O", 16, "range")]
    [InlineData("Cu(C2O4)·nH2O", 9, "variable")]
    [InlineData("Ag_3+x_Sb", 4, "variable")]
    [InlineData("REE2O3", 0, "rare earth")]
    [InlineData("MoSi2+SiC", 5, "mixture")]
    [InlineData("FeCl3+KCl", 5, "mixture")]
    [InlineData("SO4^2-", 4, "an ion")]
    [InlineData("Pb2SbV2O7", 0, "Pb2Sb(V)2O7")]
    public void A_fault_is_named_at_its_place_in_the_users_own_text(string text, int position, string says)
    {
        var refusal = RefusalOf(text);
        Assert.Contains(says, refusal.Message);
        Assert.Equal(position, refusal.Position);
    }

    [Fact]
    public void The_advice_for_a_shared_site_works()
    {
        var advised = RefusalOf("(Mg,Fe)2SiO4").Message.TrimEnd('.').Split(' ')[^1];
        Assert.Equal("Mg+2:1.8 Fe+2:0.2 SiO4-4:1", Salt.Parse(advised).ToString());
    }

    [Theory]
    [MemberData(nameof(NotationNames))]
    public void A_random_mineral_reads_back_with_the_atoms_written(string name)
    {
        var random = new Random(6);
        for (var round = 0; round < 400; round++)
        {
            var mineral = new RandomMineral(random, Notations[name]);
            AssertAtoms(mineral.Atoms, Substance.FromFormula(mineral.Text));
        }
    }

    private static char Subscript(char c) => char.IsDigit(c) ? (char)(c - '0' + '₀') : c;

    private sealed record Notation(Func<string, string> Count, Func<int, string> State, string Vacancy);

    /// <summary>
    /// Two or three cations, perhaps a vacancy, an oxoanion, oxide to balance them, and perhaps water.
    /// </summary>
    private sealed class RandomMineral
    {
        private static readonly (string Symbol, int State, bool IsStated)[] Cations =
        [
            ("Na", 1, false),
            ("Ca", 2, false),
            ("Mg", 2, false),
            ("Al", 3, false),
            ("Fe", 2, true),
            ("Fe", 3, true),
            ("Mn", 3, true),
            ("Cu", 2, true),
            ("Ti", 4, true),
        ];

        private static readonly (string Centre, int Charge)[] Anions = [("S", 2), ("P", 3), ("As", 3), ("Si", 4)];

        private readonly StringBuilder _text = new();
        private readonly Notation _notation;

        public RandomMineral(Random random, Notation notation)
        {
            _notation = notation;
            var charge = 0.0;
            foreach (var (symbol, state, isStated) in random.GetItems(Cations, random.Next(2, 4)))
            {
                var count = random.Next(4) == 0 ? random.Next(21, 90) / 10.0 : random.Next(3, 9);
                Write(symbol + (isStated ? notation.State(state) : ""), count, (symbol, 1));
                charge += count * state;
            }

            if (random.Next(3) == 0)
            {
                Write(notation.Vacancy, random.Next(1, 3));
            }

            var anion = Anions[random.Next(Anions.Length)];
            Write($"({anion.Centre}O{notation.Count("4")})", 1, (anion.Centre, 1), ("O", 4));
            Write("O", Math.Round((charge - anion.Charge) / 2, 6), ("O", 1));
            if (random.Next(2) == 0)
            {
                var waters = random.Next(2, 13);
                Write($"·{waters}H{notation.Count("2")}O", 1, ("H", 2 * waters), ("O", waters));
            }
        }

        public Dictionary<string, double> Atoms { get; } = [];

        public string Text => _text.ToString();

        private void Write(string piece, double count, params (string Element, int Count)[] atoms)
        {
            _text.Append(piece).Append(count == 1 ? "" : _notation.Count(count.ToString(CultureInfo.InvariantCulture)));
            foreach (var (element, each) in atoms)
            {
                Atoms[element] = Atoms.GetValueOrDefault(element) + (count * each);
            }
        }
    }
}
