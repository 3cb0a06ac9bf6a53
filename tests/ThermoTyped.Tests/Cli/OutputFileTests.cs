using System.Diagnostics;
using MiniExcelLibs;

namespace ThermoTyped.Tests;

public class OutputFileTests : CommandTest
{
    private const string Points = "formula,temperature_K,measured\nNaCl,300,50.6\nKCl,300,51.4\n";

    [Theory]
    [InlineData("fit IN --property solid-cp --output OUT")]
    [InlineData("fit IN --property solid-cp --covariance OUT")]
    [InlineData("validate IN --property solid-cp --output OUT")]
    [InlineData("export --file IN --format janaf --output OUT")]
    [InlineData("export IN --format janaf --output OUT")]
    [InlineData("plot NaCl --points IN --output OUT")]
    [InlineData("estimate NaCl --table IN --output OUT")]
    [InlineData("batch - --property solid-cp --ions IN --output OUT")]
    public void An_output_that_is_an_input_is_refused_under_any_of_its_names(string command)
    {
        var input = InFolder("in.csv");
        File.WriteAllText(input, Points);
        Directory.CreateDirectory(InFolder("below"));
        List<string> names = [input, InFolder("below/../in.csv")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(InFolder("soft.csv"), input).FullName);
            using var link = Process.Start("ln", [input, InFolder("hard.csv")]);
            link.WaitForExit();
            names.Add(InFolder("hard.csv"));
        }

        foreach (var output in names)
        {
            var run = Run(command.Replace(' ', '|').Replace("|IN", $"|{input}").Replace("|OUT", $"|{output}"));

            Assert.Equal(2, run.Code);
            Assert.Contains("is also the input", run.Error);
            Assert.Equal(Points, File.ReadAllText(input));
        }
    }

    [Fact]
    public void A_batch_may_add_its_columns_to_its_own_CSV_but_not_to_its_own_workbook()
    {
        var (csv, book) = (InFolder("own.csv"), InFolder("own.xlsx"));
        File.WriteAllText(csv, Points);
        MiniExcel.SaveAs(book, new[] { new { Formula = "NaCl" } });
        var saved = File.ReadAllBytes(book);

        Assert.Equal(0, Run("batch --property solid-cp", "", csv, "--output", csv).Code);
        Assert.Equal(2, Run("batch --property solid-cp", "", book, "--output", book).Code);

        Assert.Equal(["50.6", "51.4"], Csv(File.ReadAllText(csv)).Select(row => row["measured"]));
        Assert.Equal(saved, File.ReadAllBytes(book));
    }

    [Fact]
    public void A_read_only_file_is_kept()
    {
        var output = new FileInfo(InFolder("kept.txt"));
        File.WriteAllText(output.FullName, "before");
        output.IsReadOnly = true;

        var run = Run("estimate NaCl --output", "", output.FullName);
        output.IsReadOnly = false;

        Assert.Contains("read-only", run.Error);
        Assert.Equal((1, "before"), (run.Code, File.ReadAllText(output.FullName)));
    }

    [Theory]
    [InlineData("plot NaCl", "chart.png", "SVG", "<?xml")]
    [InlineData("export NaCl", "species.xlsx", "YAML", "description:")]
    [InlineData("estimate NaCl --format csv", "answer.json", "CSV", "compound,")]
    [InlineData("estimate NaNO3 --format text", "t.csv", "plain text", "NaNO3 (")]
    [InlineData("batch - --property solid-cp", "answers.xls", "CSV", "formula,")]
    public void A_name_that_promises_another_format_gets_a_note(string command, string name, string kind, string start)
    {
        var run = Run(command, Points, "--output", InFolder(name));

        Assert.Equal(0, run.Code);
        Assert.Single(run.Error.Split('\n'), line =>
            line.StartsWith($"note: {InFolder(name)} gets {kind}", StringComparison.Ordinal)
        );
        Assert.StartsWith(start, File.ReadAllText(InFolder(name)));
    }

    [Theory]
    [InlineData("estimate NaCl", "answer.json", "{")]
    [InlineData("export NaCl", "table.csv", "temperature_K,")]
    [InlineData("batch - --property solid-cp", "answers.tsv", "formula\ttemperature_K\t")]
    public void The_name_chooses_the_format_if_nothing_else_does(string command, string name, string start)
    {
        Assert.Equal(0, Run(command, Points, "--output", InFolder(name)).Code);
        Assert.StartsWith(start, File.ReadAllText(InFolder(name)));
    }

    [Fact]
    public void A_batch_writes_a_workbook_in_which_another_reader_finds_numbers()
    {
        var book = InFolder("answers.xlsx");
        Run("batch - --property solid-cp", Points, "--output", book);

        var cells = MiniExcel.Query(book, useHeaderRow: true).Cast<IDictionary<string, object>>().ToList();

        var rows = Run("batch - --property solid-cp", Points).ReadRows();
        Assert.Equal(rows.Select(row => (object)Number(row["value"])), cells.Select(row => row["value"]));
        Assert.Equal(["NaCl", "KCl"], cells.Select(row => (string)row["formula"]));
    }
}
