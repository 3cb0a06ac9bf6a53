namespace ThermoTyped.Queries;

/// <summary>A sheet of one compound's Cp against the temperature, as a calorimeter exports it. Temperatures are in K.</summary>
internal sealed class CalorimeterReader(Substance compound, RecordList list)
{
    private const int MostPoints = 1000;
    private const int MostFitted = 60;
    private const int PointsPerMean = 8;

    // A peak this near the known melting point, as a share of it, is the melting.
    private const double NearMelting = 0.04;

    private readonly SubstanceData _known = SubstanceData.Of(compound.InState(StateOfMatter.None), Method.Recommended);

    /// <summary>The melting point, if the user has given one.</summary>
    public double? GivenMelting { get; init; }

    private double? Melting => GivenMelting ?? _known.Melting?.Kelvin;

    /// <exception cref="InputException">The sheet has no such columns, or too few rows.</exception>
    public void Read(Sheet sheet, string? measuredColumn)
    {
        var measured = new MeasuredPoints(sheet, [compound], Property.SolidHeatCapacity, measuredColumn);
        var given = measured.Of(compound);
        list.Skipped.AddRange(measured.RefusedRows.Select(row => (row.Line, "the row cannot be read")));
        if (
            given.Exists(point => point.Kelvin <= 0 || point.Value <= 0)
            || given.DistinctBy(point => point.Kelvin).Count() < 2
        )
        {
            throw new InputException(
                $"{sheet.Name} needs a positive Cp at two temperatures or more, all above 0 K. Is its unit of temperature right?"
            );
        }

        var points = Averaged([.. given.OrderBy(point => point.Kelvin)], MostPoints);
        var peaks = new Peaks(points);
        var phases = Phases(points, peaks.Find());

        // A curve that followed noise would be no truer for it, so noisy points are averaged first.
        var isNoisy = 3 * peaks.Noise > FittedPhase.UsualTolerance;
        var fitted = phases.ConvertAll(phase =>
            phase with
            {
                Points = Averaged(
                    phase.Points,
                    isNoisy ? Math.Clamp(phase.Points.Count / PointsPerMean, 2, MostFitted) : 3 * MostFitted
                ),
            }
        );
        var scatterOfMeans = 3 * peaks.Noise / Math.Sqrt(PointsPerMean);
        var pieces = FittedPhase.Fit(fitted, Math.Max(FittedPhase.UsualTolerance, scatterOfMeans));
        list.Notes.Add(
            FittedPhase.Deviation(phases, pieces)
                + (isNoisy ? $" They scatter by {peaks.Noise.Percent()}, and were averaged first." : "")
        );
        list.Notes.AddRange(
            Plausibility.Check(Property.HeatCapacityOf(phases[0].State), points[0].Cp, compound, asksEstimate: false)
                is { } doubt
                ? [doubt.Text]
                : []
        );
        list.Read(1, () =>
            new(1, compound.Name, compound.Composition, pieces) { IsAbsolute = false, Smiles = compound.Shown.Smiles }
        );
    }

    /// <summary>At most about so many points, each the mean of its neighbours. The ends of the range stay where they are.</summary>
    private static List<(double Kelvin, double Cp)> Averaged(List<(double Kelvin, double Cp)> points, int most)
    {
        var distinct = points
            .GroupBy(
                point => Math.Round(point.Kelvin, 2),
                (kelvin, same) => (Kelvin: kelvin, Cp: same.Average(point => point.Cp))
            )
            .ToList();
        if (distinct.Count <= most)
        {
            return distinct;
        }

        var means = distinct
            .Select((point, index) => (Point: point, Bin: index * most / distinct.Count))
            .GroupBy(
                entry => entry.Bin,
                (_, bin) => (Kelvin: bin.Average(entry => entry.Point.Kelvin), Cp: bin.Average(entry => entry.Point.Cp))
            )
            .ToList();
        means[0] = Extended(means[0], means[1], distinct[0].Kelvin);
        means[^1] = Extended(means[^2], means[^1], distinct[^1].Kelvin);
        return means;
    }

    private static (double Kelvin, double Cp) Extended(
        (double Kelvin, double Cp) first,
        (double Kelvin, double Cp) second,
        double kelvin
    ) => (kelvin, double.Lerp(first.Cp, second.Cp, (kelvin - first.Kelvin) / (second.Kelvin - first.Kelvin)));

    /// <summary>Each peak parts two phases, whose curves run on under it from its feet.</summary>
    private List<FittedPhase> Phases(List<(double Kelvin, double Cp)> points, List<Peak> peaks)
    {
        var melting = peaks
            .Where(peak => Math.Abs((peak.Kelvin / Melting ?? 0) - 1) < NearMelting)
            .MaxBy(peak => peak.Heat);
        var phases = new List<FittedPhase>
        {
            new(melting is null ? FirstState(points[0].Kelvin) : StateOfMatter.Solid, []),
        };
        var next = 0;
        foreach (var peak in peaks)
        {
            if (phases[^1].State != StateOfMatter.Solid)
            {
                throw new InputException(
                    $"The {phases[^1].State.Word()} has a peak at {peak.Kelvin.Text()} K, which no table can hold. Cut the sheet there."
                );
            }

            phases[^1].Points.AddRange([.. points[next..(peak.First + 1)], (peak.Kelvin, points[peak.First].Cp)]);
            var state = peak == melting ? StateOfMatter.Liquid : phases[^1].State;
            phases.Add(new(state, [(peak.Kelvin, points[peak.Last].Cp)], HeatOf(peak, points)));
            next = peak.Last;

            var what = peak == melting ? "its melting" : "a transition of the solid";
            var advice = melting is null ? " If it is the melting, give that melting point." : "";
            list.Notes.Add(
                $"The peak at {peak.Kelvin.Text()} K was taken for {what}, with a heat of {(phases[^1].EntryHeat / 1e3).Rounded(4)} kJ/mol.{advice}"
            );
        }

        phases[^1].Points.AddRange(points[next..]);
        return phases;
    }

    /// <summary>The peak's area over a step from the Cp at its cold foot to that at its hot one, so that no heat is lost.</summary>
    private static double HeatOf(Peak peak, List<(double Kelvin, double Cp)> points)
    {
        var cold = points[peak.First];
        var hot = points[peak.Last];
        var underLine = (cold.Cp + hot.Cp) * (hot.Kelvin - cold.Kelvin) / 2;
        var underStep = (cold.Cp * (peak.Kelvin - cold.Kelvin)) + (hot.Cp * (hot.Kelvin - peak.Kelvin));
        return peak.Heat + underLine - underStep;
    }

    private StateOfMatter FirstState(double kelvin)
    {
        var known = SubstanceData.Of(
            _known.Substance,
            new Conditions { MeltingPoint = GivenMelting is { } given ? Temperature.FromKelvin(given) : null },
            Method.Recommended
        );
        var stable = compound.StatedPhase == StateOfMatter.None ? known.States.Stable(kelvin) : compound.StatedPhase;
        var state = stable == StateOfMatter.None ? known.States.WithoutMeltingPoint(kelvin) : stable;
        list.Notes.AddRange(
            stable == StateOfMatter.None
                ? [$"The curve was taken for the {state.Word()}'s. Write (s), (l) or (g) behind the compound to say."]
                : []
        );
        return state;
    }
}
