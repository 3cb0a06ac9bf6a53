namespace ThermoTyped.Queries;

/// <summary>
/// A sheet's header. It finds the column for each thing that is asked for, and remembers which it gave out.
/// </summary>
internal sealed class Header
{
    // How many names a message lists, and how much of each.
    private const int MostShown = 40;

    private readonly string _place;
    private readonly List<(ColumnChoice Choice, int? Index)> _chosen;
    private readonly SortedDictionary<int, string> _uses = [];
    private readonly List<Field> _missed = [];

    /// <param name="cells">The names, with their units.</param>
    /// <param name="place">The file and line, for messages.</param>
    /// <param name="choices">The columns that the user has named.</param>
    public Header(string[] cells, string place, IEnumerable<ColumnChoice> choices)
    {
        Cells = cells;
        _place = place;
        _chosen = [.. choices.Select(choice => (choice, Locate(choice)))];
    }

    public string[] Cells { get; }

    /// <summary>The columns of numbers that were given out.</summary>
    public HashSet<Column> Found { get; } = [];

    /// <summary>Whether every column was used, and each under its usual name.</summary>
    public bool IsPlain =>
        _uses.Count == Cells.Length
        && _uses.All(use => use.Value.Equals(Cells[use.Key], StringComparison.OrdinalIgnoreCase));

    /// <summary>The column of text that has one of these names, of which the first is the usual one.</summary>
    public int? FindText(params string[] names) => FindText(names[0], names);

    /// <summary>
    /// The column of text that has one of these names. Messages and the user's choices call it by the usual name.
    /// </summary>
    public int? FindText(string usual, string[] names) =>
        Use(
            IsChosen(usual, out var chosen) ? chosen : FindOne(cell => names.Contains(Names.Letters(cell)), usual),
            usual
        );

    public bool IsChosen(string field, out int? index)
    {
        var found = _chosen.FindLast(entry => entry.Choice.Field == field);
        index = found.Index;
        return found.Choice is not null;
    }

    /// <summary>What the user has named a column for, if anything.</summary>
    public ColumnChoice? ChosenFor(int index) => _chosen.FindLast(entry => entry.Index == index).Choice;

    public bool IsUsed(int index) => _uses.ContainsKey(index);

    /// <summary>Remembers what a column was taken for, and hands it on.</summary>
    public int? Use(int? index, string purpose)
    {
        if (index is { } used)
        {
            _uses[used] = purpose;
        }

        return index;
    }

    /// <summary>The column of a field. A synonym counts only if no column has one of the field's own names.</summary>
    public Column? Find(Field field)
    {
        var isChosen = IsChosen(field.Column, out var chosen);
        var index = isChosen ? chosen : FindByName(field) ?? FindBySynonym(field);
        if (index is not { } found)
        {
            _missed.AddRange(isChosen ? [] : [field]);
            return null;
        }

        var unit = field.UnitOf(Cells[found]) ?? throw UnknownUnit(Cells[found], field);
        Use(found, field.Column);
        var column = new Column(field, found, Cells[found], unit);
        Found.Add(column);
        return column;
    }

    /// <summary>Which column was used for what, and which were not.</summary>
    public Prose DescribeUse()
    {
        var used = _uses.Select(use =>
            use.Value.Equals(Cells[use.Key], StringComparison.OrdinalIgnoreCase)
                ? use.Value
                : $"{use.Value} from {Shown(use.Key)}"
        );
        var unused = Enumerable
            .Range(0, Cells.Length)
            .Where(index => !_uses.ContainsKey(index) && Cells[index].Length > 0)
            .ToList();
        var more = unused.Count > MostShown ? $" and {unused.Count - MostShown} more" : "";
        var rest =
            unused.Count == 0 ? "" : $" Not used: {string.Join(", ", unused.Take(MostShown).Select(Shown))}{more}.";
        var nearMisses = unused.Select(NearMiss).OfType<string>().Take(MostShown).ToList();
        Prose account = $"Read: {string.Join(", ", used)}.{rest}";
        return nearMisses.Count == 0
            ? account
            : account + $" {string.Join(" ", nearMisses)} " + SheetRemedies.NameColumn;
    }

    public InputException Lacks(Prose wanted, Remedy? remedy = null)
    {
        var found = Cells.Take(MostShown).Select(name => Names.Shortened(name, MostShown));
        var problem = "a column is missing. Wanted: " + wanted + $". Found: {string.Join(", ", found)}.";
        return Fault(remedy is null ? problem : problem + " " + remedy);
    }

    private string Shown(int index) => $"'{Names.Shortened(Cells[index], MostShown)}'";

    /// <summary>A sentence if an unused column has nearly the name of a field that was missed, or else its unit.</summary>
    private string? NearMiss(int index)
    {
        var meant = _missed.Find(field => field.IsNearlyNamedBy(Cells[index]))
            ?? _missed.Find(field => field == Field.Temperature && field.HasUnitIn(Cells[index]));
        var isOtherField = Field.All.Any(field => field.UnitIn(Cells[index], withSynonyms: true) is not null);
        var isEarlierAnswer = Property.All.Any(property =>
            Cells[index].StartsWith($"{property.Name} ", StringComparison.Ordinal)
        );
        return meant is null || isOtherField || isEarlierAnswer
            ? null
            : $"{Shown(index)} may be meant as {meant.Column}.";
    }

    private int? Locate(ColumnChoice choice)
    {
        if (choice.Header.Length == 0)
        {
            return null;
        }

        // T and t may both be there.
        var exact = Array.IndexOf(Cells, choice.Header);
        var all = Enumerable.Range(0, Cells.Length).ToList();
        return (exact >= 0 ? exact : OnlyOne(all.FindAll(index => choice.Names(Cells[index])), choice.Field))
            ?? OnlyOne(all.FindAll(index => choice.NamesBeforeUnit(Cells[index])), choice.Field)
            ?? throw Lacks(choice.Header);
    }

    private int? FindByName(Field field)
    {
        if (FindOne(cell => field.UnitIn(cell) is not null, field.Column) is { } index)
        {
            return index;
        }

        // To pass over "T (eV)" would be to answer at the wrong temperature.
        var header = Unchosen().Select(index => Cells[index]).FirstOrDefault(field.IsNamedBeforeUnit);
        return header is null ? null : throw UnknownUnit(header, field);
    }

    /// <summary>
    /// The column that has a synonym of the field's name. One with an unknown unit may be something else, as "rho (ohm
    /// m)" is, and is left unused.
    /// </summary>
    private int? FindBySynonym(Field field) =>
        FindOne(cell => field.UnitIn(cell, withSynonyms: true) is not null, field.Column);

    private IEnumerable<int> Unchosen() =>
        Enumerable.Range(0, Cells.Length).Where(index => !_chosen.Exists(entry => entry.Index == index));

    private int? FindOne(Func<string, bool> matches, string what) =>
        OnlyOne([.. Unchosen().Where(index => matches(Cells[index]))], what);

    private int? OnlyOne(List<int> indexes, string what)
    {
        if (indexes.Count > 1)
        {
            throw Fault(
                $"the columns '{Cells[indexes[0]]}' and '{Cells[indexes[1]]}' both give {what}. "
                    + SheetRemedies.ChooseColumn
            );
        }

        return indexes.Count == 1 ? indexes[0] : null;
    }

    private InputException UnknownUnit(string header, Field field) =>
        Fault($"the unit of the column '{header}' is not known. Use {field.Units.Examples}.");

    private InputException Fault(Prose problem) => new($"{_place}: " + problem);
}
