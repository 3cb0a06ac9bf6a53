using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ThermoTyped.Chemistry;

/// <summary>A value or the reason for its absence: the one core behind each throwing call and its Try form.</summary>
internal readonly struct Result<T>
{
    private readonly T _value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Result(T value, Refusal? refusal)
    {
        _value = value;
        Refusal = refusal;
    }

    public Refusal? Refusal { get; }

    public T Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Refusal.ThrowIfAny(Refusal);
            return _value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Result<T>(T value) => new(value, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Result<T>(Refusal refusal) => new(default!, refusal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet([MaybeNullWhen(false)] out T value, [NotNullWhen(false)] out Refusal? refusal)
    {
        value = _value;
        refusal = Refusal;
        return refusal is null;
    }

    /// <summary>Changes the value, or passes the refusal on.</summary>
    public Result<TNext> Select<TNext>(Func<T, TNext> map) => Refusal is null ? map(_value) : Refusal;

    /// <summary>Takes a further step that may itself refuse, or passes the refusal on.</summary>
    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next) => Refusal is null ? next(_value) : Refusal;
}
