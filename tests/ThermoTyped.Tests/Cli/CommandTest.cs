using System.Text;
using ThermoTyped.Cli;

namespace ThermoTyped.Tests;

/// <summary>Runs the tool in this process, with a folder for its files.</summary>
public abstract class CommandTest : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("thermotyped");

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Arguments are parted by spaces, or by | if there is one.</summary>
    protected static (int Code, string Out, string Error) Run(
        string command,
        byte[]? input = null,
        params string[] more
    )
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new();
        var code = Tool.Run(
            [.. command.Split(command.Contains('|') ? '|' : ' '), .. more],
            new(new MemoryStream(input ?? []), output, error)
        );
        Assert.DoesNotContain("fault in thermotyped", error.ToString());
        return (code, output.ToString(), error.ToString());
    }

    protected static (int Code, string Out, string Error) Run(string command, string input, params string[] more) =>
        Run(command, Encoding.UTF8.GetBytes(input), more);

    protected string InFolder(string name) => Path.Combine(_folder.FullName, name);
}
