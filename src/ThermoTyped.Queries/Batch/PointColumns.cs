namespace ThermoTyped.Queries;

/// <summary>The columns of a sheet that may hold measured points of the properties that are asked for.</summary>
internal sealed class PointColumns
{
    private readonly Sheet _sheet;
    private readonly List<Column> _columns = [];
    private bool _hasNotedBareValue;

    public PointColumns(Sheet sheet, IReadOnlyList<Property> properties)
    {
        _sheet = sheet;
        var hasDensity = properties.Any(property => property.IsDensity);
        foreach (
            var field in Field.All.Where(field =>
                field == Field.Density ? hasDensity : properties.Contains(field.PointsOf)
            )
        )
        {
            try
            {
                _columns.AddRange(sheet.Find(field) is { } column ? [column] : []);
            }
            catch (InputException unusable)
            {
                sheet.Note($"No points are read from a column {field.Column}. " + unusable.Reason);
            }
        }
    }

    /// <summary>The conditions with the row's points of one property.</summary>
    /// <exception cref="RowException">A cell has points that cannot be read.</exception>
    public Conditions ApplyTo(Conditions conditions, Row row, Property property, Substance substance)
    {
        var filled = _columns
            .Where(column => row[column.Index].Length > 0)
            .ToLookup(column => column.Field.IsGivenAsPoints(row[column.Index]));
        if (!_hasNotedBareValue && filled[false].FirstOrDefault() is { } bare)
        {
            _hasNotedBareValue = true;
            _sheet.Note(
                $"A value under {bare.Header.Quoted()} moves an estimate only if it has its temperature, as in 150@500K."
            );
        }

        var own = filled[true]
            .Where(column => column.Field.PointsOf!.Dimension == property.Dimension)
            .ToDictionary(column => column.Field);
        if (own.Count == 0)
        {
            return conditions;
        }

        var values = new FieldValues(own.Keys, field => _sheet.Value(row, own[field], substance));
        return conditions with
        {
            Points = values.With(Field.MeltingPoint, new(conditions.MeltingPoint?.Kelvin)).PointsFor(substance),
        };
    }
}
