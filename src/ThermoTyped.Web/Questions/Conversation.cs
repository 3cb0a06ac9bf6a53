using Microsoft.AspNetCore.Components;

namespace ThermoTyped.Web;

/// <summary>The current question, which it keeps in step with the address.</summary>
internal sealed class Conversation(NavigationManager navigation, Browser browser)
{
    // Keys that were pressed during the last answer arrive within this, and only the last of them is answered.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(15);

    // Between them they need every table, and every part of the page.
    private static readonly string[] Rehearsed =
    [
        "compound=LiFePO4&temperature=500",
        "compound=solar salt&chart=enthalpy",
        "compound=hexadecane&melting-point=291",
        "compound=Ni",
        "compound=sodum nitrate",
    ];

    private readonly History _history = new();

    // By substance, so that a stray key in the main box loses nothing.
    private readonly Dictionary<(string, bool), Question> _measurements = [];

    private OwnTable? _table;

    /// <summary>Raised at once for every change.</summary>
    public event Action? Changed;

    /// <summary>Raised when there is a question to answer.</summary>
    public event Action? Asked;

    /// <summary>What the boxes hold now.</summary>
    public Inputs Typed { get; private set; } = new(Question.Empty);

    /// <summary>What the answer is for.</summary>
    public Inputs Settled { get; private set; } = new(Question.Empty);

    public Question Question => Typed.Question;

    /// <summary>
    /// Answers a few questions that nobody sees, and then takes up the one in the address. Tables and code are loaded
    /// at their first use, which takes far longer than an answer, and is better done while the page is still loading.
    /// </summary>
    public async Task Start()
    {
        foreach (var query in Rehearsed)
        {
            Typed = Settled = new(Question.Parse(query));
            Asked?.Invoke();
            await Browser.Breathe();
        }

        navigation.LocationChanged += (_, moved) => _ = Ask(QuestionAt(moved.Location), hasEntry: true);
        await Ask(QuestionAt(navigation.Uri), hasEntry: true);
    }

    public Task Set(string key, string text) => Ask(Question.With(key, text));

    /// <summary>Asks about another text in the main box, with whatever was measured of that before.</summary>
    public Task SetSubject(string text, bool isSmiles)
    {
        _measurements[(Question.Subject.Trim(), Question.IsSmiles)] = Question.Only(Keys.OfMeasurements);
        var kept = _measurements.GetValueOrDefault((text.Trim(), isSmiles), Question.Empty);
        return Ask(
            Keys.OfMeasurements.Aggregate(Question.About(text, isSmiles), (question, key) =>
                question.With(key, kept[key])
            )
        );
    }

    /// <summary>Null takes the table away.</summary>
    public Task Use(OwnTable? table)
    {
        _table = table;
        return Set(Keys.Table, table?.Name ?? "");
    }

    /// <param name="question">What to answer.</param>
    /// <param name="hasEntry">Whether the browser's history has an entry for it already.</param>
    public async Task Ask(Question question, bool hasEntry = false)
    {
        var inputs = Typed = new(question, _table);
        Changed?.Invoke();
        await Task.Delay(Pause);
        if (inputs != Typed)
        {
            return;
        }

        Settled = inputs;
        ShowAddress(isNewEntry: _history.KeepsLast(inputs, hasEntry));
        Asked?.Invoke();
    }

    private static Question QuestionAt(string address)
    {
        var parts = address.Split('#')[0].Split('?', count: 2);
        return parts is [_, var query] ? Question.Parse(query) : Question.Empty;
    }

    private void ShowAddress(bool isNewEntry)
    {
        var title = Settled.Subject.Title is { } subject ? $"{subject} · ThermoTyped" : "ThermoTyped";
        browser.ShowAddress(Question.Address, title, isNewEntry);
    }
}
