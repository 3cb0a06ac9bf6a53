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

    /// <summary>The path, unless its name promises something else than the command writes.</summary>
    public string? Read(ParseResult parsed, params FileKind[] written)
    {
        var path = parsed.GetValue(this);
        return Named(parsed) is not { } kind || written.Contains(kind)
            ? path
            : throw new UsageException(
                $"{Name} gets {string.Join(" or ", written.Select(FileKinds.Describe))} here, which is not what the name {path} says."
            );
    }
}
