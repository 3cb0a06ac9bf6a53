using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>Registry numbers of the Chemical Abstracts Service, such as 7732-18-5.</summary>
internal static class CasNumber
{
    // What registers and safety sheets write before the number, longest first.
    private static readonly string[] Prefixes = ["casnumber", "casno.", "casno", "casrn", "cas#", "cas"];

    /// <summary>The bare number with no leading zeros, or null if the text is not shaped like one.</summary>
    public static string? In(string text)
    {
        var start = text.TakeWhile(c => !IsDigit(c)).Count();
        var prefix = NameText.Key(text[..start]).TrimEnd(':');
        if (prefix.Length > 0 && !Prefixes.Contains(prefix))
        {
            return null;
        }

        var parts = text[start..].Trim().TrimStart('0').Split('-', '‐', '‑', '–', '−');
        var hasShape = parts is [{ Length: >= 2 and <= 7 }, { Length: 2 }, { Length: 1 }];
        return hasShape && parts.All(part => part.All(IsDigit)) ? string.Join("-", parts) : null;
    }

    /// <summary>Why a bare number cannot be right, or null if its last digit agrees with the others.</summary>
    public static Refusal? Check(string number)
    {
        var digits = number.Where(IsDigit).Select(c => c - '0').Reverse().ToList();
        var expected = digits.Select((digit, place) => digit * place).Sum() % 10;
        return expected == digits[0]
            ? null
            : new(
                RefusalKind.Syntax,
                $"{number} is shaped like a CAS number, but its check digit is wrong, so one of its digits is mistyped.",
                position: 0
            );
    }

    public static Result<Meaning> Read(string number)
    {
        if (Check(number) is { } mistyped)
        {
            return mistyped;
        }

        return NameTables.Tabulated.TryGetValue(number, out var listed)
            ? listed.Meaning
            : new Refusal(
                RefusalKind.NotCovered,
                $"The CAS number {number} is not among those of the tabulated substances. "
                    + "Give its formula, or its SMILES if it is organic.",
                position: 0
            );
    }
}
