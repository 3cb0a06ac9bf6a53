using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped.Refit;

/// <summary>Sorts what is reported of a substance into the values that the table will hold. Temperatures are in K.</summary>
internal sealed class SubstanceEvidence
{
    private const double Room = Physics.StandardKelvin;

    // A label drops the reports that are further from it than this share, which are slips or of something else.
    private const double NearLabel = 0.05;

    // The share by which a heat of boiling's temperature may differ from the boiling point.
    private const double NearBoiling = 0.02;

    // The compilations give a solid's Cp at these temperatures too.
    private static readonly double[] HotKelvins = [600, 1000];

    private readonly CommonSubstance _common;

    public SubstanceEvidence(CommonSubstance common)
    {
        _common = common;
        GatherChangesOfPhase();
        foreach (var state in States)
        {
            GatherStandardValues(state);
            GatherHeatCapacity(state);
        }

        GatherDensities();
    }

    public CommonSubstance Common => _common;

    public List<Evidence> All { get; } = [];

    public Evidence? MeltingPoint { get; private set; }

    /// <summary>Where it boils, or sublimes.</summary>
    public Evidence? BoilingPoint { get; private set; }

    /// <summary>Where its solid decomposes or sublimes, by a label.</summary>
    public Evidence? Limit { get; private set; }

    public Evidence? HeatOfMelting { get; private set; }

    public Evidence? HeatOfBoiling { get; private set; }

    /// <summary>At 298.15 K.</summary>
    public Evidence? HeatOfVaporization { get; private set; }

    public Evidence? SolidDensity { get; private set; }

    public LiquidDensity? LiquidDensity { get; private set; }

    public Dictionary<StateOfMatter, Evidence?> Formation { get; } = [];

    public Dictionary<StateOfMatter, Evidence?> Entropy { get; } = [];

    /// <summary>At one temperature, as near to 298.15 K as can be.</summary>
    public Dictionary<StateOfMatter, Evidence?> HeatCapacity { get; } = [];

    /// <summary>At the hottest temperature that the compilations share, or just one opinion at 600 K.</summary>
    public Evidence? HotSolid { get; private set; }

    /// <summary>The state that is stable at 298.15 K and 1 bar.</summary>
    public StateOfMatter AtRoom
    {
        get
        {
            var isOnlyGas = _common.Phases is [{ State: Gas }] && MeltingPoint is null && BoilingPoint is null;
            if (isOnlyGas || BoilingPoint?.Value < Room)
            {
                return Gas;
            }

            var meltStart = MeltingPoint?.Value ?? _common.PhasesIn(Liquid).FirstOrDefault()?.Points.Min;
            return meltStart < Room || (meltStart == Room && MeltingPoint is null) ? Liquid : Solid;
        }
    }

    private static StateOfMatter[] States => [Solid, Liquid, Gas];

    private string Chemistry => _common.IsMolecule ? "organic" : "inorganic";

    /// <summary>A value that one source alone gives. It has an interval, and teaches nothing of others.</summary>
    public Evidence Alone(Quantity quantity, string kind, Report report) =>
        new(_common.Substance, quantity, kind, [report], preferred: null);

    private static Source? CurveSource(List<CommonPhase> phases) => phases.FirstOrDefault()?.Source;

    private Evidence? Add(Quantity quantity, string kind, List<Report> reports, Source? preferred = null)
    {
        if (reports.Count == 0)
        {
            return null;
        }

        var evidence = new Evidence(_common.Substance, quantity, kind, reports, preferred)
        {
            IsKeyValue = _common.IsKeyValue(quantity),
        };
        All.Add(evidence);
        return evidence;
    }

    private Evidence? AddLabelled(Quantity quantity, string kind, List<Report> reports, string column)
    {
        if (_common.Facts?.Number(column) is not { } label)
        {
            return Add(quantity, kind, reports);
        }

        var near = reports.Where(report => Math.Abs((report.Value / label) - 1) < NearLabel);
        return Add(quantity, kind, [new(Source.Label, label), .. near], Source.Label);
    }

    private void GatherChangesOfPhase()
    {
        var meltingPoints = _common.Reports(Quantity.MeltingPoint);
        var heats = _common.Reports(Quantity.FusionEnthalpy);
        var melting = $"melting point, {Chemistry}";

        // No inorganic boiling point has two opinions, so those share the calibration of the melting points.
        var boiling = _common.IsMolecule ? "boiling point, organic" : melting;
        BoilingPoint = AddLabelled(Quantity.BoilingPoint, boiling, _common.Reports(Quantity.BoilingPoint), "boiling_K");

        var decomposes = _common.Facts?.Number("limit_K") is not null;
        Limit = decomposes ? AddLabelled(Quantity.MeltingPoint, melting, meltingPoints, "limit_K") : null;
        if (_common.PhasesIn(Liquid) is [{ EntryEnthalpy: { } heat } melt])
        {
            MeltingPoint = Add(
                Quantity.MeltingPoint,
                melting,
                [new(melt.Source, melt.Points.Min), .. meltingPoints],
                melt.Source
            );
            HeatOfMelting = Add(
                Quantity.FusionEnthalpy,
                Kinds.HeatOfMelting,
                [new(melt.Source, heat), .. heats],
                melt.Source
            );
        }
        else if (!decomposes)
        {
            MeltingPoint = AddLabelled(Quantity.MeltingPoint, melting, meltingPoints, "melting_K");
            HeatOfMelting = MeltingPoint is null ? null : Add(Quantity.FusionEnthalpy, Kinds.HeatOfMelting, heats);
        }

        var vaporization = _common.Reports(Quantity.VaporizationEnthalpy);
        var atBoiling = vaporization.FindAll(report =>
            report.Kelvin != Room && Math.Abs((report.Kelvin / BoilingPoint?.Value ?? 0) - 1) < NearBoiling
        );
        HeatOfBoiling = AddLabelled(Quantity.VaporizationEnthalpy, Kinds.HeatOfBoiling, atBoiling, "boiling_heat");
        HeatOfVaporization = Add(
            Quantity.VaporizationEnthalpy,
            Kinds.HeatOfBoiling,
            vaporization.FindAll(report => report.Kelvin == Room)
        );
    }

    /// <summary>A crystal's value at 298.15 K is of no use for what has melted there, nor is a liquid's for a solid.</summary>
    private bool MayExistAtRoom(StateOfMatter state) =>
        state == Gas || state == AtRoom || (state == Liquid && AtRoom == Gas);

    private void GatherStandardValues(StateOfMatter state)
    {
        var source = CurveSource(_common.PhasesIn(state));
        var formation = MayExistAtRoom(state) ? _common.Reports(Quantity.FormationEnthalpy, state) : [];
        var entropy = MayExistAtRoom(state) ? _common.Reports(Quantity.Entropy, state) : [];
        var ofGas = state == Gas ? " gas" : "";
        Formation[state] = Add(
            Quantity.FormationEnthalpy,
            $"formation enthalpy, {Chemistry}{(_common.IsMolecule ? "" : ofGas)}",
            formation,
            source
        );
        Entropy[state] = Add(Quantity.Entropy, $"entropy, {Chemistry}{ofGas}", entropy, source);
    }

    private void GatherHeatCapacity(StateOfMatter state)
    {
        // A few compilations have a value in calories, or for another formula unit.
        var bounds = new PhysicalBounds(_common.Substance.Composition.Nuclides);
        var reports = _common
            .Reports(Quantity.HeatCapacity, state)
            .FindAll(report =>
                bounds.OfHeatCapacity(state, report.Value, report.Kelvin) is null || _common.PhasesIn(state).Count > 0
            );
        var phases = _common.PhasesIn(state);
        var kind = state switch
        {
            Solid => "Cp of a solid at 298 K",
            Gas => "Cp of a gas",
            _ => _common.IsMolecule || AtRoom == Liquid ? "Cp of a liquid" : "Cp of a melt",
        };
        if (phases.Count == 0)
        {
            var nearest = reports.MinBy(report => Math.Abs(report.Kelvin - Room))?.Kelvin;
            var isOfUse = state != Solid || (AtRoom == Solid && nearest == Room);
            HeatCapacity[state] = Add(
                Quantity.HeatCapacity,
                kind,
                isOfUse ? reports.FindAll(report => report.Kelvin == nearest) : []
            );
            return;
        }

        var room = Math.Clamp(Room, phases[0].Points.Min, phases[^1].Points.Max);
        if (state != Solid)
        {
            // What is reported at another temperature is carried along the curve.
            var inRange = reports.Where(report => phases[0].Covers(report.Kelvin));
            var carried = inRange.Select(report =>
                report with
                {
                    Value = report.Value * (phases[0].At(room) / phases[0].At(report.Kelvin)),
                }
            );
            HeatCapacity[state] = AddToCurve(kind, room, carried);
            return;
        }

        HeatCapacity[state] = AddToCurve(kind, room, reports.Where(report => report.Kelvin == room));
        foreach (var kelvin in HotKelvins.Where(kelvin => kelvin <= phases[^1].Points.Max))
        {
            HotSolid = AddToCurve(Kinds.HotSolid(kelvin), kelvin, reports.Where(report => report.Kelvin == kelvin));
        }

        HotSolid ??= Alone(
            Quantity.HeatCapacity,
            Kinds.HotSolid(HotKelvins[0]),
            HeatCapacity[state]!.Chosen with
            {
                Kelvin = HotKelvins[0],
            }
        );

        Evidence? AddToCurve(string ofKind, double kelvin, IEnumerable<Report> others)
        {
            var phase = phases.First(phase => phase.Covers(kelvin));
            return Add(
                Quantity.HeatCapacity,
                ofKind,
                [new(phase.Source, phase.At(kelvin), kelvin), .. others],
                phase.Source
            );
        }
    }

    private void GatherDensities()
    {
        var ofSolid = AtRoom == Solid ? _common.Reports(Quantity.Density, Solid) : [];
        SolidDensity = AddLabelled(Quantity.Density, Kinds.Density, ofSolid, "density");
        if (Refit.LiquidDensity.Of(_common.Reports(Quantity.Density, Liquid)) is { } line)
        {
            var kind = _common.IsMolecule ? "density of an organic liquid" : Kinds.Density;
            LiquidDensity = line with { AtAnchor = Add(Quantity.Density, kind, line.Reports) };
        }
    }
}

/// <summary>The kinds of value that several places name.</summary>
internal static class Kinds
{
    public const string HeatOfMelting = "heat of melting";
    public const string HeatOfBoiling = "heat of vaporization";
    public const string Density = "density of a solid or a melt";

    public static string HotSolid(double kelvin) => $"Cp of a solid at {kelvin.Text()} K";
}
