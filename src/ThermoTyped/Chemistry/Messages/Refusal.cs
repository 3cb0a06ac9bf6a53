using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ThermoTyped.Chemistry;

namespace ThermoTyped;

/// <summary>Why ThermoTyped gave no answer.</summary>
public sealed class Refusal
{
    internal Refusal(RefusalKind kind, string message, int? position = null, string? suggestion = null)
        : this(kind, (Prose)message, position, suggestion) { }

    internal Refusal(RefusalKind kind, Prose reason, int? position = null, string? suggestion = null)
    {
        Kind = kind;
        Reason = reason;
        Position = position;
        Suggestion = suggestion;
    }

    /// <summary>The kind of fault, for programs.</summary>
    public RefusalKind Kind { get; }

    /// <summary>What is wrong and what to do about it, for people.</summary>
    public string Message => Reason.ToString();

    /// <summary>The zero-based index of the offending character or span element, if one is to blame.</summary>
    public int? Position { get; }

    /// <summary>Text that would have been accepted and was probably meant, if there is any.</summary>
    public string? Suggestion { get; }

    /// <summary>The message, with its remedies still to be worded by a front end.</summary>
    internal Prose Reason { get; }

    internal TextFault TextFault { get; init; }

    /// <summary>Whether the fault is in what one method can sum, so that another may still answer.</summary>
    internal bool IsGapInCoverage => Kind is RefusalKind.NotCovered or RefusalKind.Unbalanced;

    /// <summary>Returns <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    /// <summary>A fault in text. People count positions from one.</summary>
    internal static Refusal At(
        int position,
        Prose problem,
        RefusalKind kind = RefusalKind.Syntax,
        TextFault fault = TextFault.Other
    ) => new(kind, $"At position {(position + 1).Text()}: " + problem + ".", position) { TextFault = fault };

    internal static Refusal Needs(string input) => new(RefusalKind.MissingInput, $"This needs {input}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void ThrowIfAny(Refusal? refusal)
    {
        if (refusal is not null)
        {
            Throw(refusal);
        }
    }

    /// <summary>
    /// The refusal, which the JIT can then see is not null. It then knows that a caller who throws on a refusal never returns to
    /// its loop from here, and compiles that loop as if the call were not there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Refusal NeverNull(Refusal? refusal)
    {
        if (refusal is null)
        {
            Throw(refusal!);
        }

        return refusal;
    }

    internal Refusal Suggesting(string text) =>
        new(Kind, Reason + $" Did you mean {text}?", Position, text) { TextFault = TextFault };

    internal Refusal Offering(IEnumerable<string> choices) => WithReason(Reason.Offering(choices));

    internal Refusal WithReason(Prose reason) => new(Kind, reason, Position, Suggestion) { TextFault = TextFault };

    /// <summary>This refusal of a part as a refusal of the whole, whose message first names that part.</summary>
    /// <param name="lead">Stands before the message.</param>
    /// <param name="position">Where the fault is in the whole, if that is a text or a span.</param>
    /// <param name="suggestion">What the whole should have been.</param>
    internal Refusal InContext(string lead, int? position = null, string? suggestion = null) =>
        new(Kind, lead + Reason, position, suggestion) { TextFault = TextFault };

    // Kept apart, since the JIT does not inline a method that throws.
    [DoesNotReturn]
    private static void Throw(Refusal refusal) => throw new RefusalException(refusal);
}

/// <summary>The kinds of <see cref="Refusal"/>.</summary>
public enum RefusalKind
{
    /// <summary>Text does not parse.</summary>
    Syntax,

    /// <summary>Text has two sound readings.</summary>
    Ambiguous,

    /// <summary>Input exceeds a size limit.</summary>
    TooLarge,

    /// <summary>Charges or bonds do not add up to a compound.</summary>
    Unbalanced,

    /// <summary>The method has no value for this compound.</summary>
    NotCovered,

    /// <summary>A temperature or enthalpy lies outside the method's range.</summary>
    OutOfRange,

    /// <summary>A number is not finite, or not positive where it must be.</summary>
    InvalidValue,

    /// <summary>The property needs an input that was not given.</summary>
    MissingInput,

    /// <summary>The method's result cannot be true.</summary>
    Unphysical,
}

/// <summary>
/// What every throwing call throws for bad data. Its Try form hands out the same <see cref="Refusal"/>.
/// </summary>
public sealed class RefusalException : Exception
{
    internal RefusalException(Refusal refusal)
        : base(refusal.Message) => Refusal = refusal;

    /// <summary>The reason.</summary>
    public Refusal Refusal { get; }
}
