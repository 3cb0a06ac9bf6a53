using System.Globalization;
using System.Text.RegularExpressions;
using ThermoTyped.Refit;

// Rewrites the fitted tables, the papers' intervals and the accuracy table from a folder of measurements. Run it at the repository's root.
if (args is not ([_] or [_, "--check"]))
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project src/ThermoTyped.Refit -- FOLDER [--check]");
    return 2;
}

var stale = 0;
foreach (var (path, text) in new Study(args[0]).Files())
{
    if (args.Length == 1)
    {
        File.WriteAllText(path, text);
    }
    else if (!Agree(File.ReadAllText(path), text))
    {
        Console.Error.WriteLine($"{path} is not what the measurements give. Run this again without --check.");
        stale++;
    }
}

return stale == 0 ? 0 : 1;

// Processors sum in different orders, so the last printed digit of a number may differ.
static bool Agree(string stored, string fresh) =>
    Regex.Split(stored, @"(-?\d+(?:\.\d+)?)") is var left
    && Regex.Split(fresh, @"(-?\d+(?:\.\d+)?)") is var right
    && left.Length == right.Length
    && left.Zip(right)
        .Select((pair, i) => pair.First == pair.Second || (i % 2 == 1 && Near(pair.First, pair.Second)))
        .All(same => same);

static bool Near(string first, string second) =>
    Math.Abs(double.Parse(first, CultureInfo.InvariantCulture) - double.Parse(second, CultureInfo.InvariantCulture))
    <= 2.5
        * Math.Pow(
            0.1,
            new[] { first, second }.Max(number => number.Contains('.') ? number.Length - number.IndexOf('.') - 1 : 0)
        );
