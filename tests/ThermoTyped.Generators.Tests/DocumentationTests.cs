using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ThermoTyped.Generators.Tests;

/// <summary>
/// Builds and runs the snippets of each page. A block with a file name is that file; an xml block lists the tables of
/// the page's C#. In C#, "// error TT010" is a diagnostic on its line, and a comment after WriteLine is what it prints.
/// A text block is what the commands above it print.
/// </summary>
public class DocumentationTests
{
    public static TheoryData<string> Pages() =>
        [
            .. Directory
                .GetFiles(Path.Combine(Consumer.Root, "docs"), "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Consumer.Root, path))
                .Append("README.md")
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Snippets_work_and_links_lead_somewhere(string page)
    {
        var text = File.ReadAllText(Path.Combine(Consumer.Root, page));
        Assert.StartsWith("# ", text);
        Assert.All(Regex.Matches(text, @"\]\(([\w./-]+)(#[\w-]+)?\)"), link =>
            Assert.True(
                Path.Exists(Path.Combine(Consumer.Root, Path.GetDirectoryName(page)!, link.Groups[1].Value)),
                link.Value
            )
        );

        var folder = Directory.CreateTempSubdirectory("thermotyped").FullName;
        var (tables, printed) = (new List<Table>(), "");
        foreach (
            var (language, name, body) in Regex
                .Matches(text, @"^```(\w*) ?(\S*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value))
        )
        {
            switch (language)
            {
                case "csv":
                    File.WriteAllText(Path.Combine(folder, name), body);
                    break;
                case "xml":
                    tables.AddRange(
                        XElement
                            .Parse(body)
                            .Elements("AdditionalFiles")
                            .Select(item => new Table(
                                (string)item.Attribute("Include")!,
                                (string)item.Attribute("ThermoTable")!,
                                File.ReadAllText(Path.Combine(folder, (string)item.Attribute("Include")!)),
                                (string?)item.Attribute("ThermoName") ?? "",
                                (string?)item.Attribute("ThermoBase") ?? ""
                            ))
                    );
                    Assert.Equal(
                        Regex.Matches(body, @"<!-- \w+ (TT\d+)").Select(mark => mark.Groups[1].Value),
                        new Consumer("", [.. tables]).Problems.Select(found => found.Id)
                    );
                    break;
                case "csharp":
                    Check(body, [.. tables]);
                    break;
                case "sh":
                    printed = string.Concat(
                        Regex
                            .Matches(
                                body,
                                @"^(?:thermotyped|dotnet run --project src/ThermoTyped.Cli --) (.*)",
                                RegexOptions.Multiline
                            )
                            .Select(command => Tool(command.Groups[1].Value, folder))
                    );
                    break;
                default:
                    Assert.Equal("text", language);
                    Assert.All(body.Split('\n'), line => Assert.Contains(line, printed));
                    break;
            }
        }

        Directory.Delete(folder, recursive: true);
    }

    private static void Check(string snippet, Table[] tables)
    {
        var lines = ((snippet.Contains("using ThermoTyped;") ? "using System;\n" : Consumer.Usings) + snippet).Split(
            '\n'
        );
        var errors = lines
            .Index()
            .Select(line => (Id: Regex.Match(line.Item, @"// error (\w+)").Groups[1].Value, Line: line.Index))
            .Where(error => error.Id.Length > 0)
            .ToList();
        var problems = new Consumer(string.Join("\n", lines), tables).Problems;
        Assert.True(
            errors.SequenceEqual(
                problems.Select(found => (found.Id, found.Location.GetLineSpan().StartLinePosition.Line))
            ),
            string.Join("\n", problems)
        );
        var sound = string.Join("\n", lines.Where(line => !line.Contains("// error")));
        Assert.Equal(
            Regex.Matches(sound, @"WriteLine.*; +// (.*)").Select(comment => comment.Groups[1].Value),
            new Consumer(sound, tables).Run()
        );
    }

    private static string Tool(string arguments, string folder)
    {
        using var tool = Process.Start(
            new ProcessStartInfo(
                "dotnet",
                $"\"{Path.Combine(AppContext.BaseDirectory, "ThermoTyped.Cli.dll")}\" {arguments}"
            )
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            }
        )!;
        var (error, output) = (tool.StandardError.ReadToEndAsync(), tool.StandardOutput.ReadToEnd());
        tool.WaitForExit();
        Assert.True(tool.ExitCode == 0, $"{arguments}: {error.Result}");
        return output;
    }
}
