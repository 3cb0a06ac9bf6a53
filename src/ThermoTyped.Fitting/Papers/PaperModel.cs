namespace ThermoTyped.Fitting;

/// <summary>The regressions of the papers. Each sums a count n times a coefficient over a salt's ions.</summary>
public enum PaperModel
{
    /// <summary>
    /// Solid Cp = Σn (a + 10⁻³ b T + 10⁶ c / T² + 10⁻⁶ d T²), with no more of the four than there are temperatures.
    /// </summary>
    Mostafa,

    /// <summary>Σn d.</summary>
    Williams1,

    /// <summary>a0 + Σn d, the model whose table was published.</summary>
    Williams2,

    /// <summary>R exp(a0 + Σn d).</summary>
    Williams3,

    /// <summary>
    /// a0 + Σn d + R ln φ, where φ is <see cref="Measurement.Ratio"/>. The paper leaves the sign open: give 1/φ for the
    /// other.
    /// </summary>
    Williams4,
}
