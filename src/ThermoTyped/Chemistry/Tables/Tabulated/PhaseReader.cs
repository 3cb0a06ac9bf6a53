using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>Checks one substance's rows of a reference table, and joins them into phases.</summary>
internal sealed class PhaseReader(CsvTable csv, TabulatedHeader header, AtomCount[] nuclides)
{
    // The number of steps in which a piece is searched for a Cp that is not positive.
    private const int Steps = 64;

    private static readonly string[] CurveColumns = [From, To, .. Coefficients];

    private readonly bool _isFormat2 = IsFormat2(csv);
    private readonly string[] _furtherTerms = IsFormat3(csv) || header.IsShomate ? FurtherTerms : [];
    private readonly double _kilograms = Elements.Mass(nuclides) / 1000;

    /// <summary>The rows may come in any order.</summary>
    public TabulatedPhase[] Read(IEnumerable<Cell[]> rows)
    {
        var pieces = rows.Select(ReadPiece).OfType<Piece>().OrderBy(piece => (piece.State, piece.Min));
        var phases = new List<List<Piece>>();
        Piece? colder = null;
        foreach (var piece in pieces)
        {
            if (colder is not null)
            {
                CheckJoin(colder, piece);
            }

            if (colder is null || StartsPhase(colder, piece))
            {
                phases.Add([]);
            }

            phases[^1].Add(piece);
            colder = piece;
        }

        TabulatedPhase[] read = [.. phases.Select(ReadPhase)];
        CheckMeltingPoint(read, phases);

        // Numbers that could not be read cannot be judged.
        var slips = new PhaseSlips(csv, header, nuclides);
        for (var i = 0; i < read.Length && csv.Problems.Count == 0; i++)
        {
            slips.Check(read[i], i > 0 ? read[i - 1] : null, phases[i].ConvertAll(piece => piece.Row));
        }

        return read;
    }

    private Piece? ReadPiece(Cell[] row)
    {
        var stateCell = csv.Get(row, State);
        var state = StatesOfMatter.Named(stateCell.Text.ToLowerInvariant());
        if (state == StateOfMatter.None)
        {
            csv.Report(
                TableFault.BadCell,
                stateCell,
                $"The state is solid, liquid or gas, not {stateCell.Text.Quoted()}"
            );
            return null;
        }

        if (_isFormat2 && CurveColumns.All(column => csv.Get(row, column).IsEmpty))
        {
            return new(row, state, Numbers: []);
        }

        // A curve has no such term if the table has no such column. One measured Cp needs none but the first.
        var isPoint = _isFormat2 && csv.Get(row, From).Text == csv.Get(row, To).Text;
        var numbers = Array.ConvertAll(CurveColumns, column => IsLeftOut(column) ? 0 : InSi(column));
        var further = Array.ConvertAll(_furtherTerms, column =>
            !csv.Has(column) || (isPoint && csv.Get(row, column).IsEmpty) ? 0 : InSi(column)
        );
        numbers = Array.TrueForAll(further, term => term == 0) ? numbers : [.. numbers, .. further];
        if (numbers.Any(double.IsNaN))
        {
            return null;
        }

        var piece = new Piece(row, state, numbers);
        if (piece.Min <= 0 || (piece.Max <= piece.Min && !isPoint))
        {
            csv.Report(TableFault.BadCell, csv.Get(row, From), "The range must rise, from above 0 K");
            return null;
        }

        if (!piece.IsPositive())
        {
            csv.Report(
                TableFault.BadCell,
                csv.Get(row, Coefficients[0]),
                "The Cp of this row must be positive all over its range"
            );
        }

        return piece;

        double InSi(string column) => header.InSi(column, csv.Number(row, column, required: true), _kilograms);

        bool IsLeftOut(string column) =>
            !csv.Has(column) || (isPoint && Coefficients.Skip(1).Contains(column) && csv.Get(row, column).IsEmpty);
    }

    private void CheckJoin(Piece colder, Piece piece)
    {
        var start = csv.Get(piece.Row, From);
        if (!colder.IsCurve || !piece.IsCurve)
        {
            if (piece.State == colder.State)
            {
                var line = (colder.Row[0].Line + 1).Text();
                var problem = $"Line {line} has this {piece.State.Word()} too, and only a curve can have several rows";
                csv.Report(TableFault.Duplicate, start, problem);
            }

            return;
        }
        var otherRow =
            $"the {colder.State.Word()} of line {(colder.Row[0].Line + 1).Text()}, which ends at {colder.Max.Text()} K";
        if (piece.State == colder.State && piece.Min != colder.Max)
        {
            csv.Report(TableFault.BadCell, start, $"This row must go on from {otherRow}");
        }
        else if (piece.State == StateOfMatter.Liquid && piece.Min < colder.Max)
        {
            csv.Report(TableFault.BadCell, start, $"The liquid must not start below the end of {otherRow}");
        }
    }

    /// <summary>A material changes from one phase to the next in order, so the temperatures must be in order.</summary>
    private void CheckMeltingPoint(TabulatedPhase[] phases, List<List<Piece>> pieces)
    {
        var index = Array.FindIndex(phases, phase => phase.State == StateOfMatter.Liquid);
        if (index < 2 || !(phases[index].EntryTemperature <= pieces[index - 1][0].Min))
        {
            return;
        }

        var problem = $"The {EntryKelvin} of the liquid must lie above the solid's last change of form";
        csv.Report(TableFault.BadCell, csv.Get(pieces[index][0].Row, EntryKelvin), problem);
    }

    /// <summary>Only a solid can have several phases.</summary>
    private bool StartsPhase(Piece colder, Piece piece)
    {
        if (piece.State != StateOfMatter.Solid)
        {
            return piece.State != colder.State;
        }

        var name = csv.Get(piece.Row, Phase);
        var isRenamed = !name.IsEmpty && name.Text != csv.Get(colder.Row, Phase).Text;
        return isRenamed || !csv.Get(piece.Row, EntryEnthalpy).IsEmpty;
    }

    private TabulatedPhase ReadPhase(List<Piece> pieces, int index)
    {
        var first = pieces[0];
        foreach (var piece in pieces)
        {
            var heat = csv.Get(piece.Row, EntryEnthalpy);
            var entersNothing = piece != first || (index == 0 && first.State == StateOfMatter.Solid);
            if (entersNothing && !heat.IsEmpty)
            {
                csv.Report(
                    TableFault.BadCell,
                    heat,
                    $"The {EntryEnthalpy} belongs on the first row of the phase that is entered"
                );
            }
        }

        if (index > 0 && first.State == StateOfMatter.Solid)
        {
            csv.Number(first.Row, EntryEnthalpy, required: true);
        }

        var facts = new PhaseFacts(csv, header, _kilograms, first.State, pieces.ConvertAll(piece => piece.Row));
        return facts.Read([.. pieces.Select(piece => piece.Numbers).Where(numbers => numbers.Length > 0)]);
    }

    /// <summary>A row. It has no numbers if it gives no Cp.</summary>
    private sealed record Piece(Cell[] Row, StateOfMatter State, double[] Numbers)
    {
        public double Min => Numbers.ElementAtOrDefault(0);

        public double Max => Numbers.ElementAtOrDefault(1);

        public bool IsCurve => Min < Max;

        public bool IsPositive()
        {
            for (var step = 0; step <= Steps; step++)
            {
                if (
                    TabulatedPiece.HeatCapacity(Numbers, Min + ((Max - Min) * step / Steps))
                    is not (> 0 and <= double.MaxValue)
                )
                {
                    return false;
                }
            }

            return true;
        }
    }
}
