namespace ThermoTyped;

/// <summary>
/// The name of a row of a fitted table. Each exists once, so two are compared by reference.
/// Users' tables are keyed by these names, so a name keeps its meaning for ever; new kinds may be added.
/// </summary>
internal sealed class TermName
{
    private static readonly Dictionary<string, TermName> ByText = [];

    // The count rises only once a name is in the array, so both can be read without the lock.
    private static TermName[] s_byNumber = new TermName[1024];
    private static volatile int s_count;

    private TermName(string kind, string text, int number)
    {
        Kind = kind;
        Text = text;
        Number = number;
        Key = Keys.OfText(text);
        IsPiece = kind is "element" or "ion" or "complex" or "group";
    }

    /// <summary>Its first word. Terms of one kind share a prior width.</summary>
    public string Kind { get; }

    public string Text { get; }

    /// <summary>Names are numbered from 0 as they are met, so a number means nothing in another process.</summary>
    public int Number { get; }

    /// <summary>What a table finds its row by.</summary>
    public ulong Key { get; }

    /// <summary>
    /// Whether it counts one of the compound's own elements, ions or groups, as against a trend or a pair.
    /// </summary>
    public bool IsPiece { get; }

    /// <summary>A piece's symbol, which follows the kind.</summary>
    public string Symbol => Text.Split(' ')[1];

    /// <summary>How many have been met.</summary>
    public static int Count => s_count;

    public static TermName Numbered(int number) => s_byNumber[number];

    public static TermName Of(string kind, string detail)
    {
        var text = $"{kind} {detail}";
        lock (ByText)
        {
            return ByText.TryGetValue(text, out var known) ? known : Register(kind, text);
        }
    }

    public override string ToString() => Text;

    private static TermName Register(string kind, string text)
    {
        var name = new TermName(kind, text, s_count);
        if (name.Number == s_byNumber.Length)
        {
            Array.Resize(ref s_byNumber, 2 * name.Number);
        }

        s_byNumber[name.Number] = name;
        s_count = name.Number + 1;
        ByText.Add(text, name);
        return name;
    }
}
