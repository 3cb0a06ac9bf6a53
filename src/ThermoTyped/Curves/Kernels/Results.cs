namespace ThermoTyped.Kernels;

/// <summary>Where a span call writes. The three destinations are one, except for <see cref="CurveFunction.All"/>.</summary>
internal readonly ref struct Results(Span<double> first, Span<double> second, Span<double> third)
{
    public Results(Span<double> only)
        : this(only, only, only) { }

    public Span<double> First { get; } = first;

    public Span<double> Second { get; } = second;

    public Span<double> Third { get; } = third;

    public Results From(int start) => new(First[start..], Second[start..], Third[start..]);
}
