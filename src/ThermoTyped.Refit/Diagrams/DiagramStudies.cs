using MathNet.Numerics.Statistics;
using ThermoTyped.Tables;

namespace ThermoTyped.Refit;

/// <summary>Makes the tables of interactions in melts, calibrates their intervals, and reports the errors on what was not fitted.</summary>
internal sealed class DiagramStudies(MeasuredFolder folder)
{
    // The shares that the intervals are made to hold. Some points of a liquidus contradict the eutectic on record.
    private const double OfEutectics = 0.93;
    private const double OfLiquidus = 0.9;

    private const int MostSteps = 128;

    // The shares of a temperature by which reports of one eutectic differ, and by which a pair that hardly mixes is missed.
    // They are model-labelled judgements.
    private const double Reports = 0.015;
    private const double Floor = 0.03;

    // A miss in the level counts as what a step of this many kJ does to the eutectic, and at least this many K per kJ.
    private const double StepOfLevel = 25;
    private const double LeastSlope = 0.5;

    // The weight of a pair with an estimated melting point.
    private const double OfEstimated = 0.5;

    // Rows of three salts that lie within this many K of their lowest are reports of one eutectic. It has some of each salt.
    private const double SameEutectic = 15;
    private const double LeastShare = 0.03;

    private readonly List<MeltingRow> _rows = MeltingRow.ReadAll(folder);
    private readonly SortedDictionary<string, MeasuredInteractionRow> _measured = new(StringComparer.Ordinal);
    private readonly OrderedDictionary<string, double> _errors = new()
    {
        ["measured"] = Reports,
        ["floor"] = Floor,
        ["scale"] = 1,
        ["shape"] = 0,
        ["compounds"] = 0,
        ["triple"] = 0,
    };
    private readonly List<string> _table =
    [
        "| Measurements | Basis | Systems | Coverage | Mean, K | Median, K | Bias, K | Interval holds | Composition, mean and median in mol % |",
        "|---|---|--:|--:|--:|--:|--:|--:|--:|",
    ];

    public List<WrittenFile> Run()
    {
        var pairs = _rows
            .Where(row => row is { Count: 2, IsEutectic: true })
            .GroupBy(row => row.System)
            .Select(same => same.MinBy(row => row.Kelvin)!)
            .Where(row => row.MayBeLowest)
            .ToList();
        var fit = UnseenPairs(pairs);
        Reproduce(pairs, _ => []);

        // No triple is stored yet, so these are as a user gets them for three salts that nobody has measured.
        var ofPairs = new Interactions(fit.Model, _measured.GetValueOrDefault, ErrorOf);
        var liquidus = _rows.FindAll(row => row is { IsEutectic: false, Count: 2, IsCovered: true });
        var several = _rows.FindAll(row => row.Count > 2);
        var triples = EutecticsOfThree(several, ofPairs);
        var byCompounds = liquidus.ToLookup(row => ofPairs.Pair(row.Salts[0], row.Salts[1]).ChanceOfCompounds > 0);
        var ofPlain = Calibrated("shape", step: 0.005, [.. byCompounds[false]], row => Liquidus(row, ofPairs));
        var ofCompounds = Calibrated("compounds", step: 0.005, [.. byCompounds[true]], row => Liquidus(row, ofPairs));
        var ofTriples = Calibrated("triple", step: 1, triples, row => Lowest(row, ofPairs));
        _errors["mean-liquidus"] = Report("liquidus of two salts", "eutectic alone fitted", ofPlain);
        _errors["mean-compounds"] = Report("the same, where compounds may form", "eutectic alone fitted", ofCompounds);
        _errors["mean-liquidus-of-several"] = Report(
            "liquidus of three or four salts, mostly reactor fluorides",
            "pairs alone fitted",
            several.ConvertAll(row => Liquidus(row, ofPairs))
        );
        _errors["mean-several"] = Report("lowest eutectic of three salts", "pairs alone fitted", ofTriples);
        triples.ForEach(row => CorrectPredictedPairs(row, ofPairs));
        Reproduce(triples, row => ofPairs.Among(row.Salts).FindAll(affinity => affinity.Members.Length == 2));

        var terms = fit.Rows.Select(row => $"{row.Key},{row.Value.Coefficient.Fixed(3)},{row.Value.Spread.Fixed(3)}");
        var measured = _measured.Values.Select(row =>
            $"{row.Salts},{row.Level.Fixed(2)},{row.FirstTilt.Fixed(2)},{row.SecondTilt.Fixed(2)},{row.ShareMiss.Fixed(2)},{row.Direct.Fixed(0)}"
        );
        return
        [
            Table("interaction", "term,coefficient,spread", terms),
            Table("measured", "salts,level,first_tilt,second_tilt,share_miss,direct", measured),
            Table("errors", "error,value", _errors.Select(error => $"{error.Key},{error.Value.Text("0.###")}")),
            WrittenFile.WithTable("docs/eutectics.md", _table),
        ];
    }

    private static WrittenFile Table(string name, string header, IEnumerable<string> lines) =>
        new(
            $"tables/melting/{name}.csv",
            $"# Written by src/ThermoTyped.Refit. docs/eutectics.md explains it, and credits the compilations behind it.\n{header}\n{string.Join("\n", lines)}\n"
        );

    /// <summary>Weighted so that its misses are in K.</summary>
    private static TermSample SampleOf(MeltingRow row, Interactions interactions)
    {
        var fit = new AffinityFit(row, []);
        var level = fit.Level();
        var slope = (fit.Lowest(level).Kelvin - fit.Lowest(level - StepOfLevel).Kelvin) / StepOfLevel;
        var weight = Math.Max(LeastSlope, slope) * (row.IsTabulated ? 1 : OfEstimated);
        return new(row.System, interactions.Pair(row.Salts[0], row.Salts[1]).Design.Times(weight), weight * level);
    }

    private static Trial Lowest(MeltingRow row, Interactions interactions)
    {
        var system = SystemOf(row, interactions);
        return new(row, system?.Eutectic, system is null ? null : 100 * row.MissOf(system.Diagram.Lowest.Shares));
    }

    private static MeltingSystem? SystemOf(MeltingRow row, Interactions interactions) =>
        MeltingSystem.Of(row.Salts, interactions).TryGet(out var system, out _) ? system : null;

    private static Trial Liquidus(MeltingRow row, Interactions interactions) =>
        new(row, SystemOf(row, interactions)?.Liquidus(row.Shares));

    /// <summary>The lowest rows of each triple, if they lie below the eutectics of all its pairs.</summary>
    private static List<MeltingRow> EutecticsOfThree(List<MeltingRow> rows, Interactions interactions) =>
        [
            .. from row in rows
            where row is { Count: 3, IsCovered: true } && row.Moles.Min() >= LeastShare
            group row by row.System into same
            let lowest = same.MinBy(row => row.Kelvin)!
            where
                lowest
                    .Salts.Choose(2)
                    .All(pair => lowest.Kelvin < MeltingSystem.Of(pair, interactions).Value.Diagram.Lowest.Kelvin)
            select lowest with
            {
                Kelvin = same.Where(row => row.Kelvin < lowest.Kelvin + SameEutectic).Average(row => row.Kelvin),
            },
        ];

    private double ErrorOf(string name) => _errors.GetValueOrDefault(name);

    private TermFit UnseenPairs(List<MeltingRow> pairs)
    {
        var designs = Interactions.BuiltIn();
        var samples = pairs
            .Where(row => row.IsCovered)
            .AsParallel()
            .AsOrdered()
            .Select(row => SampleOf(row, designs))
            .ToList();

        // The last fit leaves out no fold.
        var fits = Enumerable
            .Range(0, ShippedTables.Folds + 1)
            .AsParallel()
            .AsOrdered()
            .Select(fold => new TermFit(
                TermModel.Interaction,
                samples.FindAll(sample => FoldOf(sample.System) != fold)
            ))
            .ToList();
        var unseen = fits.ConvertAll(fit => new Interactions(fit.Model, _ => null, ErrorOf));

        var tabulated = Calibrated("scale", step: 0.1, pairs.FindAll(row => row.IsTabulated), Unseen);
        var salts = tabulated.FindAll(trial => trial.Row is { IsCovered: true, HasOxide: false });
        Report(
            "lowest eutectic of two salts or oxides",
            "kept back",
            tabulated.FindAll(trial => trial.Row.IsCovered && trial.Row.IsKeptBack)
        );
        Report("", "cross-validated", tabulated);
        Report("the same, without oxides", "kept back", salts.FindAll(trial => trial.Row.IsKeptBack));
        _errors["mean-pair"] = Report("", "cross-validated", salts);
        _errors["mean-oxides"] = Report(
            "the same, with an oxide",
            "cross-validated",
            tabulated.FindAll(trial => trial.Row.HasOxide)
        );
        _errors["mean-estimated"] = Report(
            "two with an estimated melting point",
            "cross-validated",
            pairs.FindAll(row => !row.IsTabulated).ConvertAll(Unseen)
        );
        return fits[^1];

        Trial Unseen(MeltingRow row) => Lowest(row, unseen[FoldOf(row.System)]);

        static int FoldOf(string system) => (int)(Keys.OfText(system) >> 32 >> 1) % ShippedTables.Folds;
    }

    private void Reproduce(List<MeltingRow> rows, Func<MeltingRow, List<Affinity>> ofPairs)
    {
        var found = rows.Where(row => row.IsCovered)
            .AsParallel()
            .Select(row => (row.System, Affinity: new AffinityFit(row, ofPairs(row)).Best()))
            .ToList();
        foreach (var (system, affinity) in found.Where(entry => entry.Affinity is not null))
        {
            _measured[system] = new(
                system,
                Math.Round(affinity!.Level, 2),
                Math.Round(affinity.Tilts[0], 2),
                Math.Round(affinity.Tilts.ElementAtOrDefault(1), 2),
                affinity.ShareMiss,
                Direct: 1
            );
        }
    }

    /// <summary>Moves a triple's unmeasured pairs within their errors, until its liquidus comes near the measurement.</summary>
    private void CorrectPredictedPairs(MeltingRow row, Interactions interactions)
    {
        var pairs = interactions.Among(row.Salts).FindAll(affinity => affinity.Members.Length == 2);
        var errors =
            Bisection.First(
                shift =>
                    new Diagram(row.Salts, pairs.SelectMany(pair => pair.Terms(shift - 1))).Liquidus(row.Shares).Kelvin
                    > row.Kelvin,
                0,
                2
            ) - 1;
        foreach (var pair in pairs.Where(pair => !pair.IsMeasured))
        {
            var key = Interactions.KeyOf(pair.Members.Select(place => row.Salts[place]));
            _measured.TryAdd(key, new(key, Math.Round(pair.Level + (errors * pair.Error), 2), 0, 0, 0, Direct: 0));
        }
    }

    /// <summary>Sets an error to the least multiple of a step with which enough intervals hold. Each system counts once, unless it is kept back.</summary>
    private List<Trial> Calibrated(string error, double step, List<MeltingRow> rows, Func<MeltingRow, Trial> ask)
    {
        var seen = rows.Where(row => !row.IsKeptBack && ask(row).Answer is not null)
            .GroupBy(row => row.System)
            .ToList();
        var confidence = error is "shape" or "compounds" ? OfLiquidus : OfEutectics;
        var tooFew = 0;
        var enough = MostSteps;
        while (enough - tooFew > 1)
        {
            var middle = (tooFew + enough) / 2;
            _errors[error] = middle * step;
            var holds =
                seen.AsParallel().Average(system => system.Average(row => ask(row).Holds ? 1.0 : 0)) >= confidence;
            if (holds)
            {
                enough = middle;
            }
            else
            {
                tooFew = middle;
            }
        }

        _errors[error] =
            enough < MostSteps
                ? enough * step
                : throw new InvalidOperationException($"No {error} makes enough intervals hold.");
        return [.. rows.AsParallel().AsOrdered().Select(ask)];
    }

    /// <summary>Adds a row to the manual's table, and returns its mean error.</summary>
    private double Report(string label, string basis, List<Trial> trials)
    {
        var answered = trials.FindAll(trial => trial.Answer is not null);
        var misses = answered.ConvertAll(trial => trial.Answer!.Value - trial.Row.Kelvin);
        var sizes = misses.ConvertAll(Math.Abs);
        var ofShares = answered.Select(trial => trial.MissInPercent).OfType<double>().ToList();
        string[] cells =
        [
            label,
            basis,
            trials.DistinctBy(trial => trial.Row.System).Count().Text(),
            ((double)answered.Count / trials.Count).Percent(),
            sizes.Mean().Fixed(1),
            sizes.Median().Fixed(1),
            misses.Mean().Fixed(1),
            answered.Average(trial => trial.Holds ? 1.0 : 0).Percent(),
            ofShares.Count > 0 ? $"{ofShares.Mean().Fixed(1)}, {ofShares.Median().Fixed(1)}" : "",
        ];
        _table.Add($"| {string.Join(" | ", cells)} |");
        return Math.Round(sizes.Mean(), 1);
    }

    private sealed record Trial(MeltingRow Row, Answer? Answer, double? MissInPercent = null)
    {
        public bool Holds => Row.Kelvin >= Answer?.Bounds.Low && Row.Kelvin <= Answer.Bounds.High;
    }
}
