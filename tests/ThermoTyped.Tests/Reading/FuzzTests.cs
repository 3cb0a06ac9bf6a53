using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ThermoTyped.Chemistry;
using ThermoTyped.Queries;

namespace ThermoTyped.Tests;

/// <summary>Any text gives a value or a refusal. FUZZ_ROUNDS sets a longer run.</summary>
public class FuzzTests
{
    // CI sets another seed on every run, so that it tries new input.
    private static readonly int Seed = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_SEED"), out var seed)
        ? seed
        : 1;

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds)
        ? rounds
        : 1000;

    // These faults lie in a total over the whole compound, so no one character is to blame.
    private static readonly string[] WholeCompoundFaults =
    [
        "The net charge is",
        "The counts of D and T",
        "The count of",
        "The groups cannot form",
    ];

    [Fact]
    public void Formulas()
    {
        string[] seeds =
        [
            .. Data("formulas.csv").Select(row => row["input"]),
            .. Data("mostafa-salts.csv").Take(100).Select(row => row["formula"]),
        ];
        Fuzz(seeds, "()[]{}.·, 0129½₂/-+xDTOHlI³⁺α\0\ud800", CheckFormula);
    }

    [Fact]
    public void Equations()
    {
        string[] seeds =
        [
            "2 H2 + O2 = 2 H2O(g)",
            "Fe2O3+CO->Fe+CO2",
            "4/3 Al + O2 ⇌ 2/3 Al2O3",
            "CaO + SiO2 = 2CaO·SiO2",
            "CuSO4.5H2O = CuSO4 + steam",
        ];
        Fuzz(seeds, "+=->→ /.,½0129()·HO\0", text =>
        {
            if (Reaction.TryParse(text, out var reaction, out var refusal))
            {
                reaction.TryEvaluate(Kelvin(500), out _, out _);
                Near(1, MassOf(reaction.Products) / MassOf(reaction.Reactants), 1e-6);
                return;
            }

            Assert.InRange(refusal.Position ?? 0, 0, text.Length);
        });

        static double MassOf(IEnumerable<(Substance Substance, double Coefficient)> side) =>
            side.Sum(term => term.Coefficient * term.Substance.MolarMass.GramsPerMole);
    }

    [Fact]
    public void Explicit_splits()
    {
        string[] seeds = ["Ca+2:1 Al+3:2 O-2:4", "CH3:2 CH2:4", "Na+:1 OH-:1 D:1", "Fe+2:0.85 Fe+3:0.1 O-2:1"];
        Fuzz(seeds, ":+- .019eE()HO", CheckSplit);
    }

    [Fact]
    public void Markup_and_oxidation_states()
    {
        string[] seeds =
        [
            "Fe^2+^_3_Al_2_(SiO_4_)_3_",
            "Al<sub>2</sub>O<sub>3</sub>",
            "[box]Mg_{7}Si8O22(OH)2",
            "FeIII2O3",
            "Ca4Fe|3|2SO10",
            "Fe2+3Al2[O|SiO4]3",
            "(CaO)1.67(SiO2)(H2O)2.1",
        ];
        Fuzz(seeds, "_^{}<>/|+-.☐ΣIV0123()[]$\\~", CheckFormula);
    }

    [Fact]
    public void Names_and_mixtures()
    {
        string[] seeds =
        [
            "iron(III) sulfate nonahydrate",
            "potassium dihydrogen phosphate",
            "dinitrogen tetroxide",
            "niobium(V) oxytrichloride",
            "titanium boride (TiB2)",
            "Mg(TFSI)2",
            "Solar Salt",
            "42CrMo4",
            "C4AH13",
            "LiF-NaF-KF (46.5-11.5-42 mol%)",
            "60 wt% NaNO3 + 40 wt% water",
            "LiF (60%)/NaF (40%)",
            "LiF:60 NaF:40",
            "copper (4N) (powder)",
            "iron oxide (III)",
            "calcium silicate",
            "KNO3 (USP)",
            "[N4444]Br",
            "CC(C)O",
            "Nacl2",
            "Na4PS4(BH4)",
            "Ni-40Ti wt%",
        ];
        Fuzz(seeds, "()[] -:%/+,.0159IVdiox", CheckAnyText);
    }

    [Fact]
    public void Smiles()
    {
        string[] seeds =
        [
            .. Data("smiles.csv").Select(row => row["input"]),
            "c1ccc2[nH]ccc2c1",
            "C[N+](=O)[O-]",
            "[2H]C#N",
            "[2H][2H]",
            "[N]=O",
        ];
        Fuzz(seeds, "()[]=#$:/\\.%@+-*0123cnosCNOSHFl ", CheckSmiles);
    }

    [Fact]
    public void Quantities()
    {
        string[] seeds = ["1.5·10³ J/(kg K)", "-20 000,5 kJ kmol⁻¹ K⁻¹", "1e-3 BTU/(lb °F)", "1,200.5 j_mol_k"];
        Fuzz(seeds, "()/·*^-+ .,_019eE³⁻kKJgµ°", CheckQuantity);
    }

    [Fact]
    public void Tables()
    {
        string[] seeds =
        [
            "# range_K: 273 900\ngroup,a,b,c,d,sum_of,restriction\nNa+,1,2,3,4,,\nCl-,5,6,7,8,,\nCl2-2,,,,,Cl-:2,",
            "group;sm_J_mol_K;cp_J_mol_K\r\na0;1,5;2\r\nNa+;3;4\r\nCl-;\"5\";6",
            "# property: solid-cp\n# errors: 1 0.1 0 0 0\nterm,a,b,c,compounds\nbase atoms,25,0,0,3",
        ];
        Fuzz(seeds, ",;\t\"\r\n#: -+.019eNa\uFEFF", CheckTable);
    }

    [Fact]
    public void Splitting_conserves_the_atoms_written()
    {
        var random = new Random(2);
        var elements = "H O O N S C P F Cl Na K Ca Fe Mn Al Si U Cu".Split(' ');
        var saltsSplit = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var formula = "";
            var written = new Dictionary<string, double>();
            foreach (var element in random.GetItems(elements, random.Next(2, 6)))
            {
                var count = random.Next(1, 9);
                formula += $"{element}{count}";
                written[element] = written.GetValueOrDefault(element) + count;
            }

            if (Salt.TryParse(formula, out var salt))
            {
                Assert.Equal(written, salt.Composition.Atoms.ToDictionary());
                Assert.Equal(0, Charge(salt));
                saltsSplit++;
            }
        }

        Assert.True(saltsSplit > Rounds / 50);
    }

    private static void CheckFormula(string text)
    {
        if (!Substance.TryFromFormula(text, out var substance, out var refusal))
        {
            CheckPosition(text, refusal);
            return;
        }

        Substance fromAtoms = substance.Composition;
        var mass = substance.MolarMass.GramsPerMole;
        Near(mass, fromAtoms.MolarMass.GramsPerMole, 1e-6 * mass);
        CheckPositiveOrRefused(Property.FusionEntropy, substance);
        if (Salt.TryParse(text, out var salt))
        {
            Near(0, Charge(salt), 1e-6);
            Assert.Equal(salt, Salt.Parse(salt.ToString()));
        }
    }

    private static void CheckAnyText(string text)
    {
        if (!Substance.TryFromName(text, out _, out var refusal))
        {
            CheckPosition(text, refusal);
        }

        if (!Substance.TryParse(text, out var substance, out refusal, MixtureBasis.Moles))
        {
            CheckPosition(text, refusal);
            return;
        }

        Near(1, substance.Components.Sum(component => component.MoleFraction), 1e-9);
        CheckPositiveOrRefused(Property.FusionEntropy, substance);
    }

    private static void CheckSplit(string text)
    {
        if (!Substance.TryFromSplit(text, out var substance, out var refusal))
        {
            CheckPosition(text, refusal);
            return;
        }

        Assert.True(substance.MolarMass.GramsPerMole > 0);
        if (substance.Salt is { } salt)
        {
            Near(0, Charge(salt), 1e-6);
        }
    }

    private static void CheckSmiles(string text)
    {
        if (!Substance.TryFromSmiles(text, out var substance, out var refusal))
        {
            CheckPosition(text, refusal);
            return;
        }

        CheckPositiveOrRefused(Property.LiquidHeatCapacity, substance);
        if (substance.Molecule is { } molecule)
        {
            Assert.Equal(substance.Composition, molecule.Composition);
        }
    }

    private static void CheckQuantity(string text)
    {
        var loose = QuantityText.Read(text, Dimension.HeatCapacity, DecimalMark.Comma);
        Assert.True(loose.Refusal is not null || double.IsFinite(loose.Value.Value));

        // Among decimal commas 1.510 has two readings, which it has not for a caller who names the point.
        var hasTwoReadings = loose.Refusal?.Kind == RefusalKind.Ambiguous;
        if (!hasTwoReadings && SpecificHeatCapacity.TryParse(text, out var typed, CultureInfo.InvariantCulture))
        {
            Assert.Equal(typed.JoulesPerKilogramKelvin, loose.Value.Value);
        }
    }

    [Fact]
    public void Imported_files()
    {
        string[] seeds = [ImportSamples.Nasa, ImportSamples.Chemkin, ImportSamples.Cantera, ImportSamples.Janaf];
        Fuzz(seeds, "0123456789.-+DE \t\n!&*()[]{}:,#\"L\0", text =>
        {
            // Whatever is written must open as a table.
            if (TryImport(() => ImportQuery.OfRecords("fuzz", text, "")) is { } table)
            {
                Assert.True(Method.TryFromTable("fuzz", table, out _, out var refusal), refusal?.Message);
                CheckTable(table);
            }
        });
    }

    [Fact]
    public void Calorimeter_sheets()
    {
        string[] seeds =
        [
            "T (K),Cp\n300,96\n350,102\n398,108\n400,900\n402,2000\n404,121\n500,120\n604,120\n607,3000\n610,141\n650,141\n700,141\n",
        ];
        Fuzz(seeds, "0123456789.-e,\n", text =>
        {
            var run = Outcome.Of(["import", "-", "--compound", "KNO3"], Encoding.UTF8.GetBytes(text));

            Assert.Equal(run.Code == 0, Method.TryFromTable("fuzz", run.Out, out _, out _));
        });
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void A_copy_of_a_CSV_file_is_the_file_with_our_cells_and_nothing_else(string encodingName)
    {
        string[] seeds =
        [
            "Liste für 3;;\r\n\r\nFormel;T (°C);Notiz\r\nNaCl;226,85;\"a;\r\nb\"\r\n;;\r\nKCl;1.200\r\n",
            "sep=,\nname,formula,T\n,,K\n x , MgO ,300,,\ny,\"CaO\",400,stray\rz,Fe",
            "sample\tSiO2 (wt%)\tCaO (wt%)\nA\t60\tbal.\n",
            "Formula,Mole %\nLiF-NaF,60-40\n",
        ];
        var encoding = Encoding.GetEncoding(encodingName);
        Fuzz(seeds, ",;\t\"\r\n =|.0ü", text =>
        {
            byte[] file = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
            using var copy = new MemoryStream();
            if (TryCopy(file, copy, "~"))
            {
                Assert.Equal(encoding.GetString(file), Regex.Replace(encoding.GetString(copy.ToArray()), ".~", ""));
            }
        });
    }

    [Fact]
    public void A_copy_of_a_workbook_can_be_read_again()
    {
        string[] seeds =
        [
            Books.Row(Books.Text("formula"), Books.Text("T"))
                + "<row r='3' spans='1:9'><c r='A3' t='str'><f>B1</f><v>NaCl</v></c><c s='1'><v>25</v></c><c r='E3' s='1'/></row>",
        ];
        Fuzz(seeds, "0129ACZ:_x", rows =>
        {
            var book = Books.Book(new Part("list", rows, After: "<mergeCells><mergeCell ref='B3:B4'/></mergeCells>"));
            using var copy = new MemoryStream();
            if (TryCopy(book, copy, "x"))
            {
                Assert.True(TryCopy(copy.ToArray(), Stream.Null, "y"));
            }
        });
    }

    /// <summary>Reads every row's compound, and adds one cell to each row that has a cell under every name.</summary>
    private static bool TryCopy(byte[] file, Stream copy, string mark)
    {
        try
        {
            using var sheet = new Sheet("fuzz", new MemoryStream(file), new() { KeepsLayout = true });
            sheet.FindCompounds();
            var lines = sheet.EveryRow().Select(LineOf).Prepend(AnsweredLine.OfHeader(sheet, [], [mark]));
            var written = sheet.Source is CsvSource csv
                ? new CsvCopy(csv).Write(lines, copy)
                : new WorkbookCopy((WorkbookSource)sheet.Source, _ => { }).Write(lines, copy);
            return written.ToList().Count > 0;

            AnsweredLine LineOf(Row row)
            {
                sheet.TryReadCompound(row, out _, out _);
                var isWhole = sheet.HoldsData(row) && row.Cells.Length >= sheet.HeaderRow.Cells.Length;
                return AnsweredLine.Of(sheet, row, isWhole ? [new(mark)] : []);
            }
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static string? TryImport(Func<ImportReport> import)
    {
        try
        {
            return import().Table;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static void CheckTable(string text)
    {
        if (!Method.TryFromTable("fuzz", text, out var method, out var refusal))
        {
            Assert.Matches(@"^fuzz, line \d+: ", refusal.Message);
            return;
        }

        foreach (var property in method.Properties)
        {
            if (Estimator.TryEstimate(property, Substance.FromFormula("NaCl"), out var estimate, out _, method: method))
            {
                Assert.True(double.IsFinite(estimate.Value));
            }
        }
    }

    private static void CheckPosition(string text, Refusal refusal)
    {
        if (WholeCompoundFaults.Any(start => refusal.Message.StartsWith(start, StringComparison.Ordinal)))
        {
            return;
        }

        Assert.True(refusal.Position is not null, $"No position is given for: {refusal}");
        Assert.InRange(refusal.Position.Value, 0, text.Length);
    }

    private static void CheckPositiveOrRefused(Property property, Substance substance)
    {
        if (Estimator.TryEstimate(property, substance, out var estimate, out _))
        {
            Assert.True(estimate.Value > 0);
        }
    }

    private static double Charge(Salt salt) => salt.Terms.Sum(term => term.Count * term.Ion.Charge);

    /// <summary>Checks texts that are each a few random edits away from one of the seeds.</summary>
    private static void Fuzz(string[] seeds, string alphabet, Action<string> check)
    {
        var random = new Random(Seed);
        for (var round = 0; round < Rounds; round++)
        {
            var text = seeds[random.Next(seeds.Length)];
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                text = Edit(text);
            }

            var failure = Record.Exception(() => check(text));
            Assert.True(failure is null, $"{text}\nFUZZ_SEED={Seed}\n{failure}");
        }

        string Edit(string text)
        {
            var at = random.Next(text.Length + 1);
            switch (random.Next(8))
            {
                case < 4:
                    var character = alphabet[random.Next(alphabet.Length)];
                    return text.Insert(at, character.ToString());
                case < 6:
                    var length = Math.Min(random.Next(1, 3), text.Length - at);
                    return text.Remove(at, length);
                case 6:
                    var otherSeed = seeds[random.Next(seeds.Length)];
                    return text.Insert(at, otherSeed[random.Next(otherSeed.Length)..]);
                default:
                    var stretch = text[random.Next(at + 1)..at];
                    return text.Insert(at, string.Concat(Enumerable.Repeat(stretch, random.Next(1, 12))));
            }
        }
    }
}
