using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace ThermoTyped.Cli;

/// <summary>
/// Parses the arguments, runs a command, and turns whatever stops it into a message and an exit code.
/// </summary>
internal static class Tool
{
    private const int BrokenPipe = 32;

    private const string Purpose = """
        Gives heat capacities, heats of melting and more: tabulated for common substances, and estimated for the rest.
        Exit codes: 0 done, 1 some input refused, 2 wrong usage.
        """;

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var parsed = Parse(args.Length == 0 ? ["--help"] : args, terminal);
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
            return ExitCode.Done;
        }
        catch (UsageException wrong)
        {
            terminal.ReportError(wrong.Message);
            return ExitCode.WrongUsage;
        }
        catch (Exception stop)
        {
            terminal.ReportError(Flags.Phrasing.Explain(stop, "thermotyped"));
            return ExitCode.Refused;
        }
    }

    private static ParseResult Parse(string[] args, Terminal terminal)
    {
        Verb[] verbs =
        [
            new EstimateCommand(),
            new HeatCommand(),
            new ReactionCommand(),
            new EutecticCommand(),
            new BatchCommand(),
            new ValidateCommand(),
            new FitCommand(),
            new ImportCommand(),
            new ExportCommand(),
            new PlotCommand(),
        ];
        var help = new HelpOption { Recursive = true };
        var root = new Command("thermotyped", Purpose) { help, new VersionOption() };
        help.Action = new ExamplesFirst((HelpAction)help.Action!, root, verbs);
        foreach (var verb in verbs)
        {
            verb.SetAction(parsed =>
            {
                FileGuard.Check(verb, parsed);
                return verb.Run(parsed, terminal);
            });
            root.Add(verb);

            // The examples belong in a command's own help, not in the list of commands.
            if (args.Contains(verb.Name))
            {
                verb.Description += verb.Examples;
            }
        }

        var words = ShellWords.Rejoin(args);
        var result = root.Parse(words, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (Usage.FindProblem(result, words) is not { } problem)
        {
            return result;
        }

        var command = result.CommandResult.Command;
        var helpFlag = command == root ? "--help" : $"{command.Name} --help";
        throw new UsageException($"{problem} See thermotyped {helpFlag}.");
    }

    /// <summary>Opens the tool's own help with one example for each command.</summary>
    private sealed class ExamplesFirst(HelpAction usual, Command root, Verb[] verbs) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            if (parseResult.CommandResult.Command == root)
            {
                var examples = string.Concat(verbs.Select(verb => $"  {verb.FirstExample}\n"));
                parseResult.InvocationConfiguration.Output.WriteLine($"Examples:\n{examples}");
            }

            return usual.Invoke(parseResult);
        }
    }
}
