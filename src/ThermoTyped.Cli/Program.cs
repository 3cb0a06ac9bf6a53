using ThermoTyped.Cli;

return Tool.Run(args, Terminal.OfProcess());
