using Microsoft.JSInterop;

namespace ThermoTyped.Web;

/// <summary>What only a script can do. The other half is in wwwroot/page.js.</summary>
internal sealed class Browser(IJSRuntime runtime)
{
    private readonly IJSInProcessRuntime _script = (IJSInProcessRuntime)runtime;

    /// <summary>The page has one thread. This lets the browser draw, and hear keys and clicks.</summary>
    public static Task Breathe() => Task.Delay(1);

    /// <summary>Changes the address, and adds nothing to the history.</summary>
    public void ShowAddress(string address, string title) => _script.InvokeVoid("page.showAddress", address, title);

    public void Download(string name, byte[] content) => _script.InvokeVoid("page.download", name, content);

    /// <summary>False if the browser does not allow it.</summary>
    public ValueTask<bool> Copy(string text) => _script.InvokeAsync<bool>("page.copy", text);
}
