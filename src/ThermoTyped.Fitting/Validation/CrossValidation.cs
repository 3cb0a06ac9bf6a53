namespace ThermoTyped.Fitting;

/// <summary>Some of one compound's measurements, prepared for a kind of model.</summary>
internal interface ISample
{
    string Compound { get; }
}

/// <summary>Anything that has been trained on samples and can then predict others.</summary>
internal interface IModel<in TSample>
{
    IEnumerable<Comparison> Predict(TSample sample);
}

/// <summary>What a cross-validation gives.</summary>
/// <param name="Model">The model that was trained on all the samples.</param>
/// <param name="Unseen">The predictions for the compounds that were left out.</param>
/// <param name="Without">The model that did not see a compound.</param>
internal sealed record FoldedFit<TModel>(TModel Model, List<Comparison> Unseen, Func<string, TModel> Without);

/// <summary>Predicts each compound by a model that was trained without it.</summary>
internal static class CrossValidation
{
    public static Result<FoldedFit<TModel>> Run<TSample, TModel>(
        TSample[] samples,
        int folds,
        Func<TSample[], Result<TModel>> train
    )
        where TSample : ISample
        where TModel : IModel<TSample>
    {
        // Dealt out in the order of a hash, so that the folds are even and do not depend on the order of the rows.
        var compounds = samples
            .Select(sample => sample.Compound)
            .Distinct()
            .OrderBy(name => Keys.OfText(name))
            .ToList();
        if (compounds.Count < 2 || folds < 2)
        {
            return new Refusal(
                RefusalKind.InvalidValue,
                "Cross-validation needs at least two compounds and two folds."
            );
        }

        var foldCount = Math.Min(folds, compounds.Count);
        var foldOf = compounds.Index().ToDictionary(compound => compound.Item, compound => compound.Index % foldCount);
        var withoutEachFold = Enumerable
            .Range(0, foldCount)
            .Select(fold => Array.FindAll(samples, sample => foldOf[sample.Compound] != fold));
        var models = withoutEachFold.Append(samples).ToArray().AsParallel().AsOrdered().Select(train).ToList();
        if (models.Select(model => model.Refusal).FirstOrDefault(refusal => refusal is not null) is { } failure)
        {
            return failure;
        }

        var unseen = samples.SelectMany(sample => Without(sample.Compound).Predict(sample));
        return new FoldedFit<TModel>(models[^1].Value, [.. unseen], Without);

        TModel Without(string compound) => models[foldOf.GetValueOrDefault(compound, foldCount)].Value;
    }
}
