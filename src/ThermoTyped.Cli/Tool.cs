using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Text.RegularExpressions;

namespace ThermoTyped.Cli;

/// <summary>Parses the arguments, runs a command, and turns whatever stops it into a message and an exit code.</summary>
internal static partial class Tool
{
    public const int Done = 0;
    public const int Refused = 1;
    public const int WrongUsage = 2;

    private const int BrokenPipe = 32;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command(
            "thermotyped",
            "Estimates heat capacities, heats of melting and more for compounds that nobody has measured.\n"
                + "Exit codes: 0 done, 1 some input refused, 2 wrong usage.\n\nExamples:\n  thermotyped estimate NaNO3 --temperature 500 --melting-point 580\n  thermotyped batch salts.csv --property solid-cp"
        )
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
        };
        foreach (
            var verb in new Verb[]
            {
                new EstimateCommand(),
                new BatchCommand(),
                new ValidateCommand(),
                new FitCommand(),
                new ExportCommand(),
                new PlotCommand(),
            }
        )
        {
            verb.SetAction(parsed => verb.Run(parsed, terminal));
            verb.Description += args.Contains(verb.Name) ? verb.Examples : "";
            root.Add(verb);
        }

        try
        {
            var parsed = root.Parse(
                [.. Rejoined(args.Length == 0 ? ["--help"] : args)],
                new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null }
            );
            var unknown = parsed
                .CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
                .SelectMany(argument => argument.Tokens)
                .Select(token => token.Value)
                .Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal));
            if (parsed.Action is ParseErrorAction || unknown is not null)
            {
                var verb = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                throw new UsageException(
                    $"{(unknown is null ? parsed.Errors[0].Message : $"There is no option {unknown}.")} See thermotyped {verb}--help."
                );
            }

            var code = parsed.Invoke(
                new()
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Out.Flush();
            return code;
        }
        catch (IOException closed) when (closed.HResult == BrokenPipe)
        {
            return Done;
        }
        catch (Exception stop)
        {
            var expected =
                stop
                is UsageException
                    or InputException
                    or RefusalException
                    or IOException
                    or UnauthorizedAccessException;
            terminal.Report(
                expected ? stop.Message : $"{stop.Message} This is a fault in thermotyped ({stop.GetType().Name})."
            );
            return stop is UsageException ? WrongUsage : Refused;
        }
    }

    /// <summary>Mends what the shell cut apart: a unit after its number, and the temperatures of a list.</summary>
    private static List<string> Rejoined(string[] args)
    {
        var joined = new List<string>();
        foreach (var arg in args)
        {
            if (
                joined is [.., ['-', '-', ..] option, var value]
                && Amount().IsMatch(value)
                && option != "--mix"
                && (
                    LoneUnit().IsMatch(arg)
                    || (option == "--temperature" && Amount().IsMatch(arg) && Units.LooksLikeTemperatures(arg))
                )
            )
            {
                joined[^1] += " " + arg;
            }
            else
            {
                joined.Add(arg);
            }
        }

        return joined;
    }

    [GeneratedRegex(@"^[-+−]?\d")]
    private static partial Regex Amount();

    // A bare K, C or F is taken for a unit, not for an element.
    [GeneratedRegex(@"^([°º]?[KCF]|℃|℉|k?(J|cal)/.*|k?g/.*)$")]
    private static partial Regex LoneUnit();
}

/// <summary>The command line itself is wrong.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>A value or a file cannot be read.</summary>
internal sealed class InputException(string message) : Exception(message);
