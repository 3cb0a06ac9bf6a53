using System.Net;
using System.Net.Sockets;

namespace ThermoTyped.Web.Tests;

/// <summary>Serves a folder under a sub-path on the loopback address, with its Brotli files, and nothing more.</summary>
internal sealed class StaticHost : IDisposable
{
    private const string SubPath = "/tools/heat/";

    private readonly HttpListener _listener = new();
    private readonly string _folder;
    private long _bytesSent;

    public StaticHost(string folder)
    {
        _folder = folder;
        Address = $"http://127.0.0.1:{FreePort()}{SubPath}";
        _listener.Prefixes.Add(Address);
        _listener.Start();
        _ = Task.Run(ServeAll);
    }

    public string Address { get; }

    public long BytesSent => Interlocked.Read(ref _bytesSent);

    public void Dispose() => _listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static string TypeOf(string path) =>
        Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".svg" => "image/svg+xml",
            ".wasm" => "application/wasm",
            _ => "text/plain",
        };

    private async Task ServeAll()
    {
        while (_listener.IsListening)
        {
            var context = await _listener.GetContextAsync();
            _ = Task.Run(() => Serve(context));
        }
    }

    private void Serve(HttpListenerContext context)
    {
        using var response = context.Response;
        var name = context.Request.Url!.AbsolutePath[SubPath.Length..];
        var path = Path.Combine(_folder, name.Length == 0 ? "index.html" : name);
        if (!File.Exists(path))
        {
            response.StatusCode = 404;
            return;
        }

        response.ContentType = TypeOf(path);
        if (File.Exists($"{path}.br"))
        {
            path += ".br";
            response.AddHeader("Content-Encoding", "br");
        }

        var content = File.ReadAllBytes(path);
        Interlocked.Add(ref _bytesSent, content.Length);
        response.ContentLength64 = content.Length;
        response.OutputStream.Write(content);
    }
}
