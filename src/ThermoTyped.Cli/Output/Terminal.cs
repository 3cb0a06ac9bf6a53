using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace ThermoTyped.Cli;

/// <summary>The standard streams, which tests replace.</summary>
internal sealed record Terminal(Stream In, TextWriter Out, TextWriter Error, bool ShowsProgress = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static Terminal OfProcess()
    {
        // The console's own stream hides a closed pipe, and the work would go on for nobody.
        var pipe =
            !OperatingSystem.IsWindows() && Console.IsOutputRedirected
                ? new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
                : null;
        return new(
            Console.OpenStandardInput(),
            Writer(pipe is { CanSeek: false } ? pipe : Console.OpenStandardOutput()),
            Console.Error,
            !Console.IsErrorRedirected
        );
    }

    public void Report(string message, string level = "error") => Error.WriteLine($"{level}: {Printable(message)}");

    /// <summary>Users' text must not steer the terminal, or break an SVG.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(c => Rune.IsControl(c) || c.Value is 0xFFFE or 0xFFFF ? " " : c.ToString())
        );

    /// <summary>Writes to stdout, or to a file that is replaced only once all is written.</summary>
    public void Write(string? path, Action<TextWriter> write)
    {
        if (path is null or "-")
        {
            write(Out);
            Out.Flush();
            return;
        }

        var file = new FileInfo(path.Length > 0 ? path : throw new UsageException("The output's name is empty."));
        if (Directory.Exists(file.FullName) || file.Directory?.Exists != true)
        {
            throw new InputException(
                $"Cannot write {path}: {(file.Directory?.Exists == false ? "its folder does not exist" : "it is a folder")}."
            );
        }

        if (file.DirectoryName is "/dev" or "/dev/fd")
        {
            using var device = Writer(
                new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
            );
            write(device);
            return;
        }

        Replace(
            file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName,
            write
        );
    }

    private static void Replace(string path, Action<TextWriter> write)
    {
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}.tmp");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        try
        {
            using (
                var writer = Writer(
                    new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0)
                )
            )
            {
                write(writer);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception failure)
            when (failure
                    is IOException
                        or UnauthorizedAccessException
                        or ArgumentOutOfRangeException { ParamName: "value" }
            )
        {
            throw new InputException(
                $"{path} was left as it was. {(failure is ArgumentException ? "The file would be too large." : failure.Message.Replace(draft, path, StringComparison.Ordinal))}"
            );
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static StreamWriter Writer(Stream stream) => new(stream, Utf8, 1 << 16) { NewLine = "\n" };
}
