namespace ThermoTyped.Queries;

/// <summary>Reads the measurements that are drawn on top of a plot's curves.</summary>
internal static class MeasuredPoints
{
    /// <summary>The points of each of these compounds, in SI. Rows of other compounds are passed over.</summary>
    public static ILookup<Substance, (double Kelvin, double Value)> Read(
        Sheet sheet,
        List<Substance> compounds,
        Property like,
        string? measuredColumn
    )
    {
        var kelvins = sheet.Find(Field.Temperature);
        var values = sheet.FindFirst([
            .. Field.Measured(like, measuredColumn),
            Field.Named("enthalpy", Units.Of(like.Dimension)),
        ]);
        var needsCompounds = compounds.Count > 1;
        if (kelvins is null || values is null || (needsCompounds && !sheet.HasCompounds))
        {
            var wanted = $"{Field.Temperature.Column}; {measuredColumn ?? "measured"}";
            throw sheet.Lacks(needsCompounds ? $"{wanted}; formula or smiles" : wanted);
        }

        var points = new List<(Substance Owner, double Kelvin, double Value)>();
        foreach (var row in sheet.Rows)
        {
            if (OwnerOf(row, sheet, compounds) is not { } owner)
            {
                continue;
            }

            var kelvin = sheet.Number(row, kelvins);
            var value = sheet.Number(row, values);
            if (kelvin is not null && value is not null)
            {
                points.Add((owner, kelvin.Value, value.Value));
            }
        }

        if (points.Count == 0)
        {
            throw new InputException($"{sheet.Name} has no measurement of {string.Join(" or ", compounds)}.");
        }

        return points.ToLookup(point => point.Owner, point => (point.Kelvin, point.Value));
    }

    /// <summary>A row that names no compound is the first one's.</summary>
    private static Substance? OwnerOf(Row row, Sheet sheet, List<Substance> compounds)
    {
        if (!sheet.TryReadCompound(row, out var substance, out var error))
        {
            return sheet.HasStrayCells(row) ? throw new InputException($"{sheet.Name}: {error.Message}") : null;
        }

        if (substance == Substance.Unspecified)
        {
            return compounds[0];
        }

        return compounds.Find(compound =>
            compound.Composition.Equals(substance.Composition) && compound.Molecule == substance.Molecule
        );
    }
}
