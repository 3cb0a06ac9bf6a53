namespace ThermoTyped.Queries;

/// <summary>A column of numbers, and the unit in its header.</summary>
internal sealed record Column(Field Field, int Index, string Header, string Unit)
{
    /// <summary>The unit of a cell whose number format may show one.</summary>
    /// <exception cref="InputException">The format shows another unit than the column has, or one that is not known.</exception>
    public string UnitOfCell(string? shown)
    {
        var units = Field.Units;
        if (shown is null || units == Units.None)
        {
            return Unit;
        }

        if (Unit.Length == 0)
        {
            return units.Knows(shown)
                ? shown
                : throw new InputException($"its format shows {shown.Quoted()}, which is none of {units.Examples}.");
        }

        return !units.Knows(shown) || units.AreAlike(shown, Unit)
            ? Unit
            : throw new InputException($"its format shows {shown}, which is not its column's unit.");
    }
}
