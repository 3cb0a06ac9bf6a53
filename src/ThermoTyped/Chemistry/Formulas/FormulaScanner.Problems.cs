using System.Globalization;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// What to say when the text does not parse.
internal sealed partial class FormulaScanner
{
    private const string IsVariable = "a count must be a number, not a variable; write its value, as in Fe0.95O";

    private const string IsCharge = "this is a charge, so the text is an ion, not a compound; add its counter-ion";
    private const string IsSharedSite =
        "elements that share a site have no fixed amounts; give each its fraction, as in (Mg0.9Fe0.1)2SiO4";

    private Prose? _problem;
    private RefusalKind _problemKind;
    private TextFault _fault;

    public static Prose IsMixture =>
        "this looks like a mixture; " + Remedy.GiveMixture + ", or join the parts of one compound with ·";

    /// <summary>Why the last scan failed.</summary>
    public Refusal Refusal => Refusal.At(text.PositionOf(_at), _problem!, _problemKind, _fault);

    /// <summary>Records a problem at the current position, and returns false.</summary>
    private bool Fail(Prose problem, RefusalKind kind = RefusalKind.Syntax, TextFault fault = TextFault.Other)
    {
        _problem = problem;
        _problemKind = kind;
        _fault = fault;
        return false;
    }

    private bool FailAtUnknownSymbol(int end)
    {
        var isRareEarths = text.Slice(_at, Math.Min(_at + 2, text.End)) is "RE" or "Ln";
        return isRareEarths
            ? Fail("this stands for any rare earth; name the one that you have, such as Ce")
            : Fail($"{text.Slice(_at, end)} is not an element", fault: TextFault.UnknownElement);
    }

    /// <summary>Fails with the likeliest reason why someone wrote the current character.</summary>
    private bool FailAtUnexpected()
    {
        if (_at >= text.End)
        {
            return Fail("the formula ends where an element should follow");
        }

        if (IsAtVariable())
        {
            return Fail(IsVariable, fault: TextFault.VariableCount);
        }

        if (IsAtRange())
        {
            return Fail("a count must be one number, not a range; choose one", RefusalKind.Ambiguous);
        }

        var c = text[_at];
        var followsAtoms = EntryCount > 0;
        return c switch
        {
            '+' or '-' or '/' or ',' or ';' or '&' when followsAtoms && AnotherCompoundFollows() => Fail(
                IsMixture,
                RefusalKind.Ambiguous
            ),
            '+' or '-' or '^' when followsAtoms => Fail(IsCharge, RefusalKind.Unbalanced),
            ')' or ']' or '}' => Fail($"the bracket {c} closes nothing"),
            _ when IsSuperscript(c) && HasRaisedSign() => Fail(IsCharge, RefusalKind.Unbalanced),
            _ when IsSuperscript(c) => Fail("a superscript is not a count; of the isotopes only D and T are read"),
            _ when IsLower(c) => Fail($"an element symbol starts with a capital, not with {c}"),
            _ when IsDigit(c) => Fail("this number follows another with no dot between them"),
            _ => Fail($"{Describe(text.Original[_at])} has no meaning here"),
        };
    }

    /// <summary>As in Fe1-xO, LixCoO2 and CeO2-δ.</summary>
    private bool IsAtVariable()
    {
        var next = text[text.SkipSpaces(_at + 1)];
        return text[_at] switch
        {
            'x' or 'δ' or 'ₓ' or '±' => true,
            'n' or 'y' => _at > text.Start && !IsLower(text[_at - 1]) && !IsLower(next),
            '+' or '-' => next is 'x' or 'y' or 'd' or 'δ',
            _ => false,
        };
    }

    /// <summary>As in ·2-3H2O and in subscripts. The 2-34 of LiF2-34BeF2 is a mixture's instead.</summary>
    private bool IsAtRange()
    {
        var joinsNumbers = text[_at] == '-' && IsDigit(text[_at - 1]) && IsDigit(text[_at + 1]);
        return joinsNumbers && (text.IsSubscript(_at + 1) || stops.IsWater(text.SkipDigits(_at + 1)));
    }

    private bool AnotherCompoundFollows() => text.Slice(_at, text.End).Any(IsUpper);

    private bool HasRaisedSign() => text.Original.IndexOfAny(['⁺', '⁻']) >= 0;

    // The code point tells apart characters that look alike or like nothing.
    private static string Describe(char c)
    {
        var codePoint = ((int)c).ToString("X4", CultureInfo.InvariantCulture);
        return $"{c.ToString().Quoted()} (U+{codePoint})";
    }
}
