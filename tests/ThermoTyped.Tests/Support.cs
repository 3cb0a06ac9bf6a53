using System.Globalization;
using CsvHelper;

namespace ThermoTyped.Tests;

internal static class Support
{
    /// <summary>The gas constant in J/(mol K), typed here so that no test takes it from the library.</summary>
    public const double R = 8.31446261815324;

    public static Temperature Kelvin(double value) => Temperature.FromKelvin(value);

    public static MolarEnthalpy Joules(double value) => MolarEnthalpy.FromJoulesPerMole(value);

    public static MolarHeatCapacity Cp(double value) => MolarHeatCapacity.FromJoulesPerMoleKelvin(value);

    public static string DataPath(string name) => Path.Combine(AppContext.BaseDirectory, "Data", name);

    /// <summary>The rows of a file in the Data folder, whose first line says where it is from.</summary>
    public static List<Dictionary<string, string>> Data(string name) =>
        Csv(string.Join("\n", File.ReadLines(DataPath(name)).Skip(1)));

    public static List<Dictionary<string, string>> Csv(string text)
    {
        using var reader = CsvReader.FromText(text, new() { HasHeader = false, Separator = ',' });
        var rows = new List<string[]>();
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)]);
        }

        Assert.All(rows, row => Assert.Equal(rows[0].Length, row.Length));
        return [.. rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary())];
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Fails for NaN too.</summary>
    public static void Near(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(
            Math.Abs(expected - actual) <= tolerance,
            $"{what}: expected {expected:R} ± {tolerance}, got {actual:R}"
        );

    public static Refusal Refused(RefusalKind kind, Func<object> call, params string[] says)
    {
        var refusal = Assert.Throws<RefusalException>(call).Refusal;
        Assert.True(kind == refusal.Kind, $"{refusal.Kind}: {refusal}");
        Assert.All(says, text => Assert.Contains(text, refusal.Message));
        return refusal;
    }

    /// <summary>Hides a value from the analyzers, so that the check at run time is reached.</summary>
    public static T Late<T>(T value) => value;

    public static string Sorted(string split) => string.Join(" ", split.Split(' ').Order(StringComparer.Ordinal));

    public static Method Named(string name) => Method.All.Single(method => method.Name == name);

    /// <summary>The formula of every substance in the reference table.</summary>
    public static List<string> CommonFormulas() =>
        [
            .. File.ReadLines(DataPath("substances.csv"))
                .Where(line => line[0] != '#')
                .Skip(1)
                .Select(line => line.Split(',')[0])
                .Where(formula => formula.Length > 0)
                .Distinct(),
        ];

    public static List<string> CommonSmiles() =>
        [
            .. File.ReadLines(DataPath("substances.csv"))
                .Where(line => line[0] == ',')
                .Select(line => line.Split(',')[1])
                .Distinct(),
        ];

    /// <summary>Those that have a material. A noble gas or a radical has no solid or liquid to make one of.</summary>
    public static List<string> CommonMaterials() =>
        CommonFormulas().FindAll(formula => formula is not ("He" or "Ne" or "Ar" or "Kr" or "Xe" or "OH"));

    public static Conditions At(double kelvin) => new() { Temperature = Kelvin(kelvin) };

    public static void Warns(string says, IEnumerable<string> warnings) =>
        Assert.Contains(warnings, warning => warning.Contains(says));

    /// <summary>
    /// The rows of Mostafa's list whose split gives the printed value, and uses no ion that is only bookkeeping.
    /// </summary>
    public static IEnumerable<(string Formula, Salt Salt, Dictionary<string, string> Row)> MostafaSalts()
    {
        foreach (var row in Data("mostafa-salts.csv"))
        {
            var symbols = row["groups"].Split(' ').Select(term => term.Split(':')[0]);
            var hasArtefact = symbols.Any(symbol => symbol is "O-" or "Cm+3" or "Sr+4");
            if (row["status"] is "ok" or "corrected" && !hasArtefact)
            {
                var substance = Substance.FromSplit(row["groups"], allowUnbalanced: true);
                yield return (row["formula"], substance.Salt!.Value, row);
            }
        }
    }

    /// <summary>
    /// The bytes that a run allocates once all is warm. It is the least of several, since tests on other threads add to
    /// shared tables, which this thread may then have to grow.
    /// </summary>
    public static long Allocated(Action work) =>
        Enumerable
            .Range(0, 4)
            .Min(_ =>
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                work();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });

    public static T InCulture<T>(string culture, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
