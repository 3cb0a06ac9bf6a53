using System.Text.RegularExpressions;
using static ThermoTyped.Queries.RecordParts;

namespace ThermoTyped.Queries;

/// <summary>The text of the NIST-JANAF tables. A file may hold several, one below the other.</summary>
internal static partial class JanafReader
{
    private const int MostRows = 500;

    public static bool Recognises(string[] lines) => lines.Skip(1).Any(IsHeader) && lines.Any(Title().IsMatch);

    public static void Read(string[] lines, RecordList list)
    {
        var headers = Enumerable.Range(1, lines.Length - 1).Where(index => IsHeader(lines[index])).ToList();
        foreach (var (header, end) in headers.Zip(headers.Skip(1).Select(next => next - 1).Append(lines.Length)))
        {
            list.Read(header, () =>
                Record(header, lines[header - 1], lines[(header + 1)..Math.Max(end, header + 1)], list.Notes)
            );
        }
    }

    private static bool IsHeader(string line) => line.StartsWith("T(K)\t", StringComparison.Ordinal);

    private static ImportedRecord Record(int line, string title, string[] body, List<string> notes)
    {
        if (Title().Match(title) is not { Success: true, Groups: var head } || body.Length > MostRows)
        {
            throw new SkipException(SkipException.Malformed);
        }

        if (
            head["charge"].Success
            || body.Any(text => text.Contains("PRESSURE", StringComparison.Ordinal))
            || head["phase"].Value == "fl"
        )
        {
            throw new SkipException(head["charge"].Success ? "it is an ion" : "it is not at 1 bar");
        }

        var atoms = Atoms(
            head["symbol"].Captures.Zip(head["count"].Captures, (symbol, count) => (symbol.Value, Number(count.Value)))
        );
        var rows = body.Select(Row).OfType<TableRow>().Where(row => row is { Kelvin: > 0, Cp: > 0 }).ToList();
        var atRoom = rows.Find(row => row.Kelvin == Physics.StandardKelvin);
        var phases = Phases(rows, head["phase"].Value, atoms);
        if (
            atRoom is null
            || FortranNumber(atRoom.Sixth.Trim().Split(' ')[0]) is not { } formation
            || phases.Exists(phase => phase.Points.Count < 2)
        )
        {
            throw new SkipException(SkipException.Malformed);
        }

        var pieces = FittedPhase.Fit(phases, FittedPhase.UsualTolerance);
        var room = pieces.Find(piece => piece.Curve.Max >= atRoom.Kelvin)
            ?? throw new SkipException(SkipException.Malformed);
        var enthalpy = (1e3 * formation) - room.Enthalpy(atRoom.Kelvin);
        var entropy = atRoom.Entropy - room.Entropy(atRoom.Kelvin);
        var name = SubstanceNames.FormulaOf(atoms);
        notes.Add($"{name}: {FittedPhase.Deviation(phases, pieces)}");

        // A table of the crystal alone goes on past the melting point, which it only marks.
        var melting =
            head["phase"].Value == "cr"
                ? rows.Find(row => row.Sixth.EndsWith("<--> LIQUID", StringComparison.Ordinal))
                : null;
        return new(
            line,
            name,
            atoms,
            pieces.ConvertAll(piece => piece with { Curve = piece.Curve.Shifted(enthalpy, entropy) })
        )
        {
            FullName = title.Split('\t')[0].Trim(),
            StableTo = melting?.Kelvin,
        };
    }

    /// <summary>Two rows at one temperature are the two sides of a transition, which the first of them names.</summary>
    private static List<FittedPhase> Phases(List<TableRow> rows, string kind, Composition atoms)
    {
        var phases = new List<FittedPhase> { new(FirstState(rows, kind, atoms), []) };
        TableRow? last = null;
        foreach (var row in rows)
        {
            if (row.Kelvin < last?.Kelvin)
            {
                throw new SkipException(SkipException.Malformed);
            }

            if (row.Kelvin == last?.Kelvin)
            {
                var entered = last.Sixth.Split("<-->") is [_, var hotter] ? StateNamed(hotter) : StateOfMatter.Solid;
                var state = entered > phases[^1].State ? entered : phases[^1].State;
                phases.Add(new(state, [], 1e3 * (row.Enthalpy - last.Enthalpy)));
            }

            phases[^1].Points.Add((row.Kelvin, row.Cp));
            last = row;
        }

        return phases;
    }

    private static StateOfMatter FirstState(List<TableRow> rows, string kind, Composition atoms)
    {
        if (kind != "ref")
        {
            return StatesOfMatter.Named(kind.Split(',')[0]);
        }

        // An element that is no gas marks its changes of state, unless it has none within its table.
        var marked = rows.Select(row => row.Sixth.Split("<-->")).FirstOrDefault(sides => sides.Length == 2);
        var element = Elements.Get(atoms.Counts[0].Element);
        var unmarked = element.IsDiatomic || element.IsNobleGas ? StateOfMatter.Gas : StateOfMatter.Solid;
        return marked is null ? unmarked : StateNamed(marked[0]);
    }

    private static StateOfMatter StateNamed(string marker) =>
        StatesOfMatter.Named(marker.Trim().Split(' ')[^1].ToLowerInvariant()) is not StateOfMatter.None and var state
            ? state
            : StateOfMatter.Solid;

    /// <summary>Null for a row that has no values. One that has some of them only is a fault.</summary>
    private static TableRow? Row(string text)
    {
        var cells = MissingTab().Replace(text, "$1\t").Split('\t');
        if (FortranNumber(cells[0]) is not > 0 || cells.Skip(1).Take(4).All(string.IsNullOrWhiteSpace))
        {
            return null;
        }

        return cells.Length < 5
            ? throw new SkipException(SkipException.Malformed)
            : new(
                Number(cells[0]),
                Number(cells[1]),
                Number(cells[2]),
                Number(cells[4]),
                cells.ElementAtOrDefault(5)?.Trim() ?? ""
            );
    }

    [GeneratedRegex(
        @"\t((?<symbol>[A-Z][a-z]?)(?<count>[0-9.]+))+(?<charge>[-+]+)?\((?<phase>g|cr|l|cr,l|ref|l,g|fl)\)\s*$"
    )]
    private static partial Regex Title();

    [GeneratedRegex(@"^(\d+\.\d{3})(?=\d+\.)")]
    private static partial Regex MissingTab();

    /// <summary>Its enthalpy is H - H(298.15 K) in kJ/mol. The sixth cell has the formation enthalpy, or else a marker.</summary>
    private sealed record TableRow(double Kelvin, double Cp, double Entropy, double Enthalpy, string Sixth);
}
