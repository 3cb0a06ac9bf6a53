namespace ThermoTyped;

/// <summary>The 95 % errors of an enthalpy and a Gibbs energy in J, and of an entropy in J/K.</summary>
internal readonly record struct Spread(Interval Enthalpy, Interval Entropy, Interval Gibbs)
{
    public static Spread None { get; } = new(Interval.NoError, Interval.NoError, Interval.NoError);

    /// <summary>An error that may be this large either way. It is unknown if that is NaN.</summary>
    public static Interval Either(double size) =>
        double.IsNaN(size) ? Interval.Unknown : Interval.Between(-Math.Abs(size), Math.Abs(size));

    /// <summary>The larger side of a value's error, or NaN if that is unknown.</summary>
    public static double SizeOf(Estimate? estimate) =>
        estimate is not null && estimate.Answer.Error.TryGet(out var low, out var high)
            ? Math.Max(-low, high)
            : double.NaN;

    public Spread Times(double factor) => new(Enthalpy.Times(factor), Entropy.Times(factor), Gibbs.Times(factor));

    public Spread PlusIndependent(Spread other) =>
        new(
            Enthalpy.PlusIndependent(other.Enthalpy),
            Entropy.PlusIndependent(other.Entropy),
            Gibbs.PlusIndependent(other.Gibbs)
        );

    /// <summary>The same errors so many kelvins away, where that of the entropy has added to that of the Gibbs energy.</summary>
    public Spread CarriedOver(double kelvins) => this with { Gibbs = Gibbs.PlusIndependent(Entropy.Times(kelvins)) };
}
