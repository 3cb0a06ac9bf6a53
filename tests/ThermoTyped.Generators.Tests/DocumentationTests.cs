using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using ThermoTyped.Cli;

namespace ThermoTyped.Generators.Tests;

/// <summary>
/// Builds and runs the snippets of each page. docs/CONTRIBUTING.md says what each kind of block means.
/// </summary>
public sealed class DocumentationTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("thermotyped");
    private readonly List<Table> _tables = [];
    private string _printed = "";

    public static TheoryData<string> Pages() =>
        [
            .. Directory
                .GetFiles(Path.Combine(Consumer.Root, "docs"), "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Consumer.Root, path))
                .Append("README.md")
                .Append("src/PACKAGE.md")
                .Order(),
        ];

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page)
    {
        var path = Path.Combine(Consumer.Root, page);
        var text = File.ReadAllText(path);
        Assert.StartsWith("# ", text);
        foreach (Match link in Regex.Matches(text, @"\]\((?<file>[\w./-]*)(#(?<heading>[\w-]+))?\)"))
        {
            var file = link.Groups["file"].Value;
            var target = file.Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, file);
            Assert.True(Path.Exists(target), link.Value);
            if (link.Groups["heading"].Success)
            {
                Assert.Contains(link.Groups["heading"].Value, Anchors(target));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Snippets_work(string page)
    {
        const string Block = @"^```(?<language>\w*) ?(?<file>\S*)\n(?<body>.*?)^```";
        var text = File.ReadAllText(Path.Combine(Consumer.Root, page));
        foreach (Match block in Regex.Matches(text, Block, RegexOptions.Multiline | RegexOptions.Singleline))
        {
            var body = block.Groups["body"].Value;
            switch (block.Groups["language"].Value)
            {
                case "csv":
                    File.WriteAllText(InFolder(block.Groups["file"].Value), body);
                    break;
                case "xml":
                    AddTables(body);
                    break;
                case "csharp":
                    CheckCode(body);
                    break;
                case "sh":
                    RunCommands(body);
                    break;
                case "text":
                    Assert.All(body.Split('\n'), line => Assert.Contains(line, _printed));
                    break;
                default:
                    Assert.Fail($"Nothing checks this kind of block:\n{block.Value}");
                    break;
            }
        }
    }

    [Fact]
    public void The_packages_own_page_has_no_link_or_picture() =>
        Assert.DoesNotContain("](", File.ReadAllText(Path.Combine(Consumer.Root, "src/PACKAGE.md")));

    private static IEnumerable<string> Anchors(string page) =>
        Captures(File.ReadAllText(page), "(?m)^#+ (.*)")
            .Select(heading => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    private static IEnumerable<string> Captures(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);

    private string InFolder(string name) => Path.Combine(_folder.FullName, name);

    private void AddTables(string itemGroup)
    {
        foreach (var item in XElement.Parse(itemGroup).Elements("AdditionalFiles"))
        {
            var path = Attribute("Include");
            var text = File.ReadAllText(InFolder(path));
            _tables.Add(new(path, Attribute("ThermoTable"), text, Attribute("ThermoName"), Attribute("ThermoBase")));

            string Attribute(string name) => item.Attribute(name)?.Value ?? "";
        }

        var problems = new Consumer("", [.. _tables]).All.Where(found => found.Severity > DiagnosticSeverity.Hidden);
        Assert.Equal(Captures(itemGroup, @"<!-- \w+ (TT\d+)"), problems.Select(found => found.Id));
    }

    private void CheckCode(string snippet)
    {
        var usings = snippet.Contains("using ThermoTyped;") ? "using System;\n" : Consumer.Usings;
        var lines = (usings + snippet).Split('\n');

        var marked =
            from line in lines.Index()
            from id in Captures(line.Item, @"// (?:error|warning) (\w+)")
            select (id, line.Index);
        var problems = new Consumer(usings + snippet, [.. _tables]).Problems;
        var reported = problems.Select(found => (found.Id, found.Location.GetLineSpan().StartLinePosition.Line));
        Assert.True(marked.SequenceEqual(reported), string.Join("\n", problems));

        var sound = string.Join("\n", lines.Where(line => !line.Contains("// error") && !line.Contains("// warning")));
        Assert.Equal(Captures(sound, @"WriteLine.*; +// (.*)"), new Consumer(sound, [.. _tables]).Run());
    }

    private void RunCommands(string script)
    {
        var commands = Captures(script, "(?m)^(?:thermotyped|dotnet run --project src/ThermoTyped.Cli --) (.*)");
        _printed = string.Concat(commands.Select(RunTool));
    }

    private string RunTool(string arguments)
    {
        var words = Regex.Matches(arguments, "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"')).ToArray();
        using var bytes = new MemoryStream();
        using var output = new StreamWriter(bytes) { NewLine = "\n" };
        using var error = new StringWriter();

        // The whole process shares this folder, but no other test has a relative path.
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = _folder.FullName;
        try
        {
            var code = Consumer.InInvariantCulture(() => Tool.Run(words, new(Stream.Null, output, error)));
            Assert.True(code == 0, $"{arguments}: {error}");
            return System.Text.Encoding.UTF8.GetString(bytes.ToArray());
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }
}
