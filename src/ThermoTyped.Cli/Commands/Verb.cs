namespace ThermoTyped.Cli;

/// <summary>A command. It binds its options to a query, runs that, and prints the report.</summary>
internal abstract class Verb(string name, string summary, params string[] examples) : Command(name, summary)
{
    public string FirstExample => $"thermotyped {Name} {examples[0]}";

    public string Examples =>
        "\n\nExamples:" + string.Concat(examples.Select(example => $"\n  thermotyped {Name} {example}"));

    /// <summary>The files that it reads and that no option names.</summary>
    public virtual string[] SheetsAmongArguments(ParseResult parsed) => [];

    /// <summary>Whether an output holds all that its sheet did, and so may replace it.</summary>
    public virtual bool KeepsAllOf(ParseResult parsed, string output) => false;

    /// <summary>Returns the exit code.</summary>
    public abstract int Run(ParseResult parsed, Terminal terminal);
}

internal enum ReportFormat
{
    Text,
    Json,
    Csv,
}
