using System.Text.RegularExpressions;

namespace ThermoTyped.Generators.Tests;

/// <summary>Answers, the README and docs/accuracy.md must tell one story.</summary>
public class AccuracyTests
{
    private static readonly string Manual =
        File.ReadAllText(Path.Combine(Consumer.Root, "docs/accuracy.md"))
        + File.ReadAllText(Path.Combine(Consumer.Root, "docs/transport.md"));

    [Fact]
    public void Every_mean_error_that_an_answer_quotes_is_bold_in_the_manual()
    {
        var quoted = new HashSet<string>();
        var questions =
            from text in "LiFePO4 RbBr ZrN SiCl4 naphthalene hexane".Split(' ')
            from property in Property.All
            from method in Method.All
            from kelvin in new[] { 150, 300 }
            select (Substance.Parse(text), property, method, kelvin);
        foreach (var (substance, property, method, kelvin) in questions)
        {
            var conditions = new Conditions
            {
                Temperature = Temperature.FromKelvin(kelvin),
                BoilingPoint = Temperature.FromKelvin(331),
                EstimateMeltingPoint = true,
            };
            if (Estimator.TryEstimate(property, substance, out var estimate, out _, conditions, method))
            {
                var figures = Regex.Matches(
                    estimate.Accuracy,
                    @"([\d.]+)[^\d;]* mean error on (unseen|handbook)|average by ([\d.]+)"
                );
                quoted.UnionWith(figures.Select(figure => figure.Groups[1].Value + figure.Groups[3].Value));
            }
        }

        Assert.True(quoted.Count > 20);
        Assert.All(quoted, figure => Assert.Matches($@"\*\*{Regex.Escape(figure)}( %)?\*\*", Manual));
    }

    [Fact]
    public void The_READMEs_errors_are_the_manuals()
    {
        var readme = File.ReadAllText(Path.Combine(Consumer.Root, "README.md"));
        var rows = Regex.Matches(readme, @"(?m)^\|[^|]+\| (?<all>[\d.]+)( %)? \| (?<kept>[\d.]+)( %)? \|");

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var all = Regex.Escape(row.Groups["all"].Value);
            var kept = Regex.Escape(row.Groups["kept"].Value);
            Assert.Matches(
                $@"kept back \|[^|]+\|[^|]+\| {kept}\b.*\n.*cross-validated \|[^|]+\|[^|]+\| \**{all}\b",
                Manual
            );
        });
    }
}
