namespace ThermoTyped;

/// <summary>What collections gained after .NET Standard 2.0.</summary>
internal static class Sequences
{
    public static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> items, IComparer<T>? comparer = null) =>
        items.OrderBy(item => item, comparer);

    public static T? MinBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf) =>
        items.OrderBy(keyOf).FirstOrDefault();

    public static IEnumerable<T> DistinctBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf) =>
        items.GroupBy(keyOf).Select(same => same.First());

    public static HashSet<T> ToHashSet<T>(this IEnumerable<T> items) => [.. items];

    public static IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(
        this IEnumerable<TFirst> first,
        IEnumerable<TSecond> second
    ) => first.Zip(second, (left, right) => (left, right));

    public static IEnumerable<T[]> Chunk<T>(this IEnumerable<T> items, int size) =>
        items
            .Select((item, index) => (Item: item, Chunk: index / size))
            .GroupBy(entry => entry.Chunk, entry => entry.Item)
            .Select(chunk => chunk.ToArray());

    public static void Deconstruct<TKey, TValue>(
        this KeyValuePair<TKey, TValue> pair,
        out TKey key,
        out TValue value
    ) => (key, value) = (pair.Key, pair.Value);
}
