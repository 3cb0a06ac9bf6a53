using System.Diagnostics.CodeAnalysis;
using Microsoft.Win32.SafeHandles;

namespace ThermoTyped.Cli;

/// <summary>The standard streams, which tests replace, and the files that a command names in their place.</summary>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error, bool ShowsProgress = false)
{
    private const int MostRowsReported = 20;

    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput(),
            OutputFile.Writer(OpenStandardOutput()),
            Console.Error,
            !Console.IsErrorRedirected
        );

    public static bool IsStandardOutput([NotNullWhen(false)] string? path) => path is null or "-";

    /// <summary>The path - is stdin.</summary>
    public Sheet OpenSheet(string path, MixtureBasis? basis, Catalogue? ions, bool allowUnbalanced = false)
    {
        var name = path == "-" ? "stdin" : path;
        var stream = path == "-" ? In : OpenFile(path);
        return new(name, stream)
        {
            Basis = basis,
            Catalogue = ions,
            AllowsUnbalanced = allowUnbalanced,
            OnNote = note => Report("note", note),
        };
    }

    /// <summary>Writes to stdout, or to a file that is replaced only once all is written.</summary>
    public void Write(string? path, Action<TextWriter> write)
    {
        if (!IsStandardOutput(path))
        {
            OutputFile.Write(path, write);
            return;
        }

        write(Out);
        Out.Flush();
    }

    public void ReportError(string message) => Report("error", Flags.Phrasing.Reword(message));

    public void ReportWarnings(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Report("warning", warning);
        }
    }

    /// <summary>Says which rows were passed over, without flooding the terminal, and returns the exit code.</summary>
    public int ReportRows(string file, List<RowError> refused)
    {
        foreach (var error in refused.OrderBy(error => error.Line).Take(MostRowsReported))
        {
            ReportError($"{file}, {error.Located}");
        }

        if (refused.Count > MostRowsReported)
        {
            ReportError($"{refused.Count - MostRowsReported} more rows were refused, {refused.Count} in all.");
        }

        return refused.Count == 0 ? ExitCode.Done : ExitCode.Refused;
    }

    private static Stream OpenStandardOutput()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return Console.OpenStandardOutput();
        }

        // The console's own stream hides a closed pipe, and the work would go on for nobody.
        var descriptor = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        var isPipe = !descriptor.CanSeek;
        return isPipe ? descriptor : Console.OpenStandardOutput();
    }

    private static FileStream OpenFile(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                Directory.Exists(path) ? $"{path} is a folder, not a file." : $"There is no file {path}."
            );
        }

        // A spreadsheet program may have it open, and a batch may replace it.
        return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
    }

    private void Report(string level, string message) => Error.WriteLine($"{level}: {Layout.Printable(message)}");
}
