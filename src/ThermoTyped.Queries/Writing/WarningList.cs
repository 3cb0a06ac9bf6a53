namespace ThermoTyped.Queries;

/// <summary>A report's warnings, in the forms in which a front end shows them.</summary>
internal sealed class WarningList(IEnumerable<Warning> warnings)
{
    private const int MostShownInFull = 20;

    private readonly List<Warning> _all = [.. warnings];

    public IReadOnlyList<Warning> All => _all;

    /// <summary>Every warning, each once.</summary>
    public string[] Texts => _all.Texts();

    /// <summary>Whether the digest leaves any out.</summary>
    public bool IsShortened => _all.Count > MostShownInFull && _all.DistinctBy(KindOf).Count() < _all.Count;

    /// <summary>
    /// A short list in full. A long one mostly says the same of one compound after another, and is cut to the first
    /// warning of each kind, with the number of the others. Its most serious kinds then come first.
    /// </summary>
    public List<string> Digest()
    {
        if (!IsShortened)
        {
            return _all.ConvertAll(warning => warning.Text);
        }

        var kinds = _all.GroupBy(KindOf).OrderByDescending(same => same.First().Weight);
        return
        [
            .. kinds.Select(same =>
                same.Count() == 1 ? $"{same.First()}" : $"{same.First()} ({same.Count() - 1} more like this)"
            ),
        ];
    }

    /// <summary>What would settle some of them, in a front end's words.</summary>
    public IEnumerable<string> Remedies(Phrasing phrasing) =>
        _all.Select(warning => warning.Remedy).OfType<Remedy>().Distinct().Select(phrasing.Say);

    /// <summary>Every warning with what would settle it, for a format that has no other place for that.</summary>
    public IEnumerable<string> WithRemedies(Phrasing phrasing) =>
        _all.Select(warning => warning.Remedy is { } remedy ? $"{warning} {phrasing.Say(remedy)}" : warning.Text)
            .Distinct();

    private static (WarningKind, string?) KindOf(Warning warning) => (warning.Kind, warning.Topic);
}
