using ThermoTyped.Cli;

WarmUp.StartFor(args);
var terminal = Terminal.OfProcess();
using var progress = terminal.Progress;
return Tool.Run(args, terminal);
