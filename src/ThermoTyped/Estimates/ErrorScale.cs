namespace ThermoTyped;

/// <summary>How the error in a property is measured, and so what shape its interval has.</summary>
internal abstract class ErrorScale
{
    /// <summary>In proportion to the value, which is positive.</summary>
    public static ErrorScale Relative { get; } = new RelativeScale();

    /// <summary>In energy per mole of atoms, for a value that may be near zero or negative.</summary>
    public static ErrorScale PerAtom { get; } = new PerAtomScale();

    /// <summary>The unit in which errors are reported.</summary>
    public abstract string Unit { get; }

    /// <summary>What turns a mean error in <see cref="Unit"/> into the number that a table stores.</summary>
    public abstract double StoredPerReported { get; }

    /// <summary>Whether a value can be true.</summary>
    public abstract bool Admits(double value);

    /// <summary>
    /// The size that a compound's errors are in proportion to: its measured value, or its number of atoms.
    /// </summary>
    public abstract double Yardstick(double measured, double atoms);

    /// <summary>Estimate less measurement, in <see cref="Unit"/>.</summary>
    public abstract double Error(double estimate, double measured, double atoms);

    /// <summary>The half-width of the narrowest interval about the estimate that holds the measurement.</summary>
    public abstract double Distance(double estimate, double measured, double atoms);

    public abstract Interval Bounds(double value, double halfWidth, double atoms);

    /// <summary>A table's mean error, with its unit.</summary>
    public abstract string Describe(double storedMeanError);

    private sealed class RelativeScale : ErrorScale
    {
        public override string Unit => "%";

        public override double StoredPerReported => 1;

        public override bool Admits(double value) => Physics.IsPositive(value);

        public override double Yardstick(double measured, double atoms) => measured;

        public override double Error(double estimate, double measured, double atoms) =>
            (estimate - measured) / (measured / 100);

        public override double Distance(double estimate, double measured, double atoms) =>
            Math.Abs(Math.Log(estimate / measured));

        public override Interval Bounds(double value, double halfWidth, double atoms) =>
            Interval.Between(value * Math.Exp(-halfWidth), value * Math.Exp(halfWidth));

        public override string Describe(double storedMeanError) => $"{storedMeanError.Text("F1")} %";
    }

    private sealed class PerAtomScale : ErrorScale
    {
        private const double JoulesPerKilojoule = 1000;

        public override string Unit => "kJ/mol of atoms";

        public override double StoredPerReported => JoulesPerKilojoule;

        public override bool Admits(double value) => double.IsFinite(value);

        public override double Yardstick(double measured, double atoms) => atoms;

        public override double Error(double estimate, double measured, double atoms) =>
            (estimate - measured) / (JoulesPerKilojoule * atoms);

        public override double Distance(double estimate, double measured, double atoms) =>
            Math.Abs(JoulesPerKilojoule * Error(estimate, measured, atoms));

        public override Interval Bounds(double value, double halfWidth, double atoms) =>
            Interval.Between(value - (atoms * halfWidth), value + (atoms * halfWidth));

        public override string Describe(double storedMeanError) =>
            $"{(storedMeanError / JoulesPerKilojoule).Text("F1")} kJ per mole of atoms";
    }
}
