using ThermoTyped.Cli;

WarmUp.StartFor(args);
return Tool.Run(args, Terminal.OfProcess());
