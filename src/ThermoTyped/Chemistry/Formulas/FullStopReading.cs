using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// One way to take a formula's full stops. Each may be a hydrate's dot, as in CoCl2.6H2O, or a decimal point, as in
/// La0.7Sr0.3MnO3. A stop that could be either is called open.
/// </summary>
/// <param name="text">The formula.</param>
/// <param name="openStops">Where its open stops are.</param>
/// <param name="reading">One bit for each open stop, set for a decimal point. The last stop has the lowest bit.</param>
/// <param name="spacesAreDots">Whether to take a space between two compounds for a dot.</param>
internal readonly struct FullStopReading(FormulaText text, List<int> openStops, int reading, bool spacesAreDots = false)
{
    // Bounds the readings tried. Any further stops go the way of the last of these.
    private const int MaxOpenStops = 8;

    public bool SpacesAreDots => spacesAreDots;

    /// <summary>Lists the open stops, and returns the number of readings. Reading 0 takes them all for dots.</summary>
    public static int FindOpenStops(FormulaText text, List<int> openStops)
    {
        openStops.Clear();
        if (!text.HasPunctuation)
        {
            return 1;
        }

        for (var i = text.Start; i < text.End && openStops.Count < MaxOpenStops; i++)
        {
            if (text[i] == '.' && !MustBeDot(text, i) && !MustBeDecimal(text, i))
            {
                openStops.Add(i);
            }
        }

        return 1 << openStops.Count;
    }

    public bool IsDecimal(int position)
    {
        if (MustBeDot(text, position))
        {
            return false;
        }

        if (MustBeDecimal(text, position))
        {
            return true;
        }

        var index = openStops.IndexOf(position);
        var bit = index < 0 ? 0 : openStops.Count - 1 - index;
        return (reading & (1 << bit)) != 0;
    }

    private static bool MustBeDecimal(FormulaText text, int at)
    {
        if (at == text.Start || text.IsSubscript(at + 1) || text[at - 1] == Dot)
        {
            return true;
        }

        // No count is a lone zero.
        return text[at - 1] == '0' && (at - 1 == text.Start || !IsDigit(text[at - 2]));
    }

    private static bool MustBeDot(FormulaText text, int at)
    {
        var endsSubscript = at > 0 && text.IsSubscript(at - 1) && !text.IsSubscript(at + 1);
        return endsSubscript || !IsDigit(text[at + 1]);
    }
}
