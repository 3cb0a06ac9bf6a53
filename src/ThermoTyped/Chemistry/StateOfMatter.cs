namespace ThermoTyped.Chemistry;

internal enum StateOfMatter
{
    /// <summary>Not stated, or no single state, as for a heat of melting.</summary>
    None,
    Solid,
    Liquid,
    Gas,
}

internal static class StatesOfMatter
{
    public static string Word(this StateOfMatter state) =>
        state switch
        {
            StateOfMatter.Solid => "solid",
            StateOfMatter.Liquid => "liquid",
            StateOfMatter.Gas => "gas",
            _ => "",
        };

    /// <summary>As in "solid and gas", from cold to hot.</summary>
    public static string Words(this IEnumerable<StateOfMatter> states) =>
        states.Distinct().OrderBy(state => state).Select(Word).Listed();

    public static StateOfMatter Named(string word) =>
        word switch
        {
            "s" or "c" or "cr" or "solid" or "cryst" or "crystal" => StateOfMatter.Solid,
            "l" or "ℓ" or "liq" or "liquid" or "melt" => StateOfMatter.Liquid,
            "g" or "gas" => StateOfMatter.Gas,
            _ => StateOfMatter.None,
        };
}
