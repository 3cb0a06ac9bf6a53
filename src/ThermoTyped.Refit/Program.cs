using ThermoTyped.Refit;

// Rewrites the fitted tables, the papers' intervals and the accuracy table from a folder of measurements.
// Run it at the repository's root.
if (args is not ([_] or [_, "--check"]))
{
    Console.Error.WriteLine("Usage: dotnet run --project src/ThermoTyped.Refit -- FOLDER [--check]");
    return 2;
}

var files = new Studies(new MeasuredFolder(args[0])).Run();
var stale = files.FindAll(file => !file.IsStored());
var onlyChecks = args.Length == 2;
if (!onlyChecks)
{
    files.ForEach(file => File.WriteAllText(file.Path, file.Text));
    if (stale.Count > 0)
    {
        // Chickos's routes take their heat capacities from the compiled tables, which are still the old ones.
        Console.WriteLine("The tables changed. Run this once more, since some intervals are measured with them.");
    }

    return 0;
}
foreach (var file in stale)
{
    Console.Error.WriteLine($"{file.Path} is not what the measurements give. Run this again without --check.");
}

return stale.Count == 0 ? 0 : 1;
