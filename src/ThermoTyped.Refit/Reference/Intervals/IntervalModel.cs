using MathNet.Numerics.LinearAlgebra;

namespace ThermoTyped.Refit;

/// <summary>
/// Gives each tabulated value its interval. It learns how far a value lies from an opinion that was left out, from the
/// kind of value, the quality of its source, and how well the sources agree on it and on the rest of its substance.
/// </summary>
internal sealed class IntervalModel
{
    // The middle of the 90 to 95 % that are to fall inside. The opinions left out have errors of their own, so the
    // true values fall inside more often.
    private const double Coverage = 0.925;

    // A value is established if this many trusted compilations have it, or one fewer if one of the best is among them.
    private const int EnoughCompilations = 4;

    // An established value's error is this many times the distance of the farthest trusted opinion.
    private const double Reach = 2;

    private const double LargestShare = 0.9;
    private const int Reweightings = 100;
    private const double SmallestResidual = 0.01;
    private const double WideningStep = 0.02;

    private readonly ILookup<Substance, Evidence> _bySubstance;
    private readonly List<string> _kinds;
    private readonly Dictionary<string, double> _usualDisagreement;
    private readonly Vector<double> _weights;

    /// <param name="all">Every value that it will be asked about.</param>
    /// <param name="learnsFrom">The values whose opinions it may leave out in turn.</param>
    public IntervalModel(List<Evidence> all, Func<Evidence, bool> learnsFrom)
    {
        var seen = all.Where(learnsFrom).ToList();
        _bySubstance = all.ToLookup<Evidence, Substance>(value => value.Substance, ReferenceEqualityComparer.Instance);
        _usualDisagreement = seen.SelectMany(value =>
                value.Rivals.Select(rival => (value.Kind, Log: Math.Log(value.DistanceOf(rival))))
            )
            .GroupBy(rival => rival.Kind)
            .ToDictionary(same => same.Key, same => same.Average(rival => rival.Log));
        _kinds = [.. _usualDisagreement.Keys];

        var trials = seen.SelectMany(Trial.OfEachOpinion).ToList();
        _weights = FitQuantile(trials);
        foreach (var same in trials.GroupBy(trial => trial.Whole.Kind))
        {
            // The established values are narrower than the fit took them for, so the others must make up for that.
            while (Trial.ShareInside(same, Holds) < Coverage)
            {
                _weights[_kinds.IndexOf(same.Key)] += WideningStep;
            }
        }
    }

    /// <summary>The half-width of a value's interval, in its own unit.</summary>
    public double ErrorOf(Evidence value) => ErrorOf(value, whole: value);

    public bool Holds(Trial trial) =>
        Math.Abs(trial.LeftOut.Value - trial.Rest.Value) <= ErrorOf(trial.Rest, trial.Whole);

    public bool IsEstablished(Trial trial) =>
        EstablishedError(trial.Rest, trial.Whole) < FittedError(trial.Rest, trial.Whole);

    private static IEnumerable<Report> Trusted(IEnumerable<Report> reports) =>
        reports.Where(report => report.Source.Quality != Quality.Weak);

    private double ErrorOf(Evidence value, Evidence whole)
    {
        var error = Math.Min(FittedError(value, whole), EstablishedError(value, whole) ?? double.MaxValue);
        var largest = value.Quantity == Quantity.FormationEnthalpy ? double.MaxValue : LargestShare * value.Value;
        return Math.Clamp(error, value.Quantity.LeastErrorOf(value.Value), largest);
    }

    private double FittedError(Evidence value, Evidence whole) =>
        value.Yardstick * Math.Exp(Features(value, whole).DotProduct(_weights));

    /// <summary>Null unless many compilations have the value. Copies of one opinion alone establish nothing.</summary>
    private double? EstablishedError(Evidence value, Evidence whole)
    {
        // The states of a substance have formation enthalpies that were measured together.
        var isAlone = value is { Opinions: [{ Count: > 1 }] } && value.Quantity == Quantity.FormationEnthalpy;
        Evidence[] pooled = isAlone ? [value, .. Siblings(whole)] : [value];
        var compilations = pooled.Sum(each => Trusted(each.Reports).Count());
        var distances = pooled.SelectMany(each => Trusted(each.Rivals).Select(each.DistanceOf)).ToList();
        var enough = value.Chosen.Source.Quality == Quality.Best ? EnoughCompilations - 1 : EnoughCompilations;
        var isEstablished = value.IsKeyValue || (compilations >= enough && distances.Count > 0);
        return isEstablished ? Reach * value.Yardstick * distances.DefaultIfEmpty().Max() : null;
    }

    private IEnumerable<Evidence> Siblings(Evidence whole) =>
        _bySubstance[whole.Substance].Where(other => other != whole && other.Quantity == whole.Quantity);

    /// <summary>The logarithm of each rival's distance, over what is usual for the kind.</summary>
    private List<double> Disagreements(Evidence value) =>
        [.. value.Rivals.Select(rival => Math.Log(value.DistanceOf(rival)) - _usualDisagreement[value.Kind])];

    /// <summary>Each mean is shrunk toward zero where few opinions stand behind it.</summary>
    private Vector<double> Features(Evidence value, Evidence whole)
    {
        var own = Disagreements(value);
        var ofSiblings = Siblings(whole).SelectMany(Disagreements).ToList();
        var ofOthers = _bySubstance[whole.Substance]
            .Where(other => other.Quantity != whole.Quantity)
            .SelectMany(Disagreements)
            .ToList();
        var unsettled = 1.0 / (own.Count + 1);
        return Vector<double>.Build.DenseOfArray([
            .. _kinds.Select(kind => kind == value.Kind ? 1.0 : 0),
            value.Chosen.Source.Quality == Quality.Weak ? 1 : 0,
            value.Quantity == Quantity.FormationEnthalpy && !value.Substance.IsOrganic ? Math.Log(value.Yardstick) : 0,
            own.Count == 0 ? 1 : 0,
            own.Count == 0 ? 0 : (1 - unsettled) * Math.Log(own.Average(Math.Exp)),
            unsettled * ofSiblings.Sum() / (ofSiblings.Count + 1),
            unsettled * ofOthers.Sum() / (ofOthers.Count + 2),
        ]);
    }

    /// <summary>Quantile regression of the logarithm of the distance, by reweighted least squares.</summary>
    private Vector<double> FitQuantile(List<Trial> trials)
    {
        var features = Matrix<double>.Build.DenseOfRowVectors(
            trials.Select(trial => Features(trial.Rest, trial.Whole))
        );
        var distances = Vector<double>.Build.DenseOfEnumerable(
            trials.Select(trial => Math.Log(trial.Rest.DistanceOf(trial.LeftOut)))
        );
        var weights = Vector<double>.Build.Dense(features.ColumnCount);
        for (var round = 0; round < Reweightings; round++)
        {
            var residuals = distances - (features * weights);
            var pulls = residuals.MapIndexed(
                (row, residual) =>
                    trials[row].Weight
                    * (residual > 0 ? Coverage : 1 - Coverage)
                    / Math.Max(Math.Abs(residual), SmallestResidual)
            );
            var weighted = features.MapIndexed((row, _, feature) => pulls[row] * feature);
            weights = weighted.TransposeThisAndMultiply(features).Solve(weighted.TransposeThisAndMultiply(distances));
        }

        return weights;
    }
}
