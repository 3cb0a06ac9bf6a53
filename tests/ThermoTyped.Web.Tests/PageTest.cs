using System.Diagnostics;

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
