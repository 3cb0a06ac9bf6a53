using System.Text.RegularExpressions;
using ThermoTyped.Kernels;

namespace ThermoTyped.Queries;

/// <summary>What the formats have in common: numbers in columns, lists of atoms, names and polynomials.</summary>
internal static partial class RecordParts
{
    /// <summary>The text in some columns, which count from 1. A short line is blank beyond its end.</summary>
    public static string Columns(this string line, int first, int last) =>
        first > line.Length ? "" : line[(first - 1)..Math.Min(last, line.Length)];

    /// <summary>A number as Fortran prints it, with D for E, and perhaps a blank for the exponent's sign.</summary>
    public static double? FortranNumber(string text) =>
        Wording.TryNumber(text.Replace(" ", "").Replace('D', 'E').Replace('d', 'e'), out var value) ? value : null;

    public static double Number(string text) => FortranNumber(text) ?? throw new SkipException(SkipException.Malformed);

    /// <summary>The composition of elements whose symbols may be in capitals. A count of zero is an empty slot.</summary>
    public static Composition Atoms(IEnumerable<(string Symbol, double Count)> slots)
    {
        var atoms = new List<AtomCount>();
        var heavy = default(HeavyHydrogen);
        foreach (var (written, count) in slots.Where(slot => slot.Count != 0))
        {
            var symbol = written.Length == 0 ? "" : char.ToUpperInvariant(written[0]) + written[1..].ToLowerInvariant();
            var element = symbol is "D" or "T" or "Tr" ? Elements.H : Elements.Find(symbol);
            if (symbol == "E" || element is <= 0 or > Elements.LastWeighable || !Limits.IsCount(count))
            {
                throw new SkipException(
                    symbol == "E" ? "it is an ion" : "it has an element or a count that is not known"
                );
            }

            atoms.Add(new(element, count));
            heavy = heavy.Plus(new(symbol == "D" ? count : 0, symbol is "T" or "Tr" ? count : 0));
        }

        return atoms.Count > 0 ? new(Elements.Merge(atoms), heavy) : throw new SkipException("it has no atoms");
    }

    /// <summary>The state that a name such as H2O(L) or SiO2(a-qz) gives a condensed phase, and the crystal form.</summary>
    public static (StateOfMatter State, string Form) CondensedState(string name)
    {
        var suffix = Suffix().Match(name).Groups["state"].Value;
        var state = StatesOfMatter.Named(suffix.ToLowerInvariant());
        return state == StateOfMatter.Liquid
            ? (state, "")
            : (StateOfMatter.Solid, suffix is "s" or "S" or "cr" ? "" : suffix);
    }

    /// <summary>Whether a name ends as a solid's or a liquid's does, for a file that does not say which a species is.</summary>
    public static bool IsNamedCondensed(string name) =>
        Suffix().Match(name).Groups["state"].Value is not ("" or "g" or "G" or "gas" or "S" or "T");

    /// <summary>The name that all phases of a substance share.</summary>
    public static string WithoutState(string name, bool isGas)
    {
        var suffix = Suffix().Match(name);
        var isOfState =
            !isGas || StatesOfMatter.Named(suffix.Groups["state"].Value.ToLowerInvariant()) == StateOfMatter.Gas;
        return suffix is { Success: true, Index: > 0 } && isOfState ? name.Remove(suffix.Index, suffix.Length) : name;
    }

    /// <summary>NASA's a1 to a7, b1 and b2, which are over R.</summary>
    public static Segment Nasa9(double[] a, double min, double max, double gasConstant = Physics.GasConstant)
    {
        var extra = ExtraTerms.None with { Inverse = a[1], Cube = a[5], Fourth = a[6] };
        return new Segment(new Polynomial(a[2], a[3], a[0], a[4], a[7], a[8]), extra, min, max).Times(gasConstant);
    }

    public static Segment Nasa7(double[] a, double min, double max) => Nasa9([0, 0, .. a], min, max);

    /// <summary>A gas's curve at 1 bar, from one at another pressure in Pa.</summary>
    public static Segment AtOneBar(Segment gas, double pascals) =>
        gas.Shifted(0, Physics.GasConstant * Math.Log(pascals / 1e5));

    // A bracket that ends the name, or that part of it which stands before a comma.
    [GeneratedRegex(@"\((?<state>[^()]*)\)(?=,|$)", RegexOptions.RightToLeft)]
    private static partial Regex Suffix();
}
