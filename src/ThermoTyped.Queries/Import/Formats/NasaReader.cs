using System.Text.RegularExpressions;
using ThermoTyped.Kernels;
using static ThermoTyped.Queries.RecordParts;

namespace ThermoTyped.Queries;

/// <summary>NASA Glenn's thermo.inp, with nine coefficients for each range.</summary>
internal static partial class NasaReader
{
    // That with which the file's coefficients were made.
    private const double GasConstant = 8.314510;

    private const int LinesPerRange = 3;

    public static bool Recognises(string[] lines) => lines.Any(RangeLine().IsMatch);

    public static void Read(string[] lines, RecordList list)
    {
        // Each record is found by its own first two lines, so that a broken one does not take the next with it.
        var numbered = lines.Index().Where(line => line.Item is not ("" or ['!' or '#', ..])).ToList();
        var starts = Enumerable
            .Range(0, Math.Max(0, numbered.Count - 1))
            .Where(i => IsName(numbered[i].Item) && !IsName(numbered[i + 1].Item))
            .ToList();
        foreach (var (start, end) in starts.Zip(starts.Skip(1).Append(numbered.Count)))
        {
            var record = numbered[start..end].Select(line => line.Item).TakeWhile(line => !IsKeyword(line)).ToArray();
            var line = numbered[start].Index + 1;
            list.Read(line, () => Record(line, record));
        }
    }

    private static bool IsKeyword(string line) =>
        line.StartsWith("END ", StringComparison.OrdinalIgnoreCase)
        || line.Trim().ToUpperInvariant() is "END" or "THERMO" or "THERMO NASA9";

    private static bool IsName(string line) => line[0] is not (' ' or '-' or '\t') && !IsKeyword(line);

    private static ImportedRecord Record(int line, string[] lines)
    {
        if (lines is not [var title, var head, .. var rest])
        {
            throw new SkipException(SkipException.Malformed);
        }

        var ranges = Number(head.Columns(1, 2));
        if (ranges == 0 || rest.Length != LinesPerRange * ranges)
        {
            throw new SkipException(ranges == 0 ? SkipException.NoHeatCapacity : SkipException.Malformed);
        }

        var slots = Enumerable.Range(0, 5).Select(slot => head.Columns(11 + (8 * slot), 18 + (8 * slot)).PadRight(8));
        var atoms = Atoms(
            slots.Where(slot => slot.Trim().Length > 0).Select(slot => (slot[..2].Trim(), Number(slot[2..])))
        );
        var name = title.Columns(1, 18).Split(' ')[0];
        var (state, form) = Number(head.Columns(51, 52)) == 0 ? (StateOfMatter.Gas, "") : CondensedState(name);
        return new(
            line,
            name,
            atoms,
            [.. rest.Chunk(LinesPerRange).Select(range => new StatePiece(state, Curve(range)) { Form = form })]
        );
    }

    private static Segment Curve(string[] range)
    {
        var exponents = Enumerable.Range(0, 7).Select(i => Number(range[0].Columns(24 + (5 * i), 28 + (5 * i))));
        if (!exponents.SequenceEqual([-2, -1, 0, 1, 2, 3, 4]))
        {
            throw new SkipException("its powers of T are not those from -2 to 4");
        }

        (int Line, int Field)[] places = [(1, 0), (1, 1), (1, 2), (1, 3), (1, 4), (2, 0), (2, 1), (2, 3), (2, 4)];
        var coefficients = Array.ConvertAll(places, place =>
            Number(range[place.Line].Columns(1 + (16 * place.Field), 16 + (16 * place.Field)))
        );
        return Nasa9(coefficients, Number(range[0].Columns(1, 11)), Number(range[0].Columns(12, 22)), GasConstant);
    }

    [GeneratedRegex(@"^[ \d.]{22}7 -2\.0 -1\.0")]
    private static partial Regex RangeLine();
}
