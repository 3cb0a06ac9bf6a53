namespace ThermoTyped.Queries;

/// <summary>Finds the texts that a message tells the user to write, so that a front end can offer each as a link.</summary>
internal static class Offers
{
    // Messages bring their choices in with these words.
    private static readonly string[] Leads =
    [
        "write ",
        "Write ",
        "as in ",
        "such as ",
        "tables have ",
        "Did you mean ",
    ];

    private static readonly string[] Ends = [". ", "; ", "?"];
    private static readonly string[] Joints = [", or ", ", ", " or ", " and "];

    /// <summary>Each of them is read as a substance.</summary>
    public static IEnumerable<string> In(string message) =>
        (
            from lead in Leads
            from after in message.Split(lead).Skip(1)
            let list = after.Split(Ends, StringSplitOptions.None)[0].TrimEnd('.')
            from choice in list.Split(Joints, StringSplitOptions.TrimEntries)
            select Readable(choice)
        )
            .OfType<string>()
            .Distinct();

    /// <summary>A choice may be followed by its formula in brackets, or by what it is for.</summary>
    private static string? Readable(string choice)
    {
        string[] readings = [choice.Split(" (")[0], choice, choice.Split(" for ")[0]];
        return Array.Find(readings, text => CompoundArguments.TryRead(text, isSmiles: false, out _, out _));
    }
}
