using System.Reflection;
using System.Runtime.CompilerServices;
using ThermoTyped;
using ThermoTyped.Fitting;

// Runs a released ThermoTyped.Fitting on a later core, whose internal members it calls. Any fault throws.
CompileEveryMethod(typeof(RegularisedFit).Assembly);

// Values that are an exact sum over ions, which every fit must find again.
var property = Property.SolidHeatCapacity;
Measurement[] rows =
[
    .. from metal in "Li Na K Rb Cs".Split(' ')
    from halogen in "F Cl Br I".Split(' ')
    from kelvin in Enumerable.Range(3, 4).Select(hundreds => Temperature.FromKelvin(100 * hundreds))
    let salt = Salt.Parse(metal + halogen)
    select new Measurement(salt, Mostafa.HeatCapacity(salt, kelvin).JoulesPerMoleKelvin)
    {
        Conditions = new() { Temperature = kelvin },
    },
];
CheckTable(PaperFit.Run(PaperModel.Mostafa, property, rows).ToTable()!, percent: 0.01);
CheckTable(RegularisedFit.Run(property, rows).ToTable(), percent: 3);

// A correction leans on the built-in fit, and must come nearer than that alone.
var uncorrected = new ErrorSummary(Comparison.Of(property, rows, Method.Fitted));
CheckTable(RegularisedFit.Correct(property, rows).ToTable(), percent: uncorrected.Mean);

void CheckTable(string table, double percent)
{
    var errors = new ErrorSummary(Comparison.Of(property, rows, Method.FromTable("own", table)));
    Console.WriteLine($"Mean error: {errors.Mean} %");
    if (errors.Coverage < 1 || !(errors.Mean < percent))
    {
        throw new InvalidOperationException("The fit does not find its own measurements again.");
    }
}

// The runtime looks for a member only when it compiles a method that uses it.
static void CompileEveryMethod(Assembly assembly)
{
    const BindingFlags Every =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;
    var methods = assembly.GetTypes().SelectMany(type => type.GetMembers(Every)).OfType<MethodBase>();
    foreach (var method in methods.Where(method => !method.IsAbstract && !method.ContainsGenericParameters))
    {
        RuntimeHelpers.PrepareMethod(method.MethodHandle);
    }
}
