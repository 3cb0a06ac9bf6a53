namespace ThermoTyped.Cli;

internal sealed class PlotCommand : Verb
{
    private readonly CompoundOptions _compounds;
    private readonly ChoiceOption<(PlotQuantity? OfCompound, ReactionQuantity? OfReaction)> _quantity;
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
            "Draws Cp, H, viscosity or conductivity against temperature as SVG, with the 95 % band: "
                + "one curve for each compound and each method. With no melting point a solid ends at 1000 K. "
                + "For equations it draws ΔG, ΔH or log10 K.",
            "NaNO3 --melting-point 580 --output nitrate.svg",
            "NaNO3 KNO3 --melting-point 580 --melting-point 607 --quantity enthalpy --per-kilogram --output store.svg",
            "Fe2O3 --method fitted --method mostafa --points measured.csv --output hematite.svg",
            "\"2 C + O2 = 2 CO\" \"2 Zn + O2 = 2 ZnO\" --output ellingham.svg"
        )
    {
        _compounds = new(this);
        _quantity = new(
            this,
            "--quantity",
            "What to draw. For equations it is gibbs unless you say",
            ("cp", (PlotQuantity.HeatCapacity, null)),
            ("enthalpy", (PlotQuantity.Enthalpy, ReactionQuantity.Enthalpy)),
            ("viscosity", (PlotQuantity.Viscosity, null)),
            ("conductivity", (PlotQuantity.Conductivity, null)),
            (Property.LiquidViscosity.Name, (PlotQuantity.Viscosity, null)),
            (Property.LiquidConductivity.Name, (PlotQuantity.LiquidConductivity, null)),
            (Property.SolidConductivity.Name, (PlotQuantity.SolidConductivity, null)),
            ("gibbs", (null, ReactionQuantity.Gibbs)),
            ("log-k", (null, ReactionQuantity.Log10K))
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
        var options = _material.ReadOptions(parsed);
        if (_compounds.ReadReactions(parsed) is [_, ..] reactions)
        {
            return Write(Bind(reactions, options, parsed).Run(), output, sheet: "", terminal);
        }

        var compounds = _compounds.Read(parsed);
        var quantity = _quantity.Read(parsed).OfCompound
            ?? throw new UsageException("--quantity gibbs and log-k are for equations, such as \"2 C + O2 = 2 CO\".");
        if (compounds.Count == 0)
        {
            throw new UsageException("Give a compound to draw. See thermotyped plot --help.");
        }

        var given = _material.ReadValues(parsed, compounds);
        using var points = parsed.GetValue(_points) is { } path
            ? terminal.OpenSheet(
                path,
                _reading.Read(parsed, _compounds.ReadBasis(parsed), _compounds.ReadIons(parsed)) with
                {
                    ListsCompounds = false,
                }
            )
            : null;
        var query = new PlotQuery(given, options, quantity)
        {
            PerKilogram = parsed.GetValue(_perKilogram),
            InCelsius = parsed.GetValue(_celsius),
            Points = points,
            MeasuredColumn = parsed.GetValue(_measured),
        };

        return Write(query.Run(), output, points?.Name ?? "", terminal);
    }

    private static int Write(PlotReport report, string? output, string sheet, Terminal terminal)
    {
        terminal.ReportWarnings(report.Warnings);
        terminal.Write(output, writer => writer.Write(report.Svg));
        return terminal.ReportRows(sheet, report.RefusedRows);
    }

    private ReactionPlotQuery Bind(List<Reaction> reactions, MaterialOptions options, ParseResult parsed)
    {
        _material.CheckSuitsEquation(parsed, Field.MinTemperature, Field.MaxTemperature);
        var quantity = _quantity.Read(parsed, unlessGiven: "gibbs").OfReaction;
        if (quantity is null || parsed.GetValue(_perKilogram) || parsed.GetValue(_points) is not null)
        {
            throw new UsageException(
                "That --quantity, --per-kilogram and --points are for compounds, and not for equations."
            );
        }

        var ends = _material.ReadDefaults(parsed);
        return new(reactions.ConvertAll(reaction => reaction.Using(options.Methods, options.Extrapolate)), quantity)
        {
            Min = ends[Field.MinTemperature].Number,
            Max = ends[Field.MaxTemperature].Number,
            InCelsius = parsed.GetValue(_celsius),
        };
    }
}
