namespace ThermoTyped.Cli;

/// <summary>Every property of one substance that the inputs allow.</summary>
internal sealed class EstimateCommand : Verb
{
    private static readonly Field[] Inputs =
    [
        Field.Melting,
        Field.Boiling,
        Field.Critical,
        Field.Fusion,
        Field.Vaporization,
        Field.Sublimation,
        Field.MeasuredAt,
        Field.SolidCp,
        Field.LiquidCp,
        Field.Symmetry,
        Field.Flexibility,
    ];

    private readonly Func<ParseResult, List<Substance>> _compounds;
    private readonly Func<ParseResult, string[]?> _temperatures,
        _properties;
    private readonly Func<ParseResult, Conditions> _conditions;
    private readonly Func<ParseResult, List<Method>> _methods;
    private readonly Func<ParseResult, string> _format;
    private readonly Func<ParseResult, string?> _output;
    private readonly Func<ParseResult, bool> _compare,
        _explain;

    public EstimateCommand()
        : base(
            "estimate",
            "Prints every property of a compound that the inputs allow. Bare numbers are K, J/mol and J/(mol K).",
            "NaNO3 --temperature 500 --melting-point 580",
            "Fe2O3 --temperature 300:900:100 --format csv",
            "--smiles CCO --temperature 25C",
            "--mix \"NaNO3:60 KNO3:40\" --by mass --melting-point 222C",
            "SiCl4 --boiling-point 331",
            "--smiles c1ccc2ccccc2c1 --melting-point 353 --fusion-enthalpy 19kJ/mol --compare"
        )
    {
        _compounds = AddCompounds();
        _temperatures = Add<string[]>(
            "--temperature",
            "One (500, 227C, 440F), several (\"300 400\") or a range (300:600:50) [default: 298.15]",
            "T"
        );
        _conditions = AddConditions();
        _properties = Add<string[]>("--property", $"Only these: {string.Join(", ", Property.All)}", "name");
        _methods = AddMethods();
        _compare = Add<bool>("--compare", "Show every method that answers, side by side");
        _explain = Add<bool>("--explain", "Show the terms that add up to each value");
        _format = AddChoice("--format", "How to print", "text", "json", "csv");
        _output = AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (conditions, methods, format) = (_conditions(parsed), _methods(parsed), _format(parsed));
        var kelvins = Read("--temperature", () =>
            (_temperatures(parsed) ?? [])
                .SelectMany(Units.Temperatures)
                .DefaultIfEmpty(Temperature.Standard.Kelvin)
                .ToList()
        );
        var named = (_properties(parsed) ?? [])
            .Select(name => Choose("--property", name, Property.All, property => property.Name))
            .ToList();
        var substance = _compounds(parsed) switch
        {
            [var only] => only,
            []
                when (conditions.FusionEnthalpy ?? conditions.VaporizationEnthalpy ?? conditions.SublimationEnthalpy)
                    is not null => Substance.Unspecified,
            _ => throw new UsageException(
                "Give one compound: a formula (in quotes if it has spaces), --smiles, --groups or --mix. See thermotyped estimate --help."
            ),
        };

        // Text has room to show the papers' values beside the recommended one.
        var beside =
            _compare(parsed) ? Method.All
            : format == "text" && methods.Count == 0 && kelvins.Count == 1
                ? [Mostafa.Method, Williams.Method, Missenard.Method]
            : [];
        var asked =
            named.Count > 0
                ? named
                : Property.All.Where(property => IsAskedFor(property, substance, conditions, kelvins)).ToList();
        var findings = (
            named.Count > 0
                ? named
                : Property.All.Where(property => asked.Contains(property) || Field.Of(property).Required.Length == 0)
        )
            .SelectMany(property => Find(property, substance, conditions, kelvins, methods, beside, named.Count > 0))
            .ToList();
        var answered = findings.Exists(finding => finding.Estimate is not null);
        findings.RemoveAll(finding =>
            answered
            && finding.Refusal is not null
            && !asked.Contains(finding.Property)
            && finding.Refusal.Kind != RefusalKind.Unphysical
        );

        var report = new EstimateReport(
            substance,
            findings,
            named.Count > 0 || methods.Count > 0 ? [] : [.. Hints(substance, conditions)]
        );

        // Refusals of what the user came for say enough. Only if there are none do the others matter.
        var refused = findings.FindAll(finding => finding.Refusal is not null);
        var pressing = refused.FindAll(finding => asked.Contains(finding.Property));
        var refusals = (pressing.Count > 0 ? pressing : refused)
            .DistinctBy(finding => finding.Refusal!.Message)
            .Take(10)
            .ToList();

        // A partial answer may be shown, but does not replace a file or follow a number that was no good.
        var showsPart =
            _output(parsed) is null
            && refusals.TrueForAll(finding => finding.Refusal!.Kind != RefusalKind.InvalidValue);
        if (answered && (refusals.Count == 0 || showsPart))
        {
            terminal.Write(
                _output(parsed),
                format switch
                {
                    "json" => writer => report.WriteJson(writer, _explain(parsed)),
                    "csv" => report.WriteCsv,
                    _ => writer => report.WriteText(writer, _explain(parsed)),
                }
            );
        }

        refusals.ForEach(finding =>
            terminal.Report(answered ? $"{finding.Label}: {finding.Refusal!.Message}" : finding.Refusal!.Message)
        );
        return findings.Count == 0
                ? throw new UsageException(
                    $"{methods[0]} estimates only {string.Join(", ", methods[0].Properties)}. Give the inputs of one; see thermotyped estimate --help."
                )
            : refusals.Count == 0 ? Tool.Done
            : Tool.Refused;
    }

    /// <summary>Whether the inputs show that the user came for this property, so that a refusal of it is an error.</summary>
    private static bool IsAskedFor(Property property, Substance substance, Conditions given, List<double> kelvins)
    {
        var forHeatCapacity =
            kelvins is not [298.15]
            || (
                given.BoilingPoint is null
                && (given.FusionEnthalpy ?? given.VaporizationEnthalpy ?? given.SublimationEnthalpy) is null
            );
        return property.Name switch
        {
            "solid-cp" => forHeatCapacity && !substance.IsOrganic,
            "liquid-cp" => forHeatCapacity && (substance.IsOrganic || given.MeltingPoint is not null),
            "fusion-enthalpy" => given is { MeltingPoint: not null, FusionEnthalpy: null },
            "gas-cp" or "gas-entropy" => given.BoilingPoint is not null,
            "fusion-enthalpy-298" => given.FusionEnthalpy is not null,
            "vaporization-enthalpy-298" => given.VaporizationEnthalpy is not null,
            "sublimation-enthalpy-298" => given
                is { SublimationEnthalpy: not null }
                    or { FusionEnthalpy: not null, VaporizationEnthalpy: not null },
            _ => false,
        };
    }

    private static IEnumerable<Finding> Find(
        Property property,
        Substance substance,
        Conditions conditions,
        List<double> kelvins,
        List<Method> methods,
        IEnumerable<Method> beside,
        bool named
    )
    {
        var solid = property == Property.SolidHeatCapacity;
        var varies = solid || (property == Property.LiquidHeatCapacity && substance.IsOrganic);
        var chosen =
            methods.Count == 0
                ? [Method.Recommended]
                : methods.FindAll(method => named || method.Properties.Contains(property));
        foreach (var kelvin in varies ? kelvins.Cast<double?>() : [null])
        {
            // A solid's Cp above its melting point is shown only to those who ask for it by name.
            var at = conditions with { Temperature = Temperature.FromKelvin(kelvin ?? Temperature.Standard.Kelvin) };
            if (
                solid
                && !named
                && methods.Count == 0
                && at.Temperature > at.MeltingPoint
                && at.MeltingPoint?.Kelvin > 0
            )
            {
                continue;
            }

            Finding Ask(Method method) =>
                Estimator.TryEstimate(property, substance, out var estimate, out var refusal, at, method)
                    ? new(property, kelvin, estimate, null)
                    : new(property, kelvin, null, refusal);
            var first = chosen.ConvertAll(Ask);
            var others = first.Exists(finding => finding.Estimate is not null)
                ? beside.Select(Ask).Where(finding => finding.Estimate is not null)
                : [];
            foreach (
                var finding in first
                    .Concat(others)
                    .DistinctBy(finding => finding.Estimate?.Method ?? finding.Refusal!.Message)
            )
            {
                yield return finding;
            }
        }
    }

    private static IEnumerable<string> Hints(Substance substance, Conditions given)
    {
        if (given.MeltingPoint is null && substance != Substance.Unspecified)
        {
            yield return "--melting-point gives the enthalpy of melting.";
        }

        if (
            given.BoilingPoint is null
            && substance.Components.Count == 1
            && Stolevik.TryHeatCapacity(substance.Composition, Temperature.Standard, out _, out _)
        )
        {
            yield return "--boiling-point gives the entropy and Cp of the gas.";
        }

        if (substance.IsOrganic && (given.FusionEnthalpy is null || given.VaporizationEnthalpy is null))
        {
            yield return "--melting-point with --fusion-enthalpy gives the fusion enthalpy at 298.15 K; add --vaporization-enthalpy for sublimation.";
        }
    }

    private Func<ParseResult, Conditions> AddConditions()
    {
        var inputs = Inputs.Select(field => (field.Apply, Value: Add(field))).ToList();
        var (transitions, defaults) = (AddTransitions(), AddDefaults());
        var antoine = Add<string>(
            "--antoine",
            "Constants of log p = A - B/(T + C), for the vaporization enthalpy at --measured-at: \"A B C log10|ln K|C\". The unit of p does not matter",
            "constants"
        );
        return parsed =>
        {
            var given = inputs.Aggregate(defaults(parsed) with { Transitions = transitions(parsed) }, (sum, input) =>
                input.Value(parsed) is { } value ? input.Apply!(sum, value) : sum
            );
            return antoine(parsed) is not { } text ? given
                : given.VaporizationEnthalpy is null
                    ? given with
                    {
                        VaporizationEnthalpy = Chickos.VaporizationEnthalpy(
                            Read("--antoine", () => ReadAntoine(text)),
                            given.MeasuredAt
                        ),
                    }
                : throw new UsageException("Give --antoine or --vaporization-enthalpy, not both.");
        };
    }

    private static Antoine ReadAntoine(string text) =>
        text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries)
            is [var a, var b, var c, var log and ("log10" or "ln"), var scale and ("K" or "C" or "°C")]
            ? new(
                Units.None.Read(a),
                Units.None.Read(b),
                Units.None.Read(c),
                log == "ln" ? AntoineLog.Natural : AntoineLog.Base10,
                scale == "K" ? AntoineScale.Kelvin : AntoineScale.Celsius
            )
            : throw new InputException(
                "give A, B, C, the logarithm and the unit of T, as in \"4.018 1203.8 -53.2 log10 K\"."
            );
}
