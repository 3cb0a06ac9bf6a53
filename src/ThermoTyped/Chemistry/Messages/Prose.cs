namespace ThermoTyped.Chemistry;

/// <summary>
/// Text for people that may hold a <see cref="Remedy"/>. Join its pieces with +, which keeps each remedy as a value, so
/// that a front end can put its own words in that place. String interpolation would fix the library's words instead.
/// </summary>
internal abstract class Prose
{
    /// <summary>The texts that it tells the user to try instead, which a front end may make links of.</summary>
    public virtual IEnumerable<string> Choices => [];

    public static implicit operator Prose(string text) => new Plain(text);

    public static Prose operator +(Prose first, Prose second) => new Joined(first, second);

    /// <summary>The pieces with a space between each two. There must be at least one.</summary>
    public static Prose Join(IEnumerable<Prose> pieces) => pieces.Aggregate((all, next) => all + " " + next);

    /// <summary>The same words, with further <see cref="Choices"/>.</summary>
    public Prose Offering(IEnumerable<string> choices) => this + new Offer([.. choices]);

    /// <summary>The text, with each remedy in the words that <paramref name="wordsFor"/> gives.</summary>
    public abstract string With(Func<Remedy, string> wordsFor);

    /// <summary>The text, with each remedy in its usual words.</summary>
    public override string ToString() => With(remedy => remedy.UsualWords);

    private sealed class Plain(string text) : Prose
    {
        public override string With(Func<Remedy, string> wordsFor) => text;
    }

    private sealed class Offer(string[] choices) : Prose
    {
        public override IEnumerable<string> Choices => choices;

        public override string With(Func<Remedy, string> wordsFor) => "";
    }

    private sealed class Joined(Prose first, Prose second) : Prose
    {
        public override IEnumerable<string> Choices => first.Choices.Concat(second.Choices);

        public override string With(Func<Remedy, string> wordsFor) => first.With(wordsFor) + second.With(wordsFor);
    }
}
