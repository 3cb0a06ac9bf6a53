using System.Text.RegularExpressions;
using static ThermoTyped.Queries.RecordParts;

namespace ThermoTyped.Queries;

/// <summary>Chemkin's THERMO block and Burcat's file: four lines for each record, with seven coefficients for two ranges.</summary>
internal static partial class ChemkinReader
{
    private const double UsualMiddle = 1000;
    private const double OneAtmosphere = 101_325;
    private const int Width = 15;

    public static bool Recognises(string[] lines) => lines.Any(line => NumberLine().IsMatch(line.Split('!')[0]));

    public static void Read(string[] lines, RecordList list)
    {
        var numbered = lines
            .Select((line, index) => (Line: index + 1, Text: line.Split('!')[0].TrimEnd()))
            .Where(line => line.Text.Length > 0)
            .ToList();
        var middle = DefaultMiddle(numbered.ConvertAll(line => line.Text));
        var taken = 0;
        for (var i = 0; i < numbered.Count; i++)
        {
            var (line, text) = numbered[i];
            if (FirstLine().IsMatch(text))
            {
                var following = numbered.Skip(i + 1).Take(text.EndsWith('&') ? 4 : 3).Select(next => next.Text);
                string[] rest = [.. following.TakeWhile(next => !FirstLine().IsMatch(next))];
                list.Read(line, () => Record(line, text, rest, middle));
                taken = i + 1 + rest.Length;
            }
            else if (i >= taken && NumberLine().IsMatch(text))
            {
                // Coefficients under a first line that cannot be recognised.
                list.Skipped.Add((Math.Max(1, line - 1), SkipException.Malformed));
                taken = i + 3;
            }
        }
    }

    private static double DefaultMiddle(List<string> lines)
    {
        var keyword = lines.FindIndex(line => line.TrimStart().StartsWith("THER", StringComparison.OrdinalIgnoreCase));
        var words =
            keyword < 0
                ? []
                : lines.ElementAtOrDefault(keyword + 1)?.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return (words is [_, var middle, _] ? FortranNumber(middle) : null) ?? UsualMiddle;
    }

    private static ImportedRecord Record(int line, string first, string[] rest, double defaultMiddle)
    {
        var hasList = first.EndsWith('&');
        if (rest.Length != (hasList ? 4 : 3) || rest.Prepend(first).Any(text => text.Contains('\t')))
        {
            throw new SkipException(SkipException.Malformed);
        }

        var fullName = first.Columns(1, 18).Trim();
        var name = fullName.Split(' ')[0];
        var atoms = Atoms(Slots(first).Concat(hasList ? Listed(rest[0]) : []));
        var (state, form) = StateOf(char.ToUpperInvariant(first[44]), name);
        double[] numbers =
        [
            .. rest[^3..]
                .SelectMany(text => Enumerable.Range(0, 5).Select(i => text.Columns(1 + (Width * i), Width * (i + 1))))
                .Take(14)
                .Select(Number),
        ];

        var min = Number(first.Columns(46, 55));
        var max = Number(first.Columns(56, 65));
        var middle = Math.Max(min, Math.Min(max, MiddleOf(first, atoms) ?? defaultMiddle));
        var hot = numbers[..7];
        var cold = numbers[7..];

        // A half that is not used is all zeros, and the other then serves throughout.
        middle = hot.All(value => value == 0) ? max : (cold.All(value => value == 0) ? min : middle);
        var curves = new[] { Nasa7(cold, min, middle), Nasa7(hot, middle, max) };
        var pieces = curves.Select(curve => new StatePiece(
            state,
            state == StateOfMatter.Gas ? AtOneBar(curve, OneAtmosphere) : curve
        )
        {
            Form = form,
        });
        return new(line, name, atoms, [.. pieces]) { FullName = fullName };
    }

    /// <summary>Those columns often hold a letter for the quality and the molar mass instead.</summary>
    private static double? MiddleOf(string first, Composition atoms)
    {
        var words = first.Columns(66, 78).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var written = words is [var word, ..]
            ? FortranNumber(string.Concat(word.TakeWhile(c => !char.IsLetter(c))))
            : null;
        var isMass = Math.Abs((written / atoms.MolarMass.GramsPerMole ?? 0) - 1) < 0.01 && written % 1 != 0;
        return isMass || written == 0 ? null : written;
    }

    private static IEnumerable<(string, double)> Slots(string first)
    {
        var fifth = first.Columns(74, 78);
        var slots = Enumerable.Range(0, 4).Select(slot => first.Columns(25 + (5 * slot), 29 + (5 * slot)));
        foreach (var slot in fifth.Length == 5 && char.IsLetter(fifth[0]) ? slots.Append(fifth) : slots)
        {
            var symbol = slot[..2].Trim(' ', '0');
            if (symbol.Length > 0)
            {
                yield return (symbol, slot[2..].Trim().Length == 0 ? 0 : Number(slot[2..]));
            }
        }
    }

    private static IEnumerable<(string, double)> Listed(string line) =>
        line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Chunk(2)
            .Select(pair =>
                pair is [var symbol, var count]
                    ? (symbol, Number(count))
                    : throw new SkipException(SkipException.Malformed)
            );

    /// <summary>C is any condensed phase. A name overrules a G only if it plainly is a condensed phase's.</summary>
    private static (StateOfMatter State, string Form) StateOf(char letter, string name) =>
        letter switch
        {
            'L' => (StateOfMatter.Liquid, ""),
            'G' when !PlainlyCondensed().IsMatch(name) => (StateOfMatter.Gas, ""),
            _ => CondensedState(name),
        };

    [GeneratedRegex(@"^.{44}[GLSCglsc][ \d.]{20}.{10,16}1\s*&?$")]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"\d[EeDd][-+ ]\d\d\s+2\s*$")]
    private static partial Regex NumberLine();

    [GeneratedRegex(@"\((s|cr|L|liq)\)$")]
    private static partial Regex PlainlyCondensed();
}
