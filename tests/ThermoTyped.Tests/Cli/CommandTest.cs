using System.Text;
using ThermoTyped.Cli;

namespace ThermoTyped.Tests;

/// <summary>What a command printed, and its exit code.</summary>
public sealed record Outcome(int Code, string Out, string Error)
{
    /// <summary>Runs the tool in this process.</summary>
    public static Outcome Of(string[] arguments, byte[] input)
    {
        using var bytes = new MemoryStream();
        using var output = new StreamWriter(bytes) { NewLine = "\n" };
        using var error = new StringWriter();

        var code = Tool.Run(arguments, new(new MemoryStream(input), output, error));

        Assert.DoesNotContain("fault in thermotyped", error.ToString());
        output.Flush();
        return new(code, Encoding.UTF8.GetString(bytes.ToArray()), error.ToString());
    }

    /// <summary>The output, read as CSV.</summary>
    public List<Dictionary<string, string>> ReadRows() => Csv(Out);

    /// <summary>The value of the one row that a command which succeeded printed.</summary>
    public double ReadValue()
    {
        Assert.True(Code == 0, Error + Out);
        return Number(ReadRows().Single()["value"]);
    }
}

/// <summary>Runs the tool in this process, with a folder for its files.</summary>
public abstract class CommandTest : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("thermotyped");

    /// <summary>A user's file of 80 solid heat capacities, in the classes "oxygen" and "other".</summary>
    protected static string MeasuredSalts { get; } = WriteMeasuredSalts();

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <param name="command">Arguments parted by spaces, or by | if there is one.</param>
    /// <param name="input">The standard input.</param>
    /// <param name="more">Further arguments, such as paths, which are never split.</param>
    protected static Outcome Run(string command, byte[]? input = null, params string[] more)
    {
        var separator = command.Contains('|') ? '|' : ' ';
        return Outcome.Of([.. command.Split(separator), .. more], input ?? []);
    }

    protected static Outcome Run(string command, string input, params string[] more) =>
        Run(command, Encoding.UTF8.GetBytes(input), more);

    protected string InFolder(string name) => Path.Combine(_folder.FullName, name);

    private static string WriteMeasuredSalts()
    {
        var text = new StringBuilder("formula,measured,class\n");
        foreach (var row in Data("mostafa-salts.csv").Take(80))
        {
            var kind = row["formula"].Contains('O') ? "oxygen" : "other";
            text.AppendJoin(',', row["formula"], row["cp_measured"], kind).Append('\n');
        }

        return text.ToString();
    }
}
