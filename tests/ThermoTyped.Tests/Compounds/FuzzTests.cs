namespace ThermoTyped.Tests;

/// <summary>Any text gives a value or a refusal. FUZZ_ROUNDS sets a longer run.</summary>
public class FuzzTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out var rounds)
        ? rounds
        : 5000;

    [Fact]
    public void Formulas() =>
        Fuzz(
            [
                .. Data("formulas.csv").Select(row => row["input"]),
                .. Data("mostafa-salts.csv").Take(100).Select(row => row["formula"]),
            ],
            "()[]{}.·, 0129½₂/-+xDTOHlI³⁺α\0\ud800",
            text =>
            {
                if (!Substance.TryFromFormula(text, out var substance, out var refusal))
                {
                    Located(text, refusal);
                    return;
                }

                Substance again = substance.Composition;
                Near(
                    substance.MolarMass.GramsPerMole,
                    again.MolarMass.GramsPerMole,
                    1e-6 * substance.MolarMass.GramsPerMole
                );
                Assert.True(
                    !Estimator.TryEstimate(Property.FusionEntropy, substance, out var estimate, out _)
                        || estimate.Value > 0
                );
                if (Salt.TryParse(text, out var salt))
                {
                    Near(0, salt.Terms.Sum(term => term.Count * term.Ion.Charge), 1e-6);
                    Assert.Equal(salt, Salt.Parse(salt.ToString()));
                }
            }
        );

    [Fact]
    public void Splitting_conserves_the_atoms_written()
    {
        var (random, split) = (new Random(2), 0);
        string[] elements =
        [
            "H",
            "O",
            "O",
            "N",
            "S",
            "C",
            "P",
            "F",
            "Cl",
            "Na",
            "K",
            "Ca",
            "Fe",
            "Mn",
            "Al",
            "Si",
            "U",
            "Cu",
        ];
        for (var round = 0; round < Rounds; round++)
        {
            var atoms = random
                .GetItems(elements, random.Next(2, 6))
                .Select(element => (Element: element, Count: random.Next(1, 9)))
                .ToList();
            if (Salt.TryParse(string.Concat(atoms.Select(atom => $"{atom.Element}{atom.Count}")), out var salt))
            {
                Assert.Equal(
                    atoms
                        .GroupBy(
                            atom => atom.Element,
                            (element, same) => (element, (double)same.Sum(atom => atom.Count))
                        )
                        .Order(),
                    salt.Composition.Atoms.Order()
                );
                Assert.Equal(0, salt.Terms.Sum(term => term.Count * term.Ion.Charge));
                split++;
            }
        }

        Assert.True(split > Rounds / 50);
    }

    [Fact]
    public void Explicit_splits() =>
        Fuzz(
            ["Ca+2:1 Al+3:2 O-2:4", "CH3:2 CH2:4", "Na+:1 OH-:1 D:1", "Fe+2:0.85 Fe+3:0.1 O-2:1"],
            ":+- .019eE()HO",
            text =>
            {
                if (Substance.TryFromSplit(text, out var substance, out var refusal))
                {
                    Near(0, substance.Salt?.Terms.Sum(term => term.Count * term.Ion.Charge) ?? 0, 1e-6);
                    Assert.True(substance.MolarMass.GramsPerMole > 0);
                }
                else
                {
                    Located(text, refusal);
                }
            }
        );

    [Fact]
    public void Smiles() =>
        Fuzz(
            [.. Data("smiles.csv").Select(row => row["input"]), "c1ccc2[nH]ccc2c1", "C[N+](=O)[O-]", "[2H]C#N"],
            "()[]=#$:/\\.%@+-*0123cnosCNOSHFl ",
            text =>
            {
                if (!Substance.TryFromSmiles(text, out var substance, out var refusal))
                {
                    Located(text, refusal);
                    return;
                }

                Assert.Equal(substance.Composition, substance.Molecule?.Composition ?? substance.Composition);
                Assert.True(
                    !Estimator.TryEstimate(Property.LiquidHeatCapacity, substance, out var estimate, out _)
                        || estimate.Value > 0
                );
            }
        );

    [Fact]
    public void Tables() =>
        Fuzz(
            [
                "# range_K: 273 900\ngroup,a,b,c,d,sum_of,restriction\nNa+,1,2,3,4,,\nCl-,5,6,7,8,,\nCl2-2,,,,,Cl-:2,",
                "group;sm_J_mol_K;cp_J_mol_K\r\na0;1,5;2\r\nNa+;3;4\r\nCl-;\"5\";6",
                "# property: solid-cp\n# errors: 1 0.1 0 0 0\nterm,a,b,c,compounds\nbase atoms,25,0,0,3",
            ],
            ",;\t\"\r\n#: -+.019eNa\uFEFF",
            text =>
            {
                if (!Method.TryFromTable("fuzz", text, out var method, out var refusal))
                {
                    Assert.Contains("line", refusal.Message);
                    return;
                }

                Assert.All(method.Properties, property =>
                    Assert.True(
                        !Estimator.TryEstimate(
                            property,
                            Substance.FromFormula("NaCl"),
                            out var estimate,
                            out _,
                            method: method
                        ) || double.IsFinite(estimate.Value)
                    )
                );
            }
        );

    private static void Located(string text, Refusal refusal) => Assert.InRange(refusal.Position ?? 0, 0, text.Length);

    private static void Fuzz(string[] seeds, string alphabet, Action<string> check)
    {
        var random = new Random(1);
        for (var round = 0; round < Rounds; round++)
        {
            var text = seeds[random.Next(seeds.Length)];
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var (at, other) = (random.Next(text.Length + 1), seeds[random.Next(seeds.Length)]);
                text = random.Next(8) switch
                {
                    < 4 => text.Insert(at, alphabet[random.Next(alphabet.Length)].ToString()),
                    < 6 => text.Remove(at, Math.Min(random.Next(1, 3), text.Length - at)),
                    6 => text.Insert(at, other[random.Next(other.Length)..]),
                    _ => text.Insert(
                        at,
                        string.Concat(Enumerable.Repeat(text[random.Next(at + 1)..at], random.Next(1, 12)))
                    ),
                };
            }

            var failure = Record.Exception(() => check(text));
            Assert.True(failure is null, $"{text}\n{failure}");
        }
    }
}
