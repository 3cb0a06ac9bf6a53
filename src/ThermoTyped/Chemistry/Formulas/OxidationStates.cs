namespace ThermoTyped.Chemistry;

/// <summary>The ways to write an oxidation state as text.</summary>
internal static class OxidationStates
{
    private static readonly string[] Numerals = ["0", "I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    public static bool IsNumeralCharacter(char c) => c is >= 'Ⅱ' and <= 'Ⅷ';

    public static string Numeral(int state) => Numerals[state];

    /// <summary>Reads III, -II or the one character Ⅲ.</summary>
    public static int? ReadNumeral(string numeral)
    {
        if (numeral.Length == 1 && IsNumeralCharacter(numeral[0]))
        {
            return numeral[0] - 'Ⅰ' + 1;
        }

        var size = Array.IndexOf(Numerals, numeral.TrimStart('-', '+'));
        if (size < 0)
        {
            return null;
        }

        return numeral[0] == '-' ? -size : size;
    }

    /// <summary>Reads +, +3 or 3+.</summary>
    public static int? ReadSignedDigit(string number) =>
        number switch
        {
            ['+' or '-'] => Signed(number[0], '1'),
            ['+' or '-', >= '0' and <= '8'] => Signed(number[0], number[1]),
            [>= '0' and <= '8', '+' or '-'] => Signed(number[1], number[0]),
            _ => null,
        };

    /// <summary>Reads any of these, or a bare digit.</summary>
    public static int? Read(string text) => ReadNumeral(text) ?? ReadSignedDigit(text) ?? ReadSignedDigit($"+{text}");

    private static int Signed(char sign, char digit) => sign == '+' ? digit - '0' : '0' - digit;
}
