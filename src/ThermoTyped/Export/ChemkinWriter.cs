namespace ThermoTyped;

/// <summary>Chemkin's THERMO block, in fixed columns.</summary>
internal static class ChemkinWriter
{
    private const int NameLength = 16;
    private const int Width = 79;

    public static string Shorten(Species species, string suffix)
    {
        var plain = species.Name.Replace('·', '.');
        var name =
            plain.Length > 0 && char.IsAsciiLetter(plain[0]) && plain.All(IsAllowed)
                ? plain
                : species.Item.Material.Substance.Composition.ToString();
        return name[..Math.Min(name.Length, NameLength - suffix.Length)] + suffix;

        static bool IsAllowed(char c) => char.IsAsciiLetterOrDigit(c) || c is '(' or ')' or '-' or '_' or '.';
    }

    public static string Write(List<Species> all)
    {
        string[] lines =
        [
            "! Written by ThermoTyped, at 1 bar.",
            "THERMO",
            "   300.000  1000.000  5000.000",
            .. all.SelectMany(Entry),
            "END",
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static IEnumerable<string> Entry(Species species)
    {
        var fit = Nasa7.Fit(species);
        species.Warnings.AddRange(
            !Nasa7.HoldsExactly(species)
                ?
                [
                    $"The worst error of the NASA7 fit is {(100 * fit.CpError).Text("0.#####")} % in Cp, {fit.EnthalpyError.Text("0.###")} J/mol in H and {fit.EntropyError.Text("0.#####")} J/(mol K) in S.",
                ]
                : []
        );

        // Cantera's reader drops a fifth element from its column, so more than four go on a line of their own.
        var atoms = species
            .Atoms.Select(atom => (Symbol: atom.Element.ToUpperInvariant(), Count: atom.Count.Text("0.########")))
            .ToList();
        var inline = atoms.Count <= 4 && atoms.All(atom => atom.Count.Length <= 3 && atom.Count.All(char.IsDigit));
        var slots = inline ? string.Concat(atoms.Select(atom => $"{atom.Symbol, -2}{atom.Count, 3}")) : "";
        var numbers = fit.Hot.Concat(fit.Cold).Select(value => Nasa7.Format(value).PadLeft(15)).Chunk(5);
        return
        [
            .. species.Notes.SelectMany(Comment),
            $"{species.Name, -24}{slots, -20}{(species.IsLiquid ? 'L' : 'S')}{species.Min.Text("F3"), 10}{species.Max.Text("F3"), 10}{fit.Middle.Text("F2"), 8}".PadRight(
                Width
            ) + (inline ? "1" : "1&"),
            .. inline ? Array.Empty<string>() : [string.Join(" ", atoms.Select(atom => $"{atom.Symbol} {atom.Count}"))],
            .. numbers.Select((line, i) => string.Concat(line).PadRight(Width) + (i + 2).Text()),
        ];
    }

    // Old readers take only ASCII and 80 columns.
    private static IEnumerable<string> Comment(string note)
    {
        var line = "!";
        foreach (
            var word in new string([
                .. note.Select(c =>
                    c is >= ' ' and <= '~' ? c
                    : c == '·' ? '.'
                    : '?'
                ),
            ]).Split(' ')
        )
        {
            if (line.Length + word.Length >= Width - 1 && line.Length > 3)
            {
                yield return line;
                line = "!  ";
            }

            line += " " + word;
        }

        yield return line;
    }
}
