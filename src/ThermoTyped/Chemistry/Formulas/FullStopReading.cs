using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>One way to take a formula's full stops, each of which may be an adduct's dot or a decimal point.</summary>
internal readonly struct Stops(FormulaText text, List<int> open, int reading, bool spacesAreDots = false)
{
    // Bounds the readings tried. Any further stops go the way of the last of these.
    private const int MaxOpen = 8;

    public bool SpacesAreDots => spacesAreDots;

    /// <summary>Lists the stops that could be either, and returns the number of readings. Earlier readings favour dots, from the left.</summary>
    public static int FindOpen(FormulaText text, List<int> open)
    {
        open.Clear();
        for (var i = text.Start; text.HasPunctuation && i < text.End && open.Count < MaxOpen; i++)
        {
            if (text[i] == '.' && IsDigit(text[i + 1]) && !MustBeDecimal(text, i) && !MustBeDot(text, i))
            {
                open.Add(i);
            }
        }

        return 1 << open.Count;
    }

    public bool IsDecimal(int position)
    {
        if (!IsDigit(text[position + 1]) || MustBeDot(text, position))
        {
            return false;
        }

        var index = open.IndexOf(position);
        return MustBeDecimal(text, position) || ((reading >> (index < 0 ? 0 : open.Count - 1 - index)) & 1) == 1;
    }

    private static bool MustBeDecimal(FormulaText text, int at) =>
        at == text.Start
        || text.IsSubscript(at + 1)
        || text[at - 1] == Dot
        || (text[at - 1] == '0' && (at - 1 == text.Start || !IsDigit(text[at - 2])));

    private static bool MustBeDot(FormulaText text, int at) =>
        at > 0 && text.IsSubscript(at - 1) && !text.IsSubscript(at + 1);
}
