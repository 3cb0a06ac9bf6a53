using System.Runtime.InteropServices;
using System.Text;

namespace ThermoTyped.Cli;

/// <summary>Writes a file by way of a draft beside it, so that a failure leaves the file as it was.</summary>
internal static class OutputFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static StreamWriter Writer(Stream stream) => new(stream, Utf8, bufferSize: 1 << 16) { NewLine = "\n" };

    public static void CheckCanBeWritten(string path)
    {
        if (path.Length == 0)
        {
            throw new UsageException("The output's name is empty.");
        }

        var file = new FileInfo(path);
        if (file.Directory is { Exists: false })
        {
            throw new InputException($"Cannot write {path}: its folder does not exist.");
        }

        if (Directory.Exists(file.FullName))
        {
            throw new InputException($"Cannot write {path}: it is a folder.");
        }

        if (FileGuard.Target(path) is { Exists: true, IsReadOnly: true })
        {
            throw new InputException($"Cannot write {path}: it is read-only.");
        }
    }

    public static void Write(string path, Action<Stream> write)
    {
        // A device or a pipe cannot be replaced, only written to. Neither has a length, and only opening one shows a
        // pipe.
        var target = FileGuard.Target(path);
        var isDevice = new FileInfo(path).DirectoryName is "/dev" or "/dev/fd" || target.DirectoryName is "/dev";
        if (isDevice || target is { Exists: true, Length: 0 })
        {
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Write,
                FileShare.ReadWrite,
                bufferSize: 0
            );
            if (isDevice || !stream.CanSeek)
            {
                write(stream);
                return;
            }
        }

        Replace(target.FullName, write);
    }

    private static void Replace(string path, Action<Stream> write)
    {
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}.tmp");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => File.Delete(draft));
        using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => File.Delete(draft));
        try
        {
            using (
                var stream = new FileStream(
                    draft,
                    FileMode.CreateNew,
                    FileAccess.Write,
                    FileShare.Delete,
                    bufferSize: 0
                )
            )
            {
                write(stream);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{path} was left as it was. {failure.Message.Replace(draft, path, StringComparison.Ordinal)}"
            );
        }
        catch (ArgumentOutOfRangeException tooLarge) when (tooLarge.ParamName == "value")
        {
            // This is how .NET reports a file that passes the system's limit on size.
            throw new InputException($"{path} was left as it was. The file would be too large.");
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
