using ThermoTyped;
using ThermoTyped.Refit;

// Rewrites the reference table, the priors, the fitted tables, the intervals and the accuracy table from a folder of
// measurements. Run it at the repository's root.
if (args is not ([_] or [_, "--check" or "--keep-priors" or "--reference" or "--melts"]))
{
    Console.Error.WriteLine(
        "Usage: dotnet run --project src/ThermoTyped.Refit -- FOLDER [--keep-priors | --reference | --melts | --check]"
    );
    return 2;
}

var onlyChecks = args is [_, "--check"];
var folder = new MeasuredFolder(args[0]);

// These models start from the library's own melting points and densities, so they come after those are built in.
if (args is [_, "--melts"])
{
    OfMelts().ForEach(file => File.WriteAllText(file.Path, file.Text));
    return 0;
}

var common = CommonSubstance.ReadAll(folder);
var writer = new ReferenceWriter(common);
var referenceFile = writer.Table();
var reference = ReferenceTable.Read(ReferenceTable.BuiltIn.Name, new(referenceFile.Text)).Value;

// A check is of the table that the library was built with.
var faults = ReferenceCheck.Faults(onlyChecks ? ReferenceTable.BuiltIn : reference, common).ToList();
if (faults.Count > 0)
{
    faults.ForEach(fault => Console.Error.WriteLine($"The reference table does not hold. {fault}"));
    return 1;
}

List<WrittenFile> files = [referenceFile, writer.Names(), writer.Credits(), writer.CheckOfIntervals()];
if (args is not [_, "--reference"])
{
    files.AddRange(new Studies(folder, reference, tunes: args.Length == 1).Run());
}
if (!onlyChecks)
{
    files.ForEach(file => File.WriteAllText(file.Path, file.Text));
    Console.WriteLine("Now run this again with --melts, for the tables that rest on these.");
    return 0;
}

files.AddRange(OfMelts());
var stale = files.FindAll(file => !file.IsStored());
foreach (var file in stale)
{
    Console.Error.WriteLine(
        $"{file.Path} is not what the measurements give. Run this again without --check, and then with --melts."
    );
}

return stale.Count == 0 ? 0 : 1;

List<WrittenFile> OfMelts() => [.. new TransportStudies(folder).Run(), .. new DiagramStudies(folder).Run()];
