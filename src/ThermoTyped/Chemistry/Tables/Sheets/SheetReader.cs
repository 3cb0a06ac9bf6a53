using static ThermoTyped.Chemistry.SheetValues;

namespace ThermoTyped.Chemistry;

/// <summary>Reads a table of materials, with a row for each data sheet, at build time and at run time alike.</summary>
internal sealed class SheetReader(CsvTable csv)
{
    /// <summary>What a project file gives as ThermoTable.</summary>
    public const string Kind = "materials";

    /// <summary>A table of materials has at least one of these columns.</summary>
    public static readonly string[] Landmarks = [SolidColumn, LiquidColumn, CurveColumn];

    private static readonly Dictionary<string, Dimension?> Known = new()
    {
        [NameColumn] = null,
        [SolidColumn] = Dimension.HeatCapacity,
        [LiquidColumn] = Dimension.HeatCapacity,
        [MeltingColumn] = Dimension.Temperature,
        [WidthColumn] = Dimension.TemperatureWidth,
        [FusionColumn] = Dimension.Enthalpy,
        [CurveColumn] = Dimension.Enthalpy,
        [DensityColumn] = Dimension.Density,
        [LiquidDensityColumn] = Dimension.Density,
        [ViscosityColumn] = Dimension.Viscosity,
        [LiquidConductivityColumn] = Dimension.Conductivity,
        [SolidConductivityColumn] = Dimension.Conductivity,
        [MinColumn] = Dimension.Temperature,
        [MaxColumn] = Dimension.Temperature,
    };

    private readonly UnitColumns _units = new(csv, Known);

    public static bool Describes(CsvTable csv) =>
        csv.Has(NameColumn)
        && csv.Columns.Any(header => Landmarks.Contains(UnitColumns.NameIn(header), StringComparer.OrdinalIgnoreCase));

    /// <summary>Each row with the cell of its name. They are sound only if the table is.</summary>
    public List<(SheetValues Values, Cell Name)> Read()
    {
        // A sheet has nothing to fall back on, so a column that is not read would leave a wrong material.
        _units.Unread.ForEach(unread => csv.Report(TableFault.BadCell, unread.Header, unread.Text));
        csv.CheckFormat();
        if (csv.Require(NameColumn) && csv.Rows.Count == 0)
        {
            csv.Report(TableFault.BadCell, csv.HeaderCell, "The table has no rows");
        }

        var seen = new Dictionary<string, Cell>(StringComparer.OrdinalIgnoreCase);
        var rows = csv.Problems.Count == 0 ? csv.Rows : [];
        return
        [
            .. rows.Select(row => (Values: ReadRow(row), Name: csv.Get(row, NameColumn)))
                .Where(row => csv.IsFirst(seen, row.Name.Text, row.Name)),
        ];
    }

    private SheetValues ReadRow(Cell[] row)
    {
        var problemsBefore = csv.Problems.Count;
        var name = csv.Get(row, NameColumn);
        var values = new SheetValues(name.Text)
        {
            SolidHeatCapacity = Number(SolidColumn),
            LiquidHeatCapacity = Number(LiquidColumn),
            MeltingPoint = Number(MeltingColumn),
            MeltingWidth = Number(WidthColumn),
            FusionEnthalpy = Number(FusionColumn),
            Curve = ReadCurve(csv.Get(row, CurveColumn)),
            Density = Number(DensityColumn),
            LiquidDensity = Number(LiquidDensityColumn),
            Viscosity = Number(ViscosityColumn),
            LiquidConductivity = Number(LiquidConductivityColumn),
            SolidConductivity = Number(SolidConductivityColumn),
            MinKelvin = Number(MinColumn),
            MaxKelvin = Number(MaxColumn),
        };
        if (csv.Problems.Count > problemsBefore)
        {
            return values;
        }

        if ((name.IsEmpty ? (NameColumn, "The material needs a name") : values.Fault()) is var (column, problem))
        {
            csv.Report(TableFault.BadCell, csv.Get(row, column), problem);
            return values;
        }

        foreach (var (doubtful, slip) in values.Slips())
        {
            csv.Report(TableFault.Slip, csv.Get(row, doubtful), slip.Text);
        }

        return values;

        double? Number(string column) =>
            csv.Get(row, column) is { IsEmpty: false } cell
                ? ReadNumber(cell, cell.Text, Known[column]!, _units.UnitOf(column))
                : null;
    }

    private (double, double)[] ReadCurve(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return [];
        }

        if (!PointText.Split(cell.Text).TryGet(out var points, out var refusal))
        {
            csv.Report(TableFault.NotANumber, cell, refusal.Message);
            return [];
        }

        return
        [
            .. points
                .Select(point =>
                    (
                        ReadNumber(cell, point.Temperature, Dimension.Temperature, ofColumn: null),
                        ReadNumber(cell, point.Value, Dimension.Enthalpy, _units.UnitOf(CurveColumn))
                    )
                )
                .OrderBy(point => point),
        ];
    }

    /// <summary>NaN if it cannot be read, which is reported.</summary>
    private double ReadNumber(Cell cell, string text, Dimension dimension, Unit? ofColumn)
    {
        if (
            !QuantityText
                .Read(text, dimension, csv.DecimalMark, ofColumn?.Symbol ?? "")
                .TryGet(out var read, out var refusal)
        )
        {
            csv.Report(TableFault.NotANumber, cell, refusal.Message);
            return double.NaN;
        }

        if (dimension.UnitPerKilogram is { } usual && read.Unit is { IsPerMass: false } unit)
        {
            csv.Report(
                TableFault.BadCell,
                cell,
                $"A material has no molar mass, so give this in a unit such as {usual}, and not in {unit.Symbol}"
            );
        }

        // So that 25 °C is exactly 298.15 K.
        return Math.Round(read.Value, 10);
    }
}
