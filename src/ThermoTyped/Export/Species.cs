using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>One phase of a material, with absolute H and S, and where its numbers came from. Writers add their own warnings.</summary>
internal sealed record Species(
    string Name,
    string Phase,
    ExportItem Item,
    Segment[] Segments,
    bool IsLiquid,
    double Enthalpy298,
    List<string> Sources,
    List<string> Warnings
)
{
    public double Min => Segments[0].Min;

    public double Max => Segments[^1].Max;

    public IEnumerable<string> Notes => Sources.Concat(Warnings.Select(warning => $"Warning: {warning}"));

    /// <summary>Cantera and Chemkin call tritium Tr.</summary>
    public IEnumerable<(string Element, double Count)> Atoms =>
        Item.Material.Substance.Composition.Atoms.Select(atom => atom.Element == "T" ? ("Tr", atom.Count) : atom);

    public static Result<List<Species>> Of(ExportItem item, bool needsFormation)
    {
        var plan = item.Material.Plan;
        var formation = Standard(
            plan,
            Property.FormationEnthalpy,
            needsFormation ? plan.Options.FormationEnthalpy?.JoulesPerMole : 0
        );
        var entropy = Standard(plan, Property.SolidEntropy, plan.Options.StandardEntropy?.JoulesPerMoleKelvin);
        if (
            (
                formation.Refusal
                ?? entropy.Refusal
                ?? Physics.CheckInput(item.Density ?? 1, "density")
                ?? Physics.CheckInput(item.LiquidDensity ?? 1, "liquid's density")
            ) is
            { } refusal
        )
        {
            return refusal;
        }

        // An estimate is of the crystal, even where that has melted by 298.15 K. A given value is of the phase that is stable there.
        var segments = plan.Sharp();
        var stable = new Piecewise(segments).IndexOf(Physics.StandardKelvin);
        var crystal = Math.Min(stable, plan.Stretches.FindLastIndex(stretch => !stretch.IsLiquid));
        double Offset((double Value, Estimate? Source) standard, CurveFunction function) =>
            standard.Value
            - segments[standard.Source is null ? stable : crystal].Inside(function, Physics.StandardKelvin);
        var origin = new Polynomial(
            0,
            0,
            0,
            0,
            Offset(formation.Value, CurveFunction.Enthalpy),
            Offset(entropy.Value, CurveFunction.Entropy)
        );

        var starts = Enumerable
            .Range(0, segments.Length)
            .Where(i => i == 0 || plan.Stretches[i].Latent > 0)
            .Append(segments.Length)
            .ToList();
        return starts
            .Zip(starts.Skip(1))
            .Select(
                (range, index) =>
                {
                    var (stretch, first) = (plan.Stretches[range.First], index == 0);
                    var fusion = plan.Estimates.Find(estimate => estimate.Property == Property.FusionEnthalpy);
                    var ends = new[]
                    {
                        Math.Clamp(Physics.StandardKelvin, stretch.Segment.Min, stretch.Segment.Max),
                        segments[range.Second - 1].Max,
                    };
                    var heatCapacities = ends.Select(kelvin =>
                            (Kelvin: kelvin, Estimate: stretch.Source?.Invoke(kelvin))
                        )
                        .DistinctBy(end => end.Estimate?.Value)
                        .ToList();
                    List<string> sources =
                    [
                        $"{plan.Substance}, {(stretch.IsLiquid ? "liquid" : "solid")}.",
                        .. heatCapacities.Select(end =>
                            end.Estimate is null
                                ? "Cp: given."
                                : Describe($"Cp at {end.Kelvin.Text()} K", 0, end.Estimate)
                        ),
                        .. first
                            ? Array.Empty<string>()
                            :
                            [
                                Describe(
                                    stretch.IsLiquid ? "Enthalpy of melting" : "Enthalpy of transition",
                                    stretch.Latent,
                                    stretch.IsLiquid ? fusion : null
                                ),
                            ],
                        .. needsFormation
                            ?
                            [
                                Describe(
                                    "Formation enthalpy at 298.15 K",
                                    formation.Value.Value,
                                    formation.Value.Source
                                ),
                            ]
                            : Array.Empty<string>(),
                        Describe("Entropy at 298.15 K", entropy.Value.Value, entropy.Value.Source, "J/(mol K)"),
                    ];
                    var unbounded =
                        stretch is { IsLiquid: false, Source: not null }
                        && range.Second == segments.Length
                        && plan.Options.MaxTemperature is null;
                    Estimate?[] used =
                    [
                        .. heatCapacities.Select(end => end.Estimate),
                        stretch.IsLiquid ? fusion : null,
                        first ? formation.Value.Source : null,
                        first ? entropy.Value.Source : null,
                    ];
                    return new Species(
                        new([
                            .. (item.Name ?? plan.Substance.Name).Select(c =>
                                char.IsControl(c) || char.IsWhiteSpace(c) ? '_' : c
                            ),
                        ]),
                        stretch.IsLiquid ? "(l)"
                            : first ? "(s)"
                            : $"(s{(index + 1).Text()})",
                        item,
                        [
                            .. segments[range.First..range.Second]
                                .Select(segment => segment with { Terms = segment.Terms + origin }),
                        ],
                        stretch.IsLiquid,
                        origin.H0,
                        sources,
                        [
                            .. used.SelectMany(estimate => estimate?.Warnings ?? []).Distinct(),
                            .. unbounded
                                ? [$"No melting point was given, so the solid goes on to {ends[1].Text()} K."]
                                : Array.Empty<string>(),
                        ]
                    );
                }
            )
            .ToList();
    }

    /// <summary>The same with its phase in its name, and a number if that is taken.</summary>
    public Species Named(HashSet<string> taken, Func<Species, string, string>? shorten) =>
        this with
        {
            Name = Enumerable
                .Range(1, int.MaxValue - 1)
                .Select(n => (n == 1 ? "" : $"-{n.Text()}") + Phase)
                .Select(suffix => shorten?.Invoke(this, suffix) ?? Name + suffix)
                .First(taken.Add),
        };

    public double At(CurveFunction function, double kelvin) =>
        Segments[new Piecewise(Segments).IndexOf(kelvin)].Inside(function, kelvin);

    private static Result<(double Value, Estimate? Source)> Standard(
        MaterialPlan plan,
        Property property,
        double? given
    ) =>
        given is { } value
            ? property.Admits(value)
                ? (value, null)
                : Physics.BadInput(value, property.Label)
            : !plan.Stretches[0].IsLiquid
            && Estimator.Run(property, plan.Substance, null, plan.Options.MethodFor(property))
                is { Refusal: null, Value: var estimate }
                ? (estimate.Value, estimate)
                : new Refusal(
                    RefusalKind.MissingInput,
                    $"The {property.Label.Replace("solid ", "", StringComparison.Ordinal)} of {plan.Substance} cannot be estimated. Give a measured one."
                );

    private static string Describe(string what, double given, Estimate? estimate, string unit = "J/mol") =>
        estimate is null ? $"{what}: {given.Text()} {unit}, given." : $"{what}: estimated as {estimate}.";
}
