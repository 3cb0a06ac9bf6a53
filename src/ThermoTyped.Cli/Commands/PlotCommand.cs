namespace ThermoTyped.Cli;

internal sealed class PlotCommand : Verb
{
    private readonly CompoundOptions _compounds;
    private readonly ChoiceOption<PlotQuantity> _quantity;
    private readonly Option<bool> _perKilogram;
    private readonly Option<string> _points;
    private readonly Option<string> _measured;
    private readonly MaterialFlags _material;
    private readonly Option<bool> _celsius;
    private readonly ReadingOptions _reading;
    private readonly OutputOption _output;

    public PlotCommand()
        : base(
            "plot",
            "Draws Cp or H against temperature as SVG, with the 95 % band: "
                + "one curve for each compound and each method. With no melting point a solid ends at 1000 K.",
            "NaNO3 --melting-point 580 --output nitrate.svg",
            "NaNO3 KNO3 --melting-point 580 --melting-point 607 --quantity enthalpy --per-kilogram --output store.svg",
            "Fe2O3 --method fitted --method mostafa --points measured.csv --output hematite.svg"
        )
    {
        _compounds = new(this);
        _quantity = new(
            this,
            "--quantity",
            "What to draw",
            ("cp", PlotQuantity.HeatCapacity),
            ("enthalpy", PlotQuantity.Enthalpy)
        );
        _perKilogram = this.AddPerKilogram("Draw it per kilogram");
        _celsius = this.AddOption<bool>("--celsius", "Mark the temperatures in °C");
        _points = this.AddOption<string>(
            "--points",
            "Measurements to draw on top: "
                + "the columns temperature_K and measured, and formula or smiles to pick rows",
            "file"
        );
        _measured = this.AddMeasured();
        _reading = new(this);
        _material = new(this, PlotQuery.Fields);
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal, FileKind.Svg);
        var compounds = _compounds.Read(parsed);
        var options = _material.ReadOptions(parsed);
        var quantity = _quantity.Read(parsed);
        if (compounds.Count == 0)
        {
            throw new UsageException("Give a compound to draw. See thermotyped plot --help.");
        }

        var given = _material.ReadValues(parsed, compounds);
        using var points = parsed.GetValue(_points) is { } path
            ? terminal.OpenSheet(path, _reading.Read(parsed, _compounds.ReadBasis(parsed), _compounds.ReadIons(parsed)))
            : null;
        var query = new PlotQuery(given, options, quantity)
        {
            PerKilogram = parsed.GetValue(_perKilogram),
            InCelsius = parsed.GetValue(_celsius),
            Points = points,
            MeasuredColumn = parsed.GetValue(_measured),
        };

        var report = query.Run();

        terminal.ReportWarnings(report.Warnings);
        terminal.Write(output, writer => writer.Write(report.Svg));
        return terminal.ReportRows(points?.Name ?? "", report.RefusedRows);
    }
}
