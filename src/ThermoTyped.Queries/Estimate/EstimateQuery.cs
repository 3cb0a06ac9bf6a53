namespace ThermoTyped.Queries;

/// <summary>Which other methods' values to show beside each answer.</summary>
internal enum Compare
{
    None,

    /// <summary>
    /// The values of our fit and of the papers, beside each property that the user came for, if only one temperature
    /// was asked. They are among the details.
    /// </summary>
    Papers,

    All,
}

/// <summary>Every property of one substance that the inputs allow.</summary>
/// <param name="Substance">What is asked about.</param>
/// <param name="Given">The conditions as the user gave them.</param>
internal sealed record EstimateQuery(Substance Substance, Conditions Given)
{
    /// <summary>With the melting point that a named mixture brings.</summary>
    public Conditions Conditions => field ??= SubstanceData.WithStatedMelting(Given, Substance, Leading);

    public List<double> Kelvins { get; init; } = [Physics.StandardKelvin];

    /// <summary>The properties to estimate. If there are none, the inputs choose them.</summary>
    public List<Property> Properties { get; init; } = [];

    /// <summary>The methods to ask. If there are none, the recommended one is asked.</summary>
    public List<Method> Methods { get; init; } = [];

    public Compare Compare { get; init; }

    private bool LeavesEveryChoice => Properties.Count == 0 && Methods.Count == 0;

    private bool HasDefaultRows => LeavesEveryChoice && Compare != Compare.All;

    /// <summary>Whether the user named no property, so that we choose the phases to show.</summary>
    private bool IsGuided => Properties.Count == 0;

    /// <summary>The first method that has tables, if any has.</summary>
    private Method Leading =>
        Methods.Find(method => method.HasTables) ?? Methods.FirstOrDefault() ?? Method.Recommended;

    private SubstanceData Data => field ??= SubstanceData.Of(Substance, Conditions, Leading);

    /// <summary>The temperatures at which no one state's Cp or density is the mixture's.</summary>
    private HashSet<double> MixedKelvins => field ??= IsGuided ? [.. Kelvins.Where(Data.States.IsMixed)] : [];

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
        var wanted = IsGuided ? [.. Property.All.Where(Defaults.IsWanted), Property.MixedHeatCapacity] : Properties;
        var tried = IsGuided ? Defaults.Tried() : Properties;
        var asked = Kelvins.ToHashSet();
        var findings = tried.SelectMany(Find).OrderByDescending(finding => IsOfLeadingPhase(finding, asked)).ToList();
        findings.InsertRange(0, Kelvins.Where(MixedKelvins.Contains).SelectMany(FindMixed));
        if (findings.Exists(finding => finding.Estimate is not null))
        {
            findings.RemoveAll(finding =>
                !wanted.Contains(finding.Property) && (IsMereGap(finding.Refusal) || Misleads(finding))
            );
        }

        var leading = findings.DistinctBy(finding => (finding.Property, finding.Kelvin));
        findings.AddRange(IsGuided ? [.. leading.SelectMany(FindNumbers)] : []);
        AddSolidus(findings);

        // Refusals of what the user came for say enough. Only if there are none do the others matter.
        var refused = findings.FindAll(finding => finding.Refusal is not null);
        var refusedAndWanted = refused.FindAll(finding => wanted.Contains(finding.Property));
        var main = new MainFindings(Data, Kelvins, Defaults.IsWanted);
        return new(
            Substance,
            findings,
            refusedAndWanted.Count > 0 ? refusedAndWanted : refused,
            LeavesEveryChoice ? [.. Defaults.Hints()] : []
        )
        {
            Phases = IsGuided ? PhaseRange.Of(Data) : [],
            IsBrief = Compare == Compare.None,
            Shorten = IsGuided ? main.Among : answers => answers,
            States = main.States(),
            NamedMeltingPoint = Given.MeltingPoint is null ? Data.NamedMeltingPoint : null,
            ProminenceOf = ProminenceOf,
            Given = LeavesEveryChoice && Substance != Substance.Unspecified ? GivenRow.Of(Given.Given, Substance) : [],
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
        && Compare != Compare.All
        && (IsGuessForFluid(finding) || IsOfFrozenMixture(finding.Property));

    private bool IsGuessForFluid(Finding finding) =>
        finding is { Estimate.RestsOnTable: false, IsAside: false }
        && finding.Property != Property.GasDensity
        && !IsOfOwnLiquid(finding.Property);

    /// <summary>A mixture that holds a fluid has no crystal at 298.15 K, and no one melting.</summary>
    private bool IsOfFrozenMixture(Property property)
    {
        var isOfCrystal = property is { State: StateOfMatter.Solid, ReadsTemperature: false, IsOfStableState: false };
        return Substance.IsMixture && (isOfCrystal || property == Property.FusionEntropy);
    }

    /// <summary>A molecule's liquid is estimated as such, where an inorganic one would be taken for a melt.</summary>
    private bool IsOfOwnLiquid(Property property) =>
        Substance.IsMolecule
        && Kelvins.Exists(kelvin => Data.States.Leading(kelvin) == StateOfMatter.Liquid)
        && property.State is StateOfMatter.Liquid or StateOfMatter.None;

    private bool IsOfLeadingPhase(Finding finding, HashSet<double> asked)
    {
        if (!IsGuided || !finding.Property.IsHeatCapacity)
        {
            return false;
        }

        // A Cp with no temperature is for all those asked. The melt at its melting point is for none of them.
        return finding.Kelvin is { } own ? asked.Contains(own) && LeadsAt(own) : asked.All(LeadsAt);

        bool LeadsAt(double kelvin)
        {
            var leading = Data.States.Leading(kelvin);
            var isGuess = leading == StateOfMatter.None && Data.Method.HasTables;
            return (isGuess ? Data.States.Settled(kelvin) : leading) == finding.Property.State;
        }
    }

    private IEnumerable<Finding> Find(Property property)
    {
        var isMoved = property.ReadsTemperature && Conditions.HasPointsOf(property);
        if (!property.VariesWithTemperature(Substance.IsMolecule) && !Phases.Tabulates(property) && !isMoved)
        {
            // An estimated gas is at 298.15 K, whatever was asked.
            var isGasCp = property is { IsHeatCapacity: true, State: StateOfMatter.Gas };
            return FindAt(property, isGasCp ? Physics.StandardKelvin : null);
        }

        var kelvins = IsGuided ? Phases.KelvinsFor(property, Kelvins) : Kelvins;
        return kelvins.Where(kelvin => !MixedKelvins.Contains(kelvin)).SelectMany(kelvin => FindAt(property, kelvin));
    }

    /// <summary>Behind a mixture's liquidus. Who asks for that property alone finds the solidus among its warnings.</summary>
    private void AddSolidus(List<Finding> findings)
    {
        var place = findings.FindLastIndex(finding => finding.Estimate?.Answer.Solidus is not null);
        if (IsGuided && place >= 0)
        {
            var solidus = Property.Solidus.NewEstimate(findings[place].Estimate!.Answer.Solidus!(), Substance);
            findings.Insert(place + 1, new(Property.Solidus, Kelvin: null, solidus, Refusal: null));
        }
    }

    /// <summary>The Prandtl number and the diffusivity that follow from a conductivity.</summary>
    private IEnumerable<Finding> FindNumbers(Finding finding)
    {
        if (
            finding.Property.Dimension != Dimension.Conductivity
            || finding is not { Estimate: { } conductivity, Kelvin: { } kelvin }
        )
        {
            return [];
        }

        return TransportNumbers
            .Of(conductivity, property => Ask(Leading, property, kelvin, ConditionsFor(property, kelvin)).Estimate)
            .Select(number => new Finding(number.Property, kelvin, number, Refusal: null));
    }

    private Finding[] FindMixed(double kelvin)
    {
        var options = new MaterialOptions
        {
            MeltingPoint = Conditions.MeltingPoint,
            Extrapolate = Conditions.Extrapolate,
            Methods = Methods,
            Points = [.. Conditions.Points.Where(point => point.Property.ReadsTemperature)],
        };
        return MixedFindings.At(kelvin, Substance, options);
    }

    private IEnumerable<Finding> FindAt(Property property, double? kelvin)
    {
        // A method that lacks the property is asked only if the property was named too, so that it says so.
        var methods =
            Methods.Count == 0
                ? [Method.Recommended]
                : Methods.FindAll(method => Properties.Count > 0 || method.Offers(property));
        var conditions = ConditionsFor(property, kelvin);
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

    /// <summary>
    /// Where to ask for a value that does not vary. A liquid's is asked where it is one, or liquid nitrogen would be
    /// warned of as a gas.
    /// </summary>
    private double KelvinOfConstant(Property property)
    {
        var ofLiquid = property == Property.LiquidHeatCapacity ? Kelvins.FindAll(IsLiquidAt) : [];
        return ofLiquid is [var first, ..] ? first : Physics.StandardKelvin;

        bool IsLiquidAt(double kelvin) => Data.States.Tabulated(kelvin) == StateOfMatter.Liquid;
    }

    /// <summary>The findings of those methods that can answer the same question.</summary>
    private IEnumerable<Finding> AskOthers(IEnumerable<Method> methods, Finding question)
    {
        // A comparison shows what each method gives by itself. Its heat of melting may use the tabulated melting point.
        var (property, kelvin, _, _) = question;
        var conditions = ConditionsFor(property, kelvin) with
        {
            Points = [.. Conditions.Points.Where(point => point.Property != property)],
        };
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
        var isOfCondensed =
            property.IsHeatCapacity
            && property.State != StateOfMatter.Gas
            && Kelvins.Contains(conditions.Temperature.Kelvin);
        if (estimate is not null && isOfCondensed)
        {
            var options = new MaterialOptions { Methods = Methods };
            estimate.FurtherWarnings = Substance
                .Components.Select(part =>
                    Decomposition.WarningAt(conditions.Temperature.Kelvin, part.Substance, options)
                )
                .OfType<Warning>();
        }

        return new(property, kelvin, estimate, refusal);
    }

    private Prominence ProminenceOf(Finding finding) =>
        HasDefaultRows ? Phases.ProminenceOf(finding.Property, finding.Kelvin ?? Kelvins[0]) : Prominence.Usual;

    private Conditions ConditionsFor(Property property, double? kelvin)
    {
        var isGuessed = IsGuided && property == Property.FusionEnthalpy && Defaults.GuessesHeatOfMelting;
        return Conditions with
        {
            Temperature = Temperature.FromKelvin(kelvin ?? KelvinOfConstant(property)),
            EstimateMeltingPoint = Conditions.EstimateMeltingPoint || isGuessed,
        };
    }

    // The papers' sums know nothing of fillers or solutions.
    private bool IsWorthComparing(Property property) =>
        Defaults.IsWanted(property) && !(Substance.IsMixture && Data.Parts.HasUnlikeParts);

    private IEnumerable<Method> ComparedMethods(Property property) =>
        Compare switch
        {
            Compare.All => Method.All,
            Compare.Papers when Methods.Count == 0 && Kelvins.Count == 1 && (!IsGuided || IsWorthComparing(property)) =>
                [Method.Fitted, Mostafa.Method, Williams.Method, Missenard.Method],
            _ => [],
        };
}
