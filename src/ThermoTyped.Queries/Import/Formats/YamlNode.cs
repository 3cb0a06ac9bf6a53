using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace ThermoTyped.Queries;

/// <summary>A text, a list or a mapping of a YAML file. Every scalar stays text, so that NO is never false.</summary>
internal sealed class YamlNode
{
    private const int DeepestNesting = 32;

    // With every alias written out. Cantera's largest data file has a twentieth of this.
    private const int MostNodes = 2_000_000;

    private readonly Dictionary<string, YamlNode> _members = [];

    private long _size = 1;

    public int Line { get; private init; }

    public string? Text { get; private init; }

    public List<YamlNode> Items { get; } = [];

    public IEnumerable<KeyValuePair<string, YamlNode>> Members => _members;

    public YamlNode? this[string key] => _members.GetValueOrDefault(key);

    /// <exception cref="InputException">It is no YAML, or is past a limit.</exception>
    public static YamlNode Read(string text, string file)
    {
        var parser = new Parser(new StringReader(text));
        try
        {
            parser.Consume<StreamStart>();
            parser.Consume<DocumentStart>();
            return Read(parser, [], depth: 0, file);
        }
        catch (Exception bad) when (bad is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = (bad as YamlException)?.Start.Line ?? parser.Current?.End.Line;
            throw new InputException($"{file}, line {line}: this is not sound YAML.");
        }
    }

    private static YamlNode Read(Parser parser, Dictionary<AnchorName, YamlNode> anchors, int depth, string file)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value)
                ?? throw new YamlException(alias.Start, alias.End, "An alias has no anchor.");
        }

        if (depth > DeepestNesting)
        {
            throw new InputException($"{file} is nested over the limit of {DeepestNesting} levels.");
        }

        var start = parser.Consume<NodeEvent>();
        var node = new YamlNode { Line = (int)start.Start.Line, Text = (start as Scalar)?.Value };
        while (start is SequenceStart && !parser.TryConsume<SequenceEnd>(out _))
        {
            node.Items.Add(Child());
        }

        while (start is MappingStart && !parser.TryConsume<MappingEnd>(out _))
        {
            node._members[Child().Text ?? ""] = Child();
        }

        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = node;
        }

        return node;

        YamlNode Child()
        {
            var child = Read(parser, anchors, depth + 1, file);
            node._size += child._size;
            return node._size <= MostNodes
                ? child
                : throw new InputException(
                    $"{file} is over the limit of 2,000,000 values, with its aliases written out."
                );
        }
    }
}
