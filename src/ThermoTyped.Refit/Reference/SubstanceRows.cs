using static ThermoTyped.Chemistry.StateOfMatter;
using static ThermoTyped.Chemistry.TabulatedColumns;

namespace ThermoTyped.Refit;

/// <summary>The rows of the reference table for one substance, each as its cells by column.</summary>
internal sealed class SubstanceRows(SubstanceEvidence evidence, IntervalModel intervals)
{
    private const double Room = Physics.StandardKelvin;

    // Our curve may miss its compilation's by this share, away from room temperature.
    private const double Misfit = 0.01;

    private const double LargestCpError = 0.5;

    // A heat of transition has no second opinion. It is taken to be half as sure as a heat of melting with none.
    private const double TransitionOverMelting = 2;

    // The share by which another source's melting point may differ and still confirm a melt, and by which a heat of
    // boiling may differ from T times the entropy of boiling.
    private const double Agreement = 0.03;

    // A vapour whose heat of boiling is less than this share of the gap between the formation enthalpies pairs up.
    private const double PairedVapour = 0.8;

    // A curve that stops this many K short of a change of phase, which is from another source, is taken up to it.
    private const double SmallGap = 3;

    private const string Unconfirmed =
        "No second source confirms this melt. It may be the compilers' estimate or exist only under pressure.";

    private const string MayDecompose =
        "No heat of melting is reported, so the compound may decompose here and not melt.";

    private const string Pairs =
        "The real vapour pairs up near its boiling point. These values are of single molecules.";

    private const string Splits = "The real vapour splits into smaller molecules. These values are of whole ones.";

    private CommonSubstance Common => evidence.Common;

    public IEnumerable<Row> All() => [.. Rows(Solid), .. Rows(Liquid), .. Rows(Gas)];

    private IEnumerable<Row> Rows(StateOfMatter state)
    {
        var phases = Common.PhasesIn(state);
        var rows = phases.ConvertAll(CurveRows);
        if (rows.Count == 0)
        {
            rows.Add([PointRow(state)]);
        }

        // What holds for a whole phase stands on its first row.
        var atRoom = rows[Math.Max(0, phases.FindIndex(phase => phase.Covers(Room)))][0];
        AddStandardValues(atRoom, state);
        Action<Row> addOwn = state switch
        {
            Solid => row => AddSolid(row, rows[^1][0]),
            Liquid => AddLiquid,
            _ => AddGas,
        };
        addOwn(atRoom);
        return rows.SelectMany(ofPhase => ofPhase).Where(row => !row.IsEmpty).Select(row => row.In(state));
    }

    private List<Row> CurveRows(CommonPhase phase)
    {
        var rows = phase.Pieces.ConvertAll(piece => Row.Of(piece));
        CloseGaps(phase, rows);
        var first = rows[0];
        first[Phase] = phase.Names;
        first.Sources[TabulatedValue.HeatCapacity] = phase.Source;
        first.SetShare(
            TabulatedValue.HeatCapacity,
            ErrorOfCp(phase, Math.Clamp(Room, phase.Points.Min, phase.Points.Max))
        );
        first.SetShare(TabulatedValue.HotHeatCapacity, Interval.Together(ErrorOfCp(phase, phase.Points.Max), Misfit));
        if (phase is { State: Solid, EntryEnthalpy: { } heat })
        {
            var alone = evidence.Alone(Quantity.FusionEnthalpy, Kinds.HeatOfMelting, new(phase.Source, 1));
            first.Set(
                TabulatedValue.EntryEnthalpy,
                heat,
                heat * Math.Min(0.9, TransitionOverMelting * intervals.ErrorOf(alone))
            );
        }

        if (phase.Labelled?.Number(Density) is { } density)
        {
            var labelled = new Evidence(
                Common.Substance,
                Quantity.Density,
                Kinds.Density,
                [new(Source.Label, density)],
                null
            )
            {
                IsKeyValue = Common.IsKeyValue(Quantity.Density),
            };
            Set(first, TabulatedValue.Density, labelled);
        }

        return rows;
    }

    private void CloseGaps(CommonPhase phase, List<Row> rows)
    {
        var min = phase.Points.Min;
        var max = phase.Points.Max;
        if (phase.State == Liquid && min - evidence.MeltingPoint?.Value is > 0 and <= SmallGap)
        {
            rows[0][From] = Row.Cell(evidence.MeltingPoint!.Value, "0.###");
        }

        var isLast = phase == Common.Phases.FindLast(other => other.State != Gas);
        var next = phase.State == Solid ? evidence.MeltingPoint : evidence.BoilingPoint;
        if (isLast && next?.Value - max is > 0 and <= SmallGap)
        {
            rows[^1][To] = Row.Cell(next!.Value, "0.###");
        }
    }

    private Row PointRow(StateOfMatter state)
    {
        if (evidence.HeatCapacity[state] is not { Chosen: var point } cp)
        {
            return new();
        }

        var row = Row.Of(new(point.Kelvin, point.Kelvin, [point.Value]));
        row.SetShare(TabulatedValue.HeatCapacity, ShareOf(cp));
        row.Sources[TabulatedValue.HeatCapacity] = point.Source;
        return row;
    }

    /// <summary>As a share. A solid's grows in a straight line, from room temperature through a hot point.</summary>
    private double ErrorOfCp(CommonPhase phase, double kelvin)
    {
        var atRoom = ShareOf(evidence.HeatCapacity[phase.State]!);
        if (phase.State != Solid)
        {
            return Math.Min(atRoom, LargestCpError);
        }

        var hot = evidence.HotSolid!;
        var slope = Math.Max(0, ShareOf(hot) - atRoom) / (hot.Chosen.Kelvin - Room);
        return Math.Min(atRoom + (slope * Math.Abs(kelvin - Room)), LargestCpError);
    }

    private double ShareOf(Evidence value) => intervals.ErrorOf(value) / value.Value;

    private void Set(Row row, TabulatedValue column, Evidence? value)
    {
        if (value is not null)
        {
            row.Set(column, value.Value, intervals.ErrorOf(value));
            row.Sources[column] = value.Chosen.Source;
        }
    }

    private void AddStandardValues(Row row, StateOfMatter state)
    {
        Set(row, TabulatedValue.Entropy, evidence.Entropy[state]);

        // One compilation's polynomials leave a joule or so where an element is zero by definition.
        if (Common.IsElement && evidence.Formation[state]?.Value is >= -1 and <= 1)
        {
            row.Set(TabulatedValue.FormationEnthalpy, 0, error: 0);
            return;
        }

        Set(row, TabulatedValue.FormationEnthalpy, evidence.Formation[state]);
    }

    private void AddSolid(Row atRoom, Row hottest)
    {
        Set(atRoom, TabulatedValue.Density, evidence.SolidDensity);
        Set(hottest, TabulatedValue.StableTo, evidence.Limit);
    }

    private void AddLiquid(Row row)
    {
        Set(row, TabulatedValue.EntryTemperature, evidence.MeltingPoint);
        Set(row, TabulatedValue.EntryEnthalpy, evidence.HeatOfMelting);
        Set(row, TabulatedValue.VaporizationEnthalpy, evidence.HeatOfVaporization);
        row[WarningColumn] = WarningOfMelt();
        if (evidence.LiquidDensity is { AtAnchor: { } density } line)
        {
            row.Set(TabulatedValue.Density, density.Value, Interval.Together(intervals.ErrorOf(density), line.Misfit));
            row.Sources[TabulatedValue.Density] = density.Chosen.Source;
            row[DensityKelvin] = Row.Cell(line.Anchor);
            row[DensitySlope] = Row.Cell(Common.Facts?.Number("melt_slope") ?? line.Slope, "0.####");
        }

        var lacksFormation = evidence.AtRoom == Liquid && evidence.Formation[Liquid] is null;
        if (lacksFormation && evidence.Formation[Gas] is { } gas && evidence.HeatOfVaporization is { } heat)
        {
            row.Set(
                TabulatedValue.FormationEnthalpy,
                gas.Value - heat.Value,
                Interval.Together(intervals.ErrorOf(gas), intervals.ErrorOf(heat))
            );
            row.Sources[TabulatedValue.FormationEnthalpy] = gas.Chosen.Source;
        }
    }

    private string WarningOfMelt()
    {
        if (evidence.MeltingPoint is not { } melting || Common.IsElement || evidence.BoilingPoint is not null)
        {
            return "";
        }

        if (evidence.HeatOfMelting is null)
        {
            return Common.PhasesIn(Liquid).Count == 0 && evidence.AtRoom == Solid ? MayDecompose : "";
        }

        var isConfirmed = evidence.Limit is null && melting.Rivals.Any(rival => melting.DistanceOf(rival) < Agreement);
        return isConfirmed || Common.IsMolecule || Common.PhasesIn(Liquid).Count == 0 ? "" : Unconfirmed;
    }

    private void AddGas(Row row)
    {
        Set(row, TabulatedValue.EntryTemperature, evidence.BoilingPoint);
        Set(row, TabulatedValue.EntryEnthalpy, evidence.HeatOfBoiling);
        if (evidence.HeatOfBoiling is null && HeatOfBoilingFromCurves() is var (heat, error))
        {
            row.Set(TabulatedValue.EntryEnthalpy, heat, error);
        }

        var gap = evidence.Formation[Gas]?.Value - evidence.Formation[Liquid]?.Value;
        var isShownToPair = evidence.HeatOfVaporization?.Value < PairedVapour * gap;
        var labelled = Common.Facts?["vapour"] switch
        {
            "pairs" => Pairs,
            "splits" => Splits,
            _ => "",
        };
        row[WarningColumn] = isShownToPair ? Pairs : labelled;
    }

    /// <summary>
    /// The gap between the enthalpies of the liquid, or of a solid that sublimes, and the gas. Null unless their Gibbs
    /// energies meet at the boiling point, as they do not where the vapour is other than its formula says.
    /// </summary>
    private (double Heat, double Error)? HeatOfBoilingFromCurves()
    {
        var hasCurves =
            Common.Phases is [.., var hottest, { State: Gas }]
            && hottest.Points.Max >= evidence.BoilingPoint?.Value - 1;
        if (!hasCurves || evidence is not { BoilingPoint.Value: > Room and var kelvin, AtRoom: var condensed })
        {
            return null;
        }

        Evidence?[] standards =
        [
            evidence.Formation[Gas],
            evidence.Formation[condensed],
            evidence.Entropy[Gas],
            evidence.Entropy[condensed],
        ];
        if (standards is not [{ } ofGas, { } ofCondensed, { } entropyOfGas, { } entropyOfCondensed])
        {
            return null;
        }

        var heat = ofGas.Value - ofCondensed.Value;
        var entropy = entropyOfGas.Value - entropyOfCondensed.Value;
        foreach (var phase in Common.Phases)
        {
            var rise = phase.Rise(Room, kelvin);
            var latent = phase.Points.Min > Room && phase.Points.Min < kelvin ? phase.EntryEnthalpy ?? 0 : 0;
            var sign = phase.State == Gas ? 1 : -1;
            heat += sign * (rise.Enthalpy + latent);
            entropy += sign * (rise.Entropy + (latent / phase.Points.Min));
        }

        var mismatch = Math.Abs(heat - (kelvin * entropy));
        var ofFormation = Interval.Together(
            intervals.ErrorOf(ofGas),
            Common.IsElement ? 0 : intervals.ErrorOf(ofCondensed)
        );
        return mismatch < Agreement * heat ? (Math.Round(heat), Math.Min(mismatch + ofFormation, heat / 2)) : null;
    }
}
