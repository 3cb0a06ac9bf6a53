using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>The units that bare numbers have at one place in a Cantera file, each as its size in J, mol, kg, m or Pa.</summary>
internal sealed partial record CanteraUnits(double Energy, double Quantity, double Mass, double Length, double Pressure)
{
    private static readonly Unit[] Ours =
    [
        .. SimpleUnits.Energies,
        .. SimpleUnits.Amounts,
        .. SimpleUnits.Masses,
        .. SimpleUnits.Volumes,
    ];

    private static readonly Dictionary<string, double> Sizes = new(
        Ours.ToDictionary(unit => unit.Symbol, unit => unit.ToBase(1))
    )
    {
        ["erg"] = 1e-7,
        ["eV"] = 1.602176634e-19,
        ["gmol"] = 1,
        ["molec"] = 1 / 6.02214076e23,
        ["m"] = 1,
        ["cc"] = 1e-6,
        ["l"] = 1e-3,
        ["K"] = 1,
        ["C"] = 1,
        ["Pa"] = 1,
        ["bar"] = 1e5,
        ["atm"] = 101_325,
    };

    private static readonly Dictionary<char, double> Prefixes = new()
    {
        ['G'] = 1e9,
        ['M'] = 1e6,
        ['k'] = 1e3,
        ['h'] = 1e2,
        ['d'] = 0.1,
        ['c'] = 1e-2,
        ['m'] = 1e-3,
        ['u'] = 1e-6,
        ['n'] = 1e-9,
    };

    /// <summary>Cantera counts in kilomoles.</summary>
    public static CanteraUnits Default { get; } = new(Energy: 1, Quantity: 1e3, Mass: 1, Length: 1, Pressure: 1);

    public double Volume => Length * Length * Length;

    /// <summary>A number in SI per mole. Its own unit, if it has one, overrules that of its place.</summary>
    public static double? Value(YamlNode? node, double bareUnit = 1)
    {
        if (node is null)
        {
            return null;
        }

        var words = (node.Text ?? "").Trim().Split(' ', 2);
        return RecordParts.Number(words[0]) * (words is [_, var unit] ? SizeOf(unit) : bareUnit);
    }

    /// <summary>Those that hold inside a mapping, which may have a block of units.</summary>
    public CanteraUnits Inside(YamlNode? mapping)
    {
        var block = mapping?["units"];
        return new(
            Of("energy", Energy),
            Of("quantity", Quantity),
            Of("mass", Mass),
            Of("length", Length),
            Of("pressure", Pressure)
        );

        double Of(string key, double outer) => block?[key]?.Text is { } unit ? SizeOf(unit) : outer;
    }

    private static double SizeOf(string unit)
    {
        var bare = unit.Replace(" ", "");
        var factors = Factor().Matches(bare);
        if (factors.Sum(factor => factor.Length) != bare.Length)
        {
            throw Unknown();
        }

        return factors.Aggregate(1.0, (size, factor) =>
        {
            var power = factor.Groups["power"].Success ? RecordParts.Number(factor.Groups["power"].Value) : 1;
            return size * Math.Pow(SizeOfOne(factor.Groups["name"].Value), factor.Value[0] == '/' ? -power : power);
        });
    }

    private static double SizeOfOne(string name)
    {
        if (Sizes.TryGetValue(name, out var size))
        {
            return size;
        }

        return Prefixes.TryGetValue(name[0], out var prefix) && Sizes.TryGetValue(name[1..], out size)
            ? prefix * size
            : throw Unknown();
    }

    private static SkipException Unknown() => new("it has a unit that is not known");

    [GeneratedRegex(@"[*/]?(?<name>[A-Za-z]+)(\^(?<power>-?[0-9.]+))?")]
    private static partial Regex Factor();
}
