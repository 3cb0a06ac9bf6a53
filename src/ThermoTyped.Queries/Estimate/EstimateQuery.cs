namespace ThermoTyped.Queries;

/// <summary>Which other methods' values to show beside each answer.</summary>
internal enum Compare
{
    None,

    /// <summary>
    /// The values of our fit and of the papers, beside each property that the user came for, if only one temperature
    /// was asked.
    /// </summary>
    Papers,

    All,
}

/// <summary>Every property of one substance that the inputs allow.</summary>
internal sealed record EstimateQuery(Substance Substance, Conditions Conditions)
{
    // As the user gave them, without the melting point that a named mixture brings.
    private readonly Conditions _given = Conditions;

    public Conditions Conditions { get; } = SubstanceData.WithStatedMelting(Conditions, Substance);

    public List<double> Kelvins { get; init; } = [Physics.StandardKelvin];

    /// <summary>The properties to estimate. If there are none, the inputs choose them.</summary>
    public List<Property> Properties { get; init; } = [];

    /// <summary>The methods to ask. If there are none, the recommended one is asked.</summary>
    public List<Method> Methods { get; init; } = [];

    public Compare Compare { get; init; }

    private bool LeavesEveryChoice => Properties.Count == 0 && Methods.Count == 0;

    private bool IsBrief => LeavesEveryChoice && Compare != Compare.All;

    /// <summary>Whether the user named no property, so that we choose the phases to show.</summary>
    private bool IsGuided => Properties.Count == 0;

    /// <summary>What is known of the substance, by the first method that has tables if any has.</summary>
    private SubstanceData Data =>
        field ??= SubstanceData.Of(
            Substance,
            Conditions,
            Methods.Find(method => method.HasTables) ?? Methods.FirstOrDefault() ?? Method.Recommended
        );

    private DefaultPhases Phases => field ??= new(Data, Conditions);

    private DefaultQuestions Defaults => field ??= new(Data, Conditions, Kelvins);

    /// <summary>
    /// Whether the conditions hold a measured enthalpy, which can be moved to 298.15 K with no compound.
    /// </summary>
    public static bool HasEnthalpy(Conditions given) =>
        (given.FusionEnthalpy ?? given.VaporizationEnthalpy ?? given.SublimationEnthalpy) is not null;

    public EstimateReport Run()
    {
        // What the user came for is wanted. Whatever else is tried is offered only if it can be had.
        var wanted = IsGuided ? [.. Property.All.Where(Defaults.IsWanted)] : Properties;
        var tried = IsGuided ? Defaults.Tried() : Properties;
        var asked = Kelvins.ToHashSet();
        var findings = tried.SelectMany(Find).OrderByDescending(finding => IsOfLeadingPhase(finding, asked)).ToList();
        if (findings.Exists(finding => finding.Estimate is not null))
        {
            findings.RemoveAll(finding =>
                !wanted.Contains(finding.Property) && (IsMereGap(finding.Refusal) || Misleads(finding))
            );
        }

        // Refusals of what the user came for say enough. Only if there are none do the others matter.
        var refused = findings.FindAll(finding => finding.Refusal is not null);
        var refusedAndWanted = refused.FindAll(finding => wanted.Contains(finding.Property));
        return new(
            Substance,
            findings,
            refusedAndWanted.Count > 0 ? refusedAndWanted : refused,
            LeavesEveryChoice ? [.. Defaults.Hints()] : []
        )
        {
            Phases = IsGuided ? PhaseRange.Of(Data.Tables) : [],
            IsBrief = IsBrief,
            ProminenceOf = ProminenceOf,
            Given = LeavesEveryChoice && Substance != Substance.Unspecified ? GivenRow.Of(_given.Given, Substance) : [],
        };
    }

    /// <summary>What every other method gives for the same question and phase.</summary>
    public List<Estimate> OtherMethods(AnsweredFinding answer)
    {
        var (finding, lead) = answer;
        var others = AskOthers(Method.All, finding).Select(other => other.Estimate!);
        return
        [
            .. others
                .Where(other => other.Phase == lead.Phase && other.Method != lead.Method)
                .DistinctBy(other => other.Method),
        ];
    }

    // A result that cannot be true is worth telling even to someone who did not ask for it.
    private static bool IsMereGap(Refusal? refusal) => refusal is { Kind: not RefusalKind.Unphysical };

    /// <summary>Whether a finding would mislead, as an estimate for the crystal of a known fluid does.</summary>
    private bool Misleads(Finding finding) =>
        IsGuided
        && Data.States.IsFluid
        && finding.Estimate is { RestsOnTable: false }
        && !finding.IsAside
        && Compare != Compare.All;

    private bool IsOfLeadingPhase(Finding finding, HashSet<double> asked)
    {
        if (!IsGuided || !finding.Property.IsHeatCapacity)
        {
            return false;
        }

        // A Cp with no temperature is for all those asked. The melt at its melting point is for none of them.
        return finding.Kelvin is { } own ? asked.Contains(own) && LeadsAt(own) : asked.All(LeadsAt);

        bool LeadsAt(double kelvin) => Data.States.Leading(kelvin) == finding.Property.State;
    }

    private IEnumerable<Finding> Find(Property property)
    {
        if (!property.VariesWithTemperature(Substance.IsOrganic) && !Phases.Tabulates(property))
        {
            // An estimated gas is at 298.15 K, whatever was asked.
            var isGasCp = property is { IsHeatCapacity: true, State: StateOfMatter.Gas };
            return FindAt(property, isGasCp ? Physics.StandardKelvin : null);
        }

        var kelvins = IsGuided ? Phases.KelvinsFor(property, Kelvins) : Kelvins;
        return kelvins.SelectMany(kelvin => FindAt(property, kelvin));
    }

    private IEnumerable<Finding> FindAt(Property property, double? kelvin)
    {
        // A method that lacks the property is asked only if the property was named too, so that it says so.
        var methods =
            Methods.Count == 0
                ? [Method.Recommended]
                : Methods.FindAll(method => Properties.Count > 0 || method.Offers(property));
        var conditions = ConditionsFor(property, kelvin ?? Physics.StandardKelvin);
        var findings = methods.ConvertAll(method => Ask(method, property, kelvin, conditions));
        if (findings.Find(finding => finding.Estimate is not null) is { Estimate: { } lead } leading)
        {
            // Unasked, a value of another phase is no comparison.
            var comparable = AskOthers(ComparedMethods(property), leading)
                .Where(other => Compare == Compare.All || other.Estimate!.Phase == lead.Phase);
            var isAside = Compare == Compare.Papers && lead.RestsOnTable;
            findings.AddRange(comparable.Select(other => other with { IsAside = isAside }));
        }

        return findings.DistinctBy(finding => finding.Estimate?.Method ?? finding.Refusal!.Message);
    }

    /// <summary>The findings of those methods that can answer the same question.</summary>
    private IEnumerable<Finding> AskOthers(IEnumerable<Method> methods, Finding question)
    {
        // The estimates of a heat of melting may use the tabulated melting point.
        var (property, kelvin, _, _) = question;
        var conditions = ConditionsFor(property, kelvin ?? Physics.StandardKelvin);
        var known = property.DerivedFromEntropy is null
            ? conditions
            : conditions with
            {
                MeltingPoint = Data.Melting?.Temperature,
            };
        return methods
            .Select(method => Ask(method, property, kelvin, known))
            .Where(finding => finding.Estimate is not null);
    }

    private Finding Ask(Method method, Property property, double? kelvin, Conditions conditions)
    {
        Estimator.TryEstimate(property, Substance, out var estimate, out var refusal, conditions, method);
        return new(property, kelvin, estimate, refusal);
    }

    private Prominence ProminenceOf(Finding finding) =>
        IsBrief ? Phases.ProminenceOf(finding.Property, finding.Kelvin ?? Kelvins[0]) : Prominence.Usual;

    private Conditions ConditionsFor(Property property, double kelvin)
    {
        var isGuessed = IsGuided && property == Property.FusionEnthalpy && Defaults.GuessesHeatOfMelting;
        return Conditions with
        {
            Temperature = Temperature.FromKelvin(kelvin),
            EstimateMeltingPoint = Conditions.EstimateMeltingPoint || isGuessed,
        };
    }

    private IEnumerable<Method> ComparedMethods(Property property) =>
        Compare switch
        {
            Compare.All => Method.All,
            Compare.Papers
                when Methods.Count == 0 && Kelvins.Count == 1 && (!IsGuided || Defaults.IsWanted(property)) =>
            [
                Method.Fitted,
                Mostafa.Method,
                Williams.Method,
                Missenard.Method,
            ],
            _ => [],
        };
}
