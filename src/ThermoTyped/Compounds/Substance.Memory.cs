namespace ThermoTyped;

// One question asks a table for its substance several times, and a sheet or a material asks many of one substance.
// What is slow to work out is therefore kept here, which costs far less than a weak table would.
public sealed partial class Substance
{
    // A memo keeps its owner alive, so a substance that outlives many tables must not keep them all.
    private const int MostMemos = 64;

    private Memo? _latestMemo;

    /// <summary>What this owner has kept here, if that has not been forgotten.</summary>
    internal T? Recall<T>(object owner)
        where T : class
    {
        for (var memo = _latestMemo; memo is not null; memo = memo.Earlier)
        {
            if (memo.Owner == owner && memo.Value is T value)
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>
    /// Keeps a value for its owner. If two threads do so at once, one value may be lost, and is then worked out again.
    /// </summary>
    internal T Keep<T>(object owner, T value)
        where T : class
    {
        var earlier = _latestMemo is { Count: < MostMemos } latest ? latest : null;
        _latestMemo = new(owner, value, earlier, Count: 1 + (earlier?.Count ?? 0));
        return value;
    }

    private sealed record Memo(object Owner, object Value, Memo? Earlier, int Count);
}
