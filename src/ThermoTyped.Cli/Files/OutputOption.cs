namespace ThermoTyped.Cli;

/// <summary>An option that names a file to write.</summary>
internal sealed class OutputOption : Option<string>
{
    public OutputOption(Command command, string name, string meaning)
        : base(name)
    {
        Description = meaning;
        HelpName = "file";
        command.Add(this);
    }

    /// <summary>What its name says that the file holds, if anything.</summary>
    public FileKind? Named(ParseResult parsed) => FileKinds.OfName(parsed.GetValue(this));

    /// <summary>The path. If its name promises something else than the command writes, a note says so.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Where the note goes.</param>
    /// <param name="written">What the command writes, and then what else it would if the name asked for that.</param>
    public string? Read(ParseResult parsed, Terminal terminal, params FileKind[] written)
    {
        var path = parsed.GetValue(this);
        if (Named(parsed) is { } kind && !written.Contains(kind))
        {
            var others = string.Join(" or ", written.Skip(1).Select(FileKinds.Describe));
            var advice = others.Length > 0 ? $" Another name can ask for {others}." : "";
            terminal.ReportNote($"{path} gets {written[0].Describe()}, which is not what its name says.{advice}");
        }

        return path;
    }
}
