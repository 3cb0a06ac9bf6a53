using System.CommandLine.Parsing;

namespace ThermoTyped.Cli;

/// <summary>Refuses, before any work is done, an output that would destroy an input or cannot be written.</summary>
internal static class FileGuard
{
    private const string StandardInput = "/dev/stdin";
    private const string StandardOutput = "/dev/stdout";

    public static void Check(Verb verb, ParseResult parsed)
    {
        var given = parsed
            .CommandResult.Children.OfType<OptionResult>()
            .Where(result => result.Option.HelpName == "file")
            .ToList();
        var outputs = PathsOf(given.Where(result => result.Option is OutputOption)).Where(path => path != "-").ToList();
        var sheets = verb.SheetsAmongArguments(parsed);
        var others = PathsOf(given.Where(result => result.Option is not OutputOption));
        CheckStandardOutput(others.Concat(sheets));

        outputs.ForEach(OutputFile.CheckCanBeWritten);
        if (outputs is [var first, var second] && AreOneFile(first, second))
        {
            throw new UsageException($"Both outputs are {first}. Give each a file of its own.");
        }

        foreach (var output in outputs)
        {
            var inputs = others.Concat(sheets.Where(_ => !verb.KeepsAllOf(parsed, output)));
            if (inputs.FirstOrDefault(input => IsInput(output, input)) is { } lost)
            {
                throw new UsageException(
                    $"The output {output} is also the input {lost}, which would be lost. Give it another name."
                );
            }
        }
    }

    /// <summary>Whether an output is the file that an input reads. The input - is stdin.</summary>
    public static bool IsInput(string output, string input) => AreOneFile(input == "-" ? StandardInput : input, output);

    /// <summary>The file that a path leads to, through any links to it.</summary>
    public static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
    }

    /// <summary>With >> a command would read its own output without end.</summary>
    private static void CheckStandardOutput(IEnumerable<string> inputs)
    {
        var isAppended = inputs.Any(input =>
            Target(StandardOutput) is { Exists: true, Length: > 0 } && IsInput(StandardOutput, input)
        );
        if (isAppended)
        {
            throw new UsageException(
                "The standard output is added to a file that is also an input. Send it to another file."
            );
        }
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
        var one = Target(first);
        var other = Target(second);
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
