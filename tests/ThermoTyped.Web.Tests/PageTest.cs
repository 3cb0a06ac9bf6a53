using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace ThermoTyped.Web.Tests;

/// <summary>Every test also fails if the page logged an error, or asked anything of another host.</summary>
public abstract class PageTest(Site site) : IClassFixture<Site>, IAsyncLifetime
{
    protected Site Site => site;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync()
    {
        var faults = site.Faults.ToList();
        site.Faults.Clear();
        Assert.Empty(faults);
        return Task.CompletedTask;
    }

    /// <summary>What the command line prints.</summary>
    protected static string Command(params string[] arguments)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "ThermoTyped.Cli.dll");
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [tool, .. arguments]) { RedirectStandardOutput = true }
        );
        var printed = process.StandardOutput.ReadToEnd();
        Assert.NotEmpty(printed);
        return printed;
    }

    protected static FilePayload Text(string name, string content) =>
        new()
        {
            Name = name,
            MimeType = "text/plain",
            Buffer = Encoding.UTF8.GetBytes(content),
        };

    /// <summary>A whole number's ending zeros may be rounding too.</summary>
    protected static void AssertRoundsTo(string shown, double value)
    {
        var decimals = shown.Split('.') is [_, var fraction]
            ? fraction.Length
            : shown.TrimEnd('0').Length - shown.Length;
        Assert.Equal(value, Parse(shown), tolerance: 0.501 * Math.Pow(10, -decimals));
    }

    protected static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    protected static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });

    protected static ILocator Link(IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    protected static ILocator Row(IPage page, string property) => page.Locator($"[data-property='{property}']");

    protected static async Task<(string Name, string Path)> Download(IPage page, string button)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => Button(page, button).ClickAsync());
        return (download.SuggestedFilename, await download.PathAsync());
    }
}
