namespace ThermoTyped.Web;

/// <summary>All that the user has typed and chosen, as the named texts of the page's address.</summary>
internal sealed class Question
{
    private readonly (string Key, string Text)[] _entries;

    private Question(IEnumerable<(string Key, string Text)> entries) => _entries = [.. entries];

    public static Question Empty { get; } = new([]);

    /// <summary>Relative to the page.</summary>
    public string Address => _entries.Length == 0 ? "./" : $"?{string.Join('&', _entries.Select(Write))}";

    public bool IsSmiles => Has(Keys.Smiles) && !Has(Keys.Compound);

    /// <summary>What stands in the main box.</summary>
    public string Subject => this[IsSmiles ? Keys.Smiles : Keys.Compound];

    /// <summary>Empty if there is none.</summary>
    public string this[string key] => All(key).FirstOrDefault("");

    /// <summary>Reads the query of an address. What the page does not know is dropped.</summary>
    public static Question Parse(string query)
    {
        var pairs = query.TrimStart('?').Split('&').Select(pair => pair.Split('=', count: 2));
        var entries = pairs.Where(pair => pair.Length == 2).Select(pair => (Key: pair[0], Text: Unescape(pair[1])));
        return new(entries.Where(entry => Keys.All.Contains(entry.Key)));
    }

    public IEnumerable<string> All(string key) => _entries.Where(entry => entry.Key == key).Select(entry => entry.Text);

    /// <summary>Empty text takes the key away.</summary>
    public Question With(string key, string text)
    {
        var others = Without([key]);
        return text.Length == 0 ? others : others.Adding(key, text);
    }

    public Question Adding(string key, string text) => new([.. _entries, (key, text)]);

    public Question Removing(string key, string text) => new(_entries.Where(entry => entry != (key, text)));

    /// <summary>With one more substance or equation on the chart.</summary>
    public Question Comparing(string text, bool isSmiles)
    {
        var key = isSmiles ? Keys.WithSmiles : Keys.With;
        return Removing(key, text).Adding(key, text);
    }

    public Question Only(IEnumerable<string> keys) => new(_entries.Where(entry => keys.Contains(entry.Key)));

    /// <summary>
    /// This question, asked of another substance. What was measured of the last one does not carry over.
    /// </summary>
    public Question About(string subject, bool isSmiles)
    {
        var isSame = isSmiles == IsSmiles && subject.Trim() == Subject.Trim();
        var rest = Without(isSame ? Keys.OfSubject : [.. Keys.OfSubject, .. Keys.OfMeasurements]);
        if (isSmiles)
        {
            return new([(Keys.Smiles, subject), .. rest._entries]);
        }

        return subject.Length == 0 ? rest : new([(Keys.Compound, subject), .. rest._entries]);
    }

    private static string Write((string Key, string Text) entry) => $"{entry.Key}={Uri.EscapeDataString(entry.Text)}";

    private static string Unescape(string text) => Uri.UnescapeDataString(text.Replace('+', ' '));

    private bool Has(string key) => All(key).Any();

    private Question Without(string[] keys) => new(_entries.Where(entry => !keys.Contains(entry.Key)));
}
