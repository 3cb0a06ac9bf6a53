using System.Diagnostics;

namespace ThermoTyped.Web;

/// <summary>Decides which questions stay in the browser's history: each that was answered, but not each key on the way to it.</summary>
internal sealed class History
{
    // An answer that has stood this long was read.
    private static readonly TimeSpan Reading = TimeSpan.FromSeconds(1.5);

    private readonly Stopwatch _shown = new();
    private Question _current = Question.Empty;
    private bool _isAnswered;
    private bool _wasCutShort;

    /// <summary>Takes note of the next question, and says whether the last one keeps an entry of its own.</summary>
    /// <param name="next">What is shown from now on.</param>
    /// <param name="hasEntry">Whether a link or the Back button has made its entry already.</param>
    public bool KeepsLast(Inputs next, bool hasEntry)
    {
        var changes = Keys
            .All.Where(key => key != Keys.Open && !_current.All(key).SequenceEqual(next.Question.All(key)))
            .ToList();
        if (changes.Count == 0)
        {
            return false;
        }

        var goesOn = changes.TrueForAll(key => next.Question[key].StartsWith(_current[key], StringComparison.Ordinal));
        var isCutShort = changes.TrueForAll(key =>
            _current[key].StartsWith(next.Question[key], StringComparison.Ordinal)
        );
        var wasFinished = _shown.Elapsed > Reading || (!goesOn && !_wasCutShort);
        var keeps = !hasEntry && _isAnswered && wasFinished;

        _current = next.Question;
        _isAnswered = next.IsAnswered;
        _wasCutShort = isCutShort && !hasEntry;
        _shown.Restart();
        return keeps;
    }
}
