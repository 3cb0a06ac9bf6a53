using System.Collections.Concurrent;

[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace ThermoTyped.Web.Tests;

/// <summary>The published page on a host of its own, and a browser to open it in.</summary>
public sealed class Site : IAsyncLifetime, IDisposable
{
    private IPlaywright _playwright;
    private IBrowser _browser;
    private IPage _kept;

    internal StaticHost Host { get; } = new(Setting("SITE"));

    /// <summary>Errors in the console, and requests that failed or went elsewhere.</summary>
    internal ConcurrentQueue<string> Faults { get; } = new();

    public async Task InitializeAsync()
    {
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Setting("CHROMIUM") });
        SetDefaultExpectTimeout(30_000);
    }

    public async Task DisposeAsync() => await _browser.DisposeAsync();

    public void Dispose()
    {
        _playwright.Dispose();
        Host.Dispose();
    }

    /// <summary>A tab with nothing loaded, in a browser that has never seen the page.</summary>
    internal async Task<IPage> NewTab()
    {
        var context = await _browser.NewContextAsync(new() { Permissions = ["clipboard-read", "clipboard-write"] });
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => Faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Type == "error", message.Text);
        page.Request += (_, request) =>
            Note(
                request.Method != "GET" || !request.Url.StartsWith(Host.Address, StringComparison.Ordinal),
                request.Url
            );
        return page;
    }

    /// <summary>Loads the page afresh.</summary>
    internal async Task<IPage> Load(string address)
    {
        var page = await NewTab();
        await page.GotoAsync(address);
        await Expect(page.Locator("#subject")).ToBeVisibleAsync();
        return page;
    }

    /// <summary>Follows a link within a page that is kept open, which saves the seconds of loading it.</summary>
    internal async Task<IPage> Open(string query)
    {
        _kept ??= await Load(Host.Address);
        await _kept.EvaluateAsync("Blazor.navigateTo('./')");
        await Expect(_kept.Locator(".welcome")).ToBeVisibleAsync();
        if (query.Length > 0)
        {
            await _kept.EvaluateAsync("query => Blazor.navigateTo('?' + query)", query);
            await Expect(_kept.Locator(".welcome")).ToBeHiddenAsync();
        }

        return _kept;
    }

    private static string Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value
            ? value
            : throw new InvalidOperationException($"{name} is not set. Start these tests with the script run.");

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            Faults.Enqueue(text);
        }
    }
}
