using System.CommandLine.Parsing;

namespace ThermoTyped.Cli;

/// <summary>Refuses, before any work is done, an output that would destroy an input or cannot be written.</summary>
internal static class FileGuard
{
    private const string StandardInput = "/dev/stdin";

    public static void Check(Verb verb, ParseResult parsed)
    {
        var given = parsed
            .CommandResult.Children.OfType<OptionResult>()
            .Where(result => result.Option.HelpName == "file")
            .ToList();
        var outputs = PathsOf(given.Where(result => result.Option is OutputOption)).Where(path => path != "-").ToList();
        if (outputs.Count == 0)
        {
            return;
        }

        outputs.ForEach(OutputFile.CheckCanBeWritten);
        if (outputs is [var first, var second] && AreOneFile(first, second))
        {
            throw new UsageException($"Both outputs are {first}. Give each a file of its own.");
        }

        var sheets = verb.SheetsAmongArguments(parsed);
        var others = PathsOf(given.Where(result => result.Option is not OutputOption));
        foreach (var output in outputs)
        {
            var inputs = others.Concat(sheets.Where(sheet => !verb.KeepsAllOf(sheet, output)));
            if (inputs.FirstOrDefault(input => AreOneFile(input == "-" ? StandardInput : input, output)) is { } lost)
            {
                throw new UsageException(
                    $"The output {output} is also the input {lost}, which would be lost. Give it another name."
                );
            }
        }
    }

    /// <summary>The file that a path leads to, through any links to it.</summary>
    public static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
    }

    private static List<string> PathsOf(IEnumerable<OptionResult> options) =>
        [.. options.SelectMany(option => option.Tokens).Select(token => token.Value)];

    private static bool AreOneFile(string first, string second)
    {
        if (first.Length == 0)
        {
            return false;
        }

        // A device, a pipe and an empty file have no length, and nothing to lose.
        var (one, other) = (Target(first), Target(second));
        if (!one.Exists || !other.Exists || one.Length == 0)
        {
            return one.FullName == other.FullName && !one.Exists;
        }

        var lookAlike = one.Length == other.Length && one.LastWriteTimeUtc == other.LastWriteTimeUtc;
        return one.FullName == other.FullName || (lookAlike && !CanHoldBoth(one, other));
    }

    /// <summary>
    /// A file cannot be locked twice, by whatever names. That shows hard links and linked folders too, on every system.
    /// </summary>
    private static bool CanHoldBoth(FileInfo one, FileInfo other)
    {
        try
        {
            using var first = one.Open(FileMode.Open, FileAccess.Read, FileShare.None);
            using var second = other.Open(FileMode.Open, FileAccess.Read, FileShare.None);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
