namespace ThermoTyped.Cli;

/// <summary>Built-in methods by name, and the user's own tables.</summary>
internal sealed class MethodOptions(Command command)
{
    private readonly Option<string[]> _names = command.AddOption<string[]>(
        "--method",
        string.Join(", ", Method.All),
        "name"
    );
    private readonly Option<string[]> _tables = command.AddOption<string[]>(
        "--table",
        "A table of your own: coefficients as fit writes them, or a reference table of your measurements",
        "file"
    );

    /// <summary>The tables given and then the methods named.</summary>
    public List<Method> Read(ParseResult parsed)
    {
        var names = parsed.All(_names).SelectMany(list => list.Split(','));
        return [.. parsed.All(_tables).Select(Load), .. names.Select(name => _names.Choose(name, Method.All))];
    }

    public static void CheckOffers(Method method, Property property)
    {
        if (!method.Properties.Contains(property))
        {
            var others = Method.All.Where(other => other.Properties.Contains(property));
            throw new UsageException($"{method} does not estimate {property}. Use {string.Join(", ", others)}.");
        }
    }

    private static Method Load(string path) => Method.FromTable(Path.GetFileName(path), TableFiles.Read(path));
}
