namespace ThermoTyped.Cli;

/// <summary>Cp or H against temperature.</summary>
internal sealed class PlotCommand : MaterialVerb
{
    private const int Steps = 80;

    private static readonly Temperature SolidEnd = Temperature.FromKelvin(1000);

    private readonly Func<ParseResult, List<Substance>> _compounds;
    private readonly Func<ParseResult, MaterialOptions> _options;
    private readonly Func<ParseResult, int, int, Field, double?> _numbers;
    private readonly Func<ParseResult, string> _quantity;
    private readonly Func<ParseResult, string?> _points,
        _measured,
        _output;
    private readonly Func<ParseResult, bool> _perKilogram;

    public PlotCommand()
        : base(
            "plot",
            "Draws Cp or H against temperature as SVG, with the 95 % band: one curve for each compound and each method. With no melting point a solid ends at 1000 K.",
            "NaNO3 --melting-point 580 --output nitrate.svg",
            "NaNO3 KNO3 --melting-point 580 --melting-point 607 --quantity enthalpy --per-kilogram --output store.svg",
            "Fe2O3 --method fitted --method mostafa --points measured.csv --output hematite.svg"
        )
    {
        (_compounds, _quantity, _perKilogram) = (
            AddCompounds(),
            AddChoice("--quantity", "What to draw", "cp", "enthalpy"),
            Add<bool>("--per-kilogram", "Draw it per kilogram")
        );
        _points = Add<string>(
            "--points",
            "Measurements per mole to draw on top: the columns temperature_K and measured, and formula or smiles to pick rows",
            "file"
        );
        (_measured, _numbers, _options, _output) = (
            AddMeasured(),
            AddNumbers(Field.Melting, Field.Fusion, Field.Top),
            AddMaterial(),
            AddOutput()
        );
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (compounds, options, enthalpy, specific) = (
            _compounds(parsed),
            _options(parsed),
            _quantity(parsed) == "enthalpy",
            _perKilogram(parsed)
        );
        if (compounds.Count == 0)
        {
            throw new UsageException("Give a compound to draw. See thermotyped plot --help.");
        }

        double Scale(Substance substance) =>
            (enthalpy ? 1e-3 : 1) / (specific ? substance.MolarMass.KilogramsPerMole : 1);
        var bands = new List<Band>();
        foreach (var (i, substance) in compounds.Index())
        {
            foreach (var method in options.Methods.DefaultIfEmpty(Method.Recommended))
            {
                var given = With(options with { Methods = [method] }, field =>
                    _numbers(parsed, i, compounds.Count, field)
                );
                var material = Material.Create(substance, given);
                if (
                    given is { MeltingPoint: null, MaxTemperature: null }
                    && material.MinTemperature < SolidEnd
                    && material.MaxTemperature > SolidEnd
                )
                {
                    material = Material.Create(substance, given with { MaxTemperature = SolidEnd });
                }

                bands.Add(Trace(material, options.Transitions, enthalpy, Scale(substance)));
                material.Warnings.ToList().ForEach(warning => terminal.Report($"{substance}: {warning}", "warning"));
            }
        }

        var measured = _points(parsed) is { } file
            ? Points(
                file,
                _measured(parsed),
                terminal,
                compounds,
                enthalpy ? Property.FusionEnthalpy : Property.SolidHeatCapacity,
                Scale
            )
            : [];
        var per = specific ? "kg" : "mol";
        terminal.Write(_output(parsed), writer =>
            writer.Write(
                Charts.Curves(
                    enthalpy ? $"H - H(298.15 K) (kJ/{per})" : $"Heat capacity (J/({per} K))",
                    bands,
                    measured
                )
            )
        );
        return Tool.Done;
    }

    private static Band Trace(Material material, IEnumerable<SolidTransition> transitions, bool enthalpy, double scale)
    {
        // A step is drawn upright by taking a point on each side of it.
        var (start, end) = (
            Math.Max(material.MinTemperature.Kelvin, Math.Min(200, material.MaxTemperature.Kelvin / 2)),
            material.MaxTemperature.Kelvin
        );
        var steps = transitions
            .Select(transition => transition.Temperature.Kelvin)
            .Append(material.MeltingPoint?.Kelvin ?? end)
            .SelectMany(kelvin => new[] { kelvin, kelvin + 1e-6 });
        var kelvins = Enumerable
            .Range(0, Steps)
            .Select(i => start + ((end - start) * i / Steps))
            .Append(end)
            .Concat(steps.Where(kelvin => kelvin > start && kelvin < end))
            .Order();
        var methods = string.Join(", ", material.Estimates.Select(estimate => estimate.Method).Distinct());
        return new(
            $"{material.Substance} ({methods})",
            [.. kelvins.Select(Temperature.FromKelvin).Select(t => enthalpy ? Enthalpy(t) : HeatCapacity(t))]
        );

        (double, double, double, double) Enthalpy(Temperature t)
        {
            var (low, high) = material.EnthalpyInterval(t);
            return (
                t.Kelvin,
                scale * material.Enthalpy(t).JoulesPerMole,
                scale * low.JoulesPerMole,
                scale * high.JoulesPerMole
            );
        }

        (double, double, double, double) HeatCapacity(Temperature t)
        {
            var (low, high) = material.HeatCapacityInterval(t);
            return (
                t.Kelvin,
                scale * material.HeatCapacity(t).JoulesPerMoleKelvin,
                scale * low.JoulesPerMoleKelvin,
                scale * high.JoulesPerMoleKelvin
            );
        }
    }

    private static List<(string Title, List<(double X, double Y)> Points)> Points(
        string path,
        string? named,
        Terminal terminal,
        List<Substance> compounds,
        Property like,
        Func<Substance, double> scale
    )
    {
        using var sheet = new Sheet(path, terminal.In);
        var (kelvins, values) = (
            sheet.Find(Field.Kelvin),
            Field
                .Measured(like, named)
                .Append(Field.Named("enthalpy", Units.Of(like)))
                .Select(sheet.Find)
                .FirstOrDefault(column => column is not null)
        );
        if (kelvins is null || values is null || (!sheet.HasCompounds && compounds.Count > 1))
        {
            throw sheet.Lacks(
                $"{Field.Kelvin.Column}; {named ?? "measured"}{(compounds.Count > 1 ? "; formula or smiles" : "")}"
            );
        }

        var points = (
            from row in sheet.Rows
            let read = sheet.Compound(row)
            let owner = read.Substance == Substance.Unspecified ? compounds[0]
            : read.Substance is { } substance
                ? compounds.Find(compound =>
                    compound.Composition.Equals(substance.Composition) && compound.Molecule == substance.Molecule
                )
            : sheet.HasCompounds && row.Cells.Length <= sheet.Header.Length ? null
            : throw new InputException($"{sheet.Name}: {read.Error}")
            where owner is not null
            let point = (X: sheet.Number(row, kelvins), Y: sheet.Number(row, values))
            where point is (not null, not null)
            group (point.X!.Value, point.Y!.Value * scale(owner)) by owner into same
            orderby compounds.IndexOf(same.Key)
            select ($"{same.Key} measured", same.ToList())
        ).ToList();
        return points.Count > 0
            ? points
            : throw new InputException($"{sheet.Name} has no measurement of {string.Join(" or ", compounds)}.");
    }
}
