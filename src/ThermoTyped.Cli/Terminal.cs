using System.Diagnostics.CodeAnalysis;
using Microsoft.Win32.SafeHandles;

namespace ThermoTyped.Cli;

/// <summary>The standard streams, which tests replace, and the files that a command names in their place.</summary>
internal sealed record Terminal(Stream In, StreamWriter Out, TextWriter Error)
{
    private const int MostRowsReported = 20;

    /// <summary>The line that shows progress. It is null unless a person is watching the standard error.</summary>
    public ProgressLine? Progress => Error as ProgressLine;

    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput(),
            OutputFile.Writer(OpenStandardOutput()),
            Console.IsErrorRedirected
                ? Console.Error
                : new ProgressLine(Console.Error, delay: TimeSpan.FromSeconds(1.5))
        );

    public static bool IsStandardOutput([NotNullWhen(false)] string? path) => path is null or "-";

    /// <summary>The path - is stdin.</summary>
    public Sheet OpenSheet(string path, SheetSettings settings)
    {
        var name = path == "-" ? "stdin" : path;
        var stream = path == "-" ? In : OpenFile(path);
        var reporting = settings with
        {
            OnNote = ReportNote,
            OnWarning = warning => Report("warning", warning),
            Phrasing = Flags.Phrasing,
            OnRow = rows => Progress?.Rows = rows,
        };
        return new(name, stream, reporting);
    }

    /// <summary>
    /// Writes to stdout, or to a file that is replaced only once all is written. The work is then done.
    /// </summary>
    public void Write(string? path, Action<TextWriter> write) => WriteBytes(path, stream =>
        {
            var writer = OutputFile.Writer(stream);
            write(writer);
            writer.Flush();
        });

    /// <inheritdoc cref="Write"/>
    public void WriteBytes(string? path, Action<Stream> write)
    {
        if (IsStandardOutput(path))
        {
            if (Progress is not null && !Console.IsOutputRedirected)
            {
                Progress.End();
            }

            Out.Flush();
            write(Out.BaseStream);
        }
        else
        {
            OutputFile.Write(path, write);
        }

        Progress?.End();
    }

    public void ReportNote(string note) => Report("note", note);

    public void ReportError(string message) => Report("error", message);

    /// <summary>
    /// Prints the warnings. Of a long list it prints the first of each kind, and then says where the others are.
    /// </summary>
    public void ReportWarnings(WarningList warnings, string? ifShortened = null)
    {
        warnings.Digest().ForEach(warning => Report("warning", warning));
        if (warnings.IsShortened && ifShortened is not null)
        {
            ReportNote($"Those are the first of each kind. {ifShortened}");
        }
    }

    /// <summary>Says which rows were passed over, without flooding the terminal, and returns the exit code.</summary>
    public int ReportRows(string file, List<RowError> refused)
    {
        foreach (var error in refused.OrderBy(error => error.Line).Take(MostRowsReported))
        {
            ReportError($"{file}, {Flags.Phrasing.Say(error)}");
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

    public static FileStream OpenFile(string path)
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
