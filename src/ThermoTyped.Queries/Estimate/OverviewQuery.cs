namespace ThermoTyped.Queries;

/// <summary>One property of an overview.</summary>
/// <param name="Label">The property, with its temperature if that matters.</param>
/// <param name="Value">The one value to go by.</param>
/// <param name="Warnings">Those of that value.</param>
internal sealed record OverviewRow(string Label, Estimate Value, List<string> Warnings)
{
    /// <summary>
    /// Whether a method's terms stand behind it. None do if it was given, or follows from a given value.
    /// </summary>
    public bool HasWorkings { get; init; }

    /// <summary>What other methods give. They are asked only when this is read.</summary>
    public Lazy<List<Estimate>> Others { get; init; } = new([]);
}

/// <summary>An overview of one compound.</summary>
/// <param name="Rows">One for each property.</param>
/// <param name="SharedWarnings">Those of every value per mole. They are said once, and in no row.</param>
/// <param name="Errors">Why rows that the user came for are missing.</param>
internal sealed record OverviewReport(List<OverviewRow> Rows, List<string> SharedWarnings, List<string> Errors)
{
    /// <summary>The tabulated phases, from cold to hot.</summary>
    public List<PhaseRange> Phases { get; init; } = [];

    /// <summary>As in "solid at 298.15 K".</summary>
    public List<string> States { get; init; } = [];

    /// <summary>What the errors tell the user to ask about instead.</summary>
    public List<string> Choices { get; init; } = [];
}

/// <summary>
/// One value for each property of a compound: what the user gave, or else what an <see cref="EstimateQuery"/> leads
/// with.
/// </summary>
internal sealed class OverviewQuery(GivenCompound compound, double kelvin, MaterialOptions options)
{
    private readonly Substance _substance = compound.Substance;
    private readonly FieldValues _given = compound.Values.For(compound.Substance);

    /// <exception cref="RefusalException">A value that was given cannot be true.</exception>
    public OverviewReport Run(Phrasing phrasing)
    {
        var given = GivenRow.Of(_given.Measured, _substance).ConvertAll(RowOf);
        var query = new EstimateQuery(_substance, ReadConditions())
        {
            Kelvins = [kelvin],
            Methods = [.. options.Methods],
        };
        var report = query.Run();
        var estimated = report.ForPeople.Select(answer => RowOf(answer, query));

        var replaced = given.Select(row => row.Value.Property).ToHashSet();
        if (replaced.Contains(Property.FusionEnthalpy))
        {
            replaced.Add(Property.FusionEntropy);
        }

        var rows = estimated.Where(row => !replaced.Contains(row.Value.Property)).Concat(given).ToList();
        var errors = report.Errors(phrasing).ToList();
        if (NeedsScaledSolid(report))
        {
            var scaled = ScaledSolid();
            if (scaled.TryGet(out var row, out var refusal))
            {
                rows.Insert(0, row);
            }
            else
            {
                errors.Add(phrasing.Say(refusal));
            }
        }

        // The heat capacity that the report leads with stays first, whoever gave it.
        var lead = report.ForPeople.FirstOrDefault()?.Finding.Property;
        var ordered = rows.OrderBy(row => row.Value.Property == lead ? -1 : Rank(row.Value.Property));
        var shared = SharedWarnings(rows);
        return new([.. ordered.Select(row => row with { Warnings = [.. row.Warnings.Except(shared)] })], shared, errors)
        {
            Phases = report.Phases,
            States = [.. report.States],
            Choices = [.. report.Choices],
        };
    }

    private static int Rank(Property property) =>
        property.IsHeatCapacity ? 0 : 1 + Property.All.TakeWhile(other => other != property).Count();

    private static List<string> SharedWarnings(List<OverviewRow> rows)
    {
        var perMole = rows.FindAll(row => row.Value.Property.IsPerMole);
        var counts = perMole.SelectMany(row => row.Warnings).CountBy(warning => warning);
        return [.. counts.Where(count => count.Value > 2 && count.Value == perMole.Count).Select(count => count.Key)];
    }

    private Conditions ReadConditions()
    {
        var conditions = new Conditions { Extrapolate = options.Extrapolate, Points = _given.PointsFor(_substance) };
        Field[] inputs =
        [
            Field.MeltingPoint,
            Field.BoilingPoint,
            Field.SolidHeatCapacity,
            Field.LiquidHeatCapacity,
            .. Field.Transport,
        ];
        foreach (var field in inputs.Where(field => _given[field].Points is null))
        {
            conditions = _given[field].ApplyTo(conditions, field);
        }

        // Only a molecule's heat of melting leads to other properties.
        var leadsOn = _substance.IsMolecule && (conditions.MeltingPoint is not null || conditions.EstimateMeltingPoint);
        return leadsOn ? _given[Field.FusionEnthalpy].ApplyTo(conditions, Field.FusionEnthalpy) : conditions;
    }

    private OverviewRow RowOf(AnsweredFinding answer, EstimateQuery query)
    {
        // How the text was read concerns the compound, and not one value.
        var warnings = answer.Estimate.TypedWarnings.Except(_substance.ReadingWarnings).Texts();
        var pressure = answer.Finding.Property == Property.GasEntropy ? " and 1 atm" : "";
        return new(answer.Finding.Label + pressure, answer.Estimate, [.. warnings])
        {
            HasWorkings = true,
            Others = new(() => query.OtherMethods(answer)),
        };
    }

    private static OverviewRow RowOf(GivenRow given)
    {
        var value = given.Value;
        if (!value.Property.Errors.Admits(value.Value))
        {
            Refusal.ThrowIfAny(Physics.BadInput(value.Value, value.Property.Label));
        }

        return new(given.Label, value, given.Warning is { } warning ? [warning.Text] : []);
    }

    private bool NeedsScaledSolid(EstimateReport report) =>
        _given[Field.SolidHeatCapacity].Number is not null
        && Math.Abs(kelvin - Physics.StandardKelvin) > 1e-6
        && report.ForPeople.Exists(answer => answer.Finding.Property == Property.SolidHeatCapacity);

    /// <summary>The given Cp of the solid, taken to the temperature that was asked.</summary>
    private Result<OverviewRow> ScaledSolid()
    {
        var onlySolid = new GivenHeatCapacities(_substance, options).With(
            _given[Field.SolidHeatCapacity].Number,
            liquid: null
        );
        var curve = onlySolid.Solid!.Value;
        var min = curve.MinTemperature.Kelvin;
        var max = curve.MaxTemperature.Kelvin;
        if (kelvin < min || kelvin > max)
        {
            return new Refusal(
                RefusalKind.OutOfRange,
                $"The solid's Cp that was given serves only from {min.Text()} to {max.Text()} K."
            );
        }

        var value = curve.HeatCapacity(Temperature.FromKelvin(kelvin)).JoulesPerMoleKelvin;
        return new OverviewRow(
            Finding.LabelOf(Property.SolidHeatCapacity, kelvin),
            Property.SolidHeatCapacity.NewEstimate(new(value, Split: null, []), _substance),
            [.. onlySolid.Warnings.Texts()]
        );
    }
}
