namespace ThermoTyped;

/// <summary>Chemkin's THERMO block, in fixed columns.</summary>
internal static class ChemkinWriter
{
    private static readonly Warning NoDensity = new(
        WarningKind.NoDensity,
        "A Chemkin file holds no density. Cantera's converter then assumes that of a gas, which puts the enthalpy "
            + "out by over 100 kJ/mol. For Cantera, export its own format."
    );

    private const int NameLength = 16;

    // The columns before the last, which holds the number of the line.
    private const int Width = 79;
    private const int ElementSlots = 4;
    private const int NumbersPerLine = 5;

    // Readers take a line that starts with one of these for the start or the end of a section.
    private static readonly string[] Keywords = ["ELEM", "SPEC", "THER", "REAC", "TRAN", "SITE", "BULK", "END"];

    /// <summary>
    /// The name as Chemkin allows it, or else the formula, cut short to leave room for the tag and each phase's suffix. A cut one ends in _,
    /// or it might be another compound's formula.
    /// </summary>
    public static string Stem(List<Species> phases, string tag)
    {
        var species = phases[0];
        var plain = species.Name.Replace('·', '.');
        var isAllowed = plain.Length > 0 && char.IsAsciiLetter(plain[0]) && plain.All(IsAllowedInName);
        var isKeyword = Array.Exists(Keywords, keyword =>
            plain.StartsWith(keyword, StringComparison.OrdinalIgnoreCase)
        );
        var name = isAllowed && !isKeyword ? plain : species.Item.Material.Substance.Composition.ToString();
        var room = NameLength - tag.Length - phases.Max(phase => phase.PhaseSuffix.Length);
        if (name.Length <= room)
        {
            return name + tag;
        }

        var warning = new Warning(
            WarningKind.NameShortened,
            $"Chemkin's names have {NameLength} characters, so {name} is cut short."
        );
        if (!species.Warnings.Contains(warning))
        {
            species.Warnings.Add(warning);
        }

        return $"{name[..(room - 1)]}_{tag}";
    }

    /// <summary>What the format cannot hold of these species. A gas needs no density.</summary>
    public static Warning[] WarningsFor(List<Species> all) =>
        all.TrueForAll(species => species.State == StateOfMatter.Gas) ? [] : [NoDensity];

    public static Result<string> Write(List<Species> all)
    {
        string[] lines =
        [
            "! Written by ThermoTyped, at 1 bar.",
            .. WarningsFor(all).SelectMany(warning => Comment(warning.Text)),
            "THERMO",
            "   300.000  1000.000  5000.000",
            .. all.SelectMany(Entry),
            "END",
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static bool IsAllowedInName(char c) => char.IsAsciiLetterOrDigit(c) || c is '(' or ')' or '-' or '_' or '.';

    private static List<string> Entry(Species species)
    {
        var fit = TwoRangeFit.Of(species, PolynomialForm.Nasa7);
        if (PolynomialForm.Nasa7.Copy(species) is null)
        {
            species.Warnings.Add(new(WarningKind.PolynomialFitted, fit.Describe()));
        }

        if (species.Atoms.Any(atom => !Limits.IsWhole(atom.Count)))
        {
            species.Warnings.Add(
                new(
                    WarningKind.FractionalAtoms,
                    "Its counts of atoms are fractional, and one such species stops the whole file in many readers, "
                        + "Cantera's converter among them. Give a multiple of the formula that has whole counts."
                )
            );
        }

        List<string> lines = [.. species.Notes.SelectMany(Comment), .. FirstLines(species, fit.Middle)];
        var numbers = Numbers(fit.Hot)
            .Concat(Numbers(fit.Cold))
            .Select(value => PolynomialForm.AsChemkin(value).PadLeft(15));
        var lineNumber = 2;
        foreach (var line in numbers.Chunk(NumbersPerLine))
        {
            lines.Add(string.Concat(line).PadRight(Width) + lineNumber.Text());
            lineNumber++;
        }

        return lines;
    }

    private static double[] Numbers(PowerSeries half) => [.. half.Coefficients, half.H0, half.S0];

    /// <summary>The name, atoms, phase and temperatures.</summary>
    private static string[] FirstLines(Species species, double middle)
    {
        var atoms = species
            .Atoms.Select(atom => (Symbol: atom.Element.ToUpperInvariant(), Count: atom.Count.Text("0.########")))
            .ToList();

        // Cantera's reader drops a fifth element from its column, so more than four go on a line of their own.
        var fitsSlots =
            atoms.Count <= ElementSlots && atoms.All(atom => atom.Count.Length <= 3 && atom.Count.All(char.IsDigit));
        var slots = fitsSlots ? string.Concat(atoms.Select(atom => $"{atom.Symbol, -2}{atom.Count, 3}")) : "";
        var phase = species.State switch
        {
            StateOfMatter.Solid => 'S',
            StateOfMatter.Gas => 'G',
            _ => 'L',
        };
        var kelvins = $"{species.Min.Text("F3"), 10}{species.Max.Text("F3"), 10}{middle.Text("F2"), 8}";
        var first = $"{species.Name, -24}{slots, -20}{phase}{kelvins}".PadRight(Width) + "1";
        return fitsSlots
            ? [first]
            : [first + "&", string.Join(" ", atoms.Select(atom => $"{atom.Symbol} {atom.Count}"))];
    }

    // Old readers take only ASCII and 80 columns.
    private static IEnumerable<string> Comment(string note)
    {
        const string Continuation = "!  ";
        var line = "!";
        foreach (var word in string.Concat(note.Select(InAscii)).Split(' '))
        {
            if (line.Length + word.Length >= Width - 1 && line.Length > Continuation.Length)
            {
                yield return line;
                line = Continuation;
            }

            line += " " + word;
        }

        yield return line;
    }

    private static char InAscii(char c) =>
        c switch
        {
            >= ' ' and <= '~' => c,
            '·' => '.',
            _ => '?',
        };
}
