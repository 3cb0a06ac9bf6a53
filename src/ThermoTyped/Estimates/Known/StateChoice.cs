using static ThermoTyped.Chemistry.StateOfMatter;

namespace ThermoTyped;

/// <summary>
/// The states that a substance may take. Where a colder or a hotter one would be stable, the nearest of these is kept.
/// </summary>
internal sealed record StateChoice(StateOfMatter Coldest, StateOfMatter Hottest)
{
    public static StateChoice Any { get; } = new(Solid, Gas);

    public static StateChoice Condensed { get; } = new(Solid, Liquid);

    /// <summary>The solid or liquid that it is taken for if it has no melting point. None leaves that to the rules.</summary>
    public StateOfMatter Assumed { get; init; }

    /// <summary>Whether a state is kept on purpose, so that no value need warn that another is stable.</summary>
    public bool IsDeliberate { get; init; }

    /// <summary>What to tell the user of this choice.</summary>
    public Warning? Warning { get; init; }

    public static StateChoice Only(StateOfMatter state) => new(state, state) { Assumed = state };

    public bool Allows(StateOfMatter state) => state >= Coldest && state <= Hottest;
}
