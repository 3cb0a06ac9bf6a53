using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Chemistry;

/// <summary>Checks one substance's rows of a reference table, and joins them into phases.</summary>
internal sealed class PhaseReader(CsvTable csv)
{
    // The number of steps in which a piece is searched for a Cp that is not positive.
    private const int Steps = 64;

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

        return [.. phases.Select(ReadPhase)];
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

        // A curve has no such term if the table has no such column.
        string[] columns = [From, To, .. Coefficients];
        var numbers = Array.ConvertAll(columns, column =>
            csv.Has(column) ? csv.Number(row, column, required: true) : 0
        );
        if (numbers.Any(double.IsNaN))
        {
            return null;
        }

        var piece = new Piece(row, state, numbers);
        if (piece.Min <= 0 || piece.Max <= piece.Min)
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
    }

    private void CheckJoin(Piece colder, Piece piece)
    {
        var start = csv.Get(piece.Row, From);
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

        // A solid may change its form with no heat. Melting and boiling take some.
        Func<double, bool> isHeat = first.State == StateOfMatter.Solid ? heat => heat >= 0 : IsPositive;
        return new(first.State.Word(), [.. pieces.Select(piece => piece.Numbers)])
        {
            Names = FindCell(pieces, Phase)?.Cell.Text ?? "",
            EntryEnthalpy = ReadValue(pieces, EntryEnthalpy, isHeat),
            FormationEnthalpy = ReadValue(pieces, FormationEnthalpy),
            Entropy = ReadValue(pieces, Entropy, IsPositive),
            Density = ReadValue(pieces, Density, IsPositive),
            DensitySlope = ReadValue(pieces, DensitySlope),
            StableTo = ReadValue(pieces, StableTo, IsPositive),
            Warning = FindCell(pieces, WarningColumn)?.Cell.Text ?? "",
        };
    }

    private static bool IsPositive(double value) => value > 0;

    private double? ReadValue(List<Piece> pieces, string column, Func<double, bool>? isLargeEnough = null)
    {
        if (FindCell(pieces, column) is not { } found)
        {
            return null;
        }

        var value = csv.Number(found.Row, column);
        if (!double.IsNaN(value) && isLargeEnough?.Invoke(value) == false)
        {
            csv.Report(TableFault.BadCell, found.Cell, $"The {column} must be positive, not {value.Text()}");
        }

        return value;
    }

    /// <summary>What holds for a whole phase may stand on any of its rows, or on several if they agree.</summary>
    private (Cell[] Row, Cell Cell)? FindCell(List<Piece> pieces, string column)
    {
        var filled = pieces
            .Select(piece => (piece.Row, Cell: csv.Get(piece.Row, column)))
            .Where(found => !found.Cell.IsEmpty)
            .ToList();
        if (filled.Count == 0)
        {
            return null;
        }

        var first = filled[0].Cell;
        foreach (var (_, other) in filled.Where(found => found.Cell.Text != first.Text))
        {
            csv.Report(
                TableFault.Duplicate,
                other,
                $"Line {(first.Line + 1).Text()} gives this phase another {column}; remove one"
            );
        }

        return filled[0];
    }

    private sealed record Piece(Cell[] Row, StateOfMatter State, double[] Numbers)
    {
        public double Min => Numbers[0];

        public double Max => Numbers[1];

        // The generator cannot use the library's kernels, so the curve is written out here. Its unit of T is 1000 K.
        public bool IsPositive() =>
            Enumerable
                .Range(0, Steps + 1)
                .Select(step => (Min + ((Max - Min) * step / Steps)) / 1000)
                .Select(t => Numbers[2] + (Numbers[3] * t) + (Numbers[4] / (t * t)) + (Numbers[5] * t * t))
                .All(cp => cp is > 0 and <= double.MaxValue);
    }
}
