namespace ThermoTyped.Queries;

/// <summary>Reads the measurements that are drawn on top of a plot's curves.</summary>
internal sealed class MeasuredPoints
{
    private const int MostRows = 100_000;

    private readonly List<(Substance Owner, double Kelvin, double Value)> _points = [];

    /// <summary>Rows of other compounds are passed over, and a note counts them.</summary>
    public MeasuredPoints(Sheet sheet, List<Substance> compounds, Property like, string? measuredColumn)
    {
        var kelvins = sheet.Find(Field.Temperature);
        var values = MeasurementReader.FindValues(sheet, like, measuredColumn)
            ?? sheet.Find(Field.Named("enthalpy", Units.Of(like.Dimension)));
        var needsCompounds = compounds.Count > 1;
        if (kelvins is null || values is null || (needsCompounds && !sheet.FindCompounds()))
        {
            var wanted = $"{Field.Temperature.Column}; {measuredColumn ?? "measured"}";
            throw sheet.Header.Lacks(needsCompounds ? $"{wanted}; formula or smiles" : wanted);
        }

        var others = new List<Substance>();
        foreach (var row in sheet.Rows(MostRows).Where(row => row[values.Index].Length > 0))
        {
            try
            {
                var named = ReadCompound(sheet, row);
                if (needsCompounds && named == Substance.Unspecified)
                {
                    throw new RowException(RowError.Refused(row.Line, "The row does not say which compound it is of."));
                }

                if (OwnerOf(named, compounds) is not { } owner)
                {
                    others.Add(named);
                    continue;
                }

                var kelvin = sheet.Number(row, kelvins, owner)
                    ?? throw new RowException(RowError.InCell(row.Line, kelvins.Header, "it is empty."));
                _points.Add((owner, kelvin, sheet.Number(row, values, owner)!.Value));
            }
            catch (RowException unreadable)
            {
                RefusedRows.Add(unreadable.Error);
            }
        }

        if (others.Count > 0)
        {
            var names = others.Select(other => other.Name).Distinct().Take(5);
            sheet.Note(
                $"{sheet.Name} has rows of other compounds, such as {names.Listed()}. Rows not drawn: {others.Count}."
            );
        }

        if (_points.Count == 0)
        {
            var cause = RefusedRows is [var first, ..] ? " " + first.Reason : "";
            throw new InputException($"{sheet.Name} has no measurement of {string.Join(" or ", compounds)}." + cause);
        }
    }

    public List<RowError> RefusedRows { get; } = [];

    /// <summary>In SI per mole.</summary>
    public List<(double Kelvin, double Value)> Of(Substance compound) =>
        [.. _points.Where(point => point.Owner == compound).Select(point => (point.Kelvin, point.Value))];

    /// <summary>What looks like a mistyped salt is no other compound, but a fault.</summary>
    private static Substance ReadCompound(Sheet sheet, Row row)
    {
        if (!sheet.TryReadCompound(row, out var substance, out var error))
        {
            throw new RowException(error);
        }

        return substance != Substance.Unspecified && substance.InputError is { } mistyped
            ? throw new RowException(RowError.Refused(row.Line, mistyped.Reason))
            : substance;
    }

    /// <summary>A row that names no compound is of the only one.</summary>
    private static Substance? OwnerOf(Substance named, List<Substance> compounds) =>
        named == Substance.Unspecified
            ? compounds[0]
            : compounds.Find(compound =>
                compound.Composition.Equals(named.Composition) && compound.Molecule == named.Molecule
            );
}
