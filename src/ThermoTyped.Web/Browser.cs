using System.Text;
using Microsoft.AspNetCore.Components.WebAssembly.Services;
using Microsoft.JSInterop;

namespace ThermoTyped.Web;

/// <summary>What only a script can do. The other half is in wwwroot/page.js.</summary>
internal sealed class Browser(IJSRuntime runtime, LazyAssemblyLoader loader)
{
    private readonly IJSInProcessRuntime _script = (IJSInProcessRuntime)runtime;

    /// <summary>The page has one thread. This lets the browser draw, and hear keys and clicks.</summary>
    public static Task Breathe() => Task.Delay(1);

    /// <summary>Changes the address, in a new entry of the history or in the current one.</summary>
    public void ShowAddress(string address, string title, bool isNewEntry) =>
        _script.InvokeVoid("page.showAddress", address, title, isNewEntry);

    /// <summary>Fetches what draws a chart as a file, which the first load leaves out.</summary>
    public Task LoadDrawing() => loader.LoadAssembliesAsync(["OxyPlot.wasm", "System.Private.Xml.wasm"]);

    /// <summary>Fetches what reads the user's files, which the first load leaves out too.</summary>
    public Task LoadReaders() =>
        loader.LoadAssembliesAsync([
            "System.Text.Encoding.CodePages.wasm",
            "System.IO.Compression.wasm",
            "System.Private.Xml.wasm",
            "YamlDotNet.wasm",
            "CsvHelper.wasm",
        ]);

    public void Download(string name, string text) => Download(name, Encoding.UTF8.GetBytes(text));

    public void Download(string name, byte[] content) => _script.InvokeVoid("page.download", name, content);

    /// <summary>False if the browser does not allow it.</summary>
    public ValueTask<bool> Copy(string text) => _script.InvokeAsync<bool>("page.copy", text);
}
