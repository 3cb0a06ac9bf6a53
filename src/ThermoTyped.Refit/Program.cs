using ThermoTyped;
using ThermoTyped.Refit;

// Rewrites the reference table, the priors, the fitted tables, the intervals and the accuracy table from a folder of
// measurements. Run it at the repository's root.
if (args is not ([_] or [_, "--check" or "--keep-priors"]))
{
    Console.Error.WriteLine("Usage: dotnet run --project src/ThermoTyped.Refit -- FOLDER [--keep-priors | --check]");
    return 2;
}

var onlyChecks = args is [_, "--check"];
var folder = new MeasuredFolder(args[0]);
var common = CommonPhase.ReadAll(folder);
var referenceFile = new ReferenceWriter(common, new(folder)).Write();
var reference = ReferenceTable.Read(ReferenceTable.BuiltIn.Name, new(referenceFile.Text)).Value;

// A check is of the table that the library was built with.
var faults = ReferenceCheck.Faults(onlyChecks ? ReferenceTable.BuiltIn : reference, common).ToList();
if (faults.Count > 0)
{
    faults.ForEach(fault => Console.Error.WriteLine($"The reference table does not hold. {fault}"));
    return 1;
}

List<WrittenFile> files = [referenceFile, .. new Studies(folder, reference, tunes: args.Length == 1).Run()];
if (!onlyChecks)
{
    files.ForEach(file => File.WriteAllText(file.Path, file.Text));
    return 0;
}

var stale = files.FindAll(file => !file.IsStored());
foreach (var file in stale)
{
    Console.Error.WriteLine($"{file.Path} is not what the measurements give. Run this again without --check.");
}

return stale.Count == 0 ? 0 : 1;
