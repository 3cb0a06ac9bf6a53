using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>Gives each ion of a catalogue the name of its constant.</summary>
internal static class IonTable
{
    private static readonly string[] Numerals = ["Zero", "I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    public static List<NamedPart> Read(CsvTable csv, string className, bool builtIn)
    {
        var ions = new List<NamedPart>();
        var members = new MemberNames(csv, className, "Catalogue");
        foreach (var (part, row) in IonRows.Read(csv, builtIn))
        {
            var symbol = csv.Get(row, "ion");
            var member = csv.Get(row, "member");
            var isStateOfElement = builtIn && part.Element is not null;
            var isUsual = isStateOfElement && !csv.Get(row, "usual").IsEmpty;
            var ion = new NamedPart(part, member.IsEmpty ? DefaultMember(part, builtIn) : member.Text, isUsual);
            var isMemberOfClass = ion.HasConstant && !isStateOfElement;
            if (!isMemberOfClass || members.TryTake(ion.Member, member.IsEmpty ? symbol : member))
            {
                ions.Add(ion);
            }
        }

        return ions;
    }

    private static string DefaultMember(Part ion, bool builtIn)
    {
        if (ion.Element is not { } element)
        {
            return new([.. ion.Symbol.TakeWhile(c => c is not ('+' or '-')).Where(char.IsLetterOrDigit)]);
        }

        var size = Math.Abs(ion.Valence);
        var numeral = size < Numerals.Length ? Numerals[size] : $"Of{size.Text()}";
        var state = ion.Valence < 0 ? $"Minus{numeral}" : numeral;

        // A built-in state is a member of its element. A user's cannot be, or two static imports would both offer Fe.
        return builtIn ? $"{element.Symbol}.{state}" : element.Symbol + state;
    }
}
