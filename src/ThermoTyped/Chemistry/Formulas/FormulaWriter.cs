using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Writes ions as a chemist would write their salt, such as Al2(SO4)3·18H2O.</summary>
internal static class FormulaWriter
{
    public static string Write(PartCount[] ions)
    {
        // Two oxidation states of one element are written together, as in Fe3O4.
        var pieces = ions.GroupBy(term => (term.Part.Formula, term.Part.IsLigand))
            .Select(same => Write(same.First().Part, same.Sum(term => term.Count)));
        return string.Concat(pieces).TrimStart('·');
    }

    private static string Write(Part ion, double total)
    {
        var atoms = ion.Formula;
        var count = total == 1 ? "" : total.AsCount();
        if (ion.IsLigand)
        {
            return $"·{count}{atoms}";
        }

        var needsBrackets = ion.Element is null && total != 1;
        return needsBrackets ? $"({atoms}){count}" : atoms + count;
    }
}
