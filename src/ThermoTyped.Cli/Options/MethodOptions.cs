namespace ThermoTyped.Cli;

/// <summary>Built-in methods by name, and the user's own tables.</summary>
internal sealed class MethodOptions(Command command)
{
    private readonly Option<string[]> _names = command.AddOption<string[]>(
        "--method",
        string.Join(", ", Method.All),
        "name"
    );
    private readonly TableOption _tables = new(command);

    /// <summary>The names in the tables that a command was given, if they have any.</summary>
    public static IEnumerable<Catalogue> NamesIn(ParseResult parsed) =>
        parsed
            .CommandResult.Command.Options.OfType<TableOption>()
            .SelectMany(option => option.Read(parsed))
            .Select(table => table.Catalogue)
            .Where(names => names != Catalogue.BuiltIn);

    /// <summary>The tables given and then the methods named.</summary>
    public List<Method> Read(ParseResult parsed)
    {
        var names = parsed.All(_names).SelectMany(list => list.Split(','));
        return [.. _tables.Read(parsed), .. names.Select(name => _names.Choose(name, Method.All))];
    }

    public static void CheckOffers(Method method, Property property)
    {
        if (!method.Properties.Contains(property))
        {
            var others = Method.All.Where(other => other.Properties.Contains(property));
            throw new UsageException($"{method} does not estimate {property}. Use {string.Join(", ", others)}.");
        }
    }
}
