namespace ThermoTyped;

/// <summary>The pressure at which a gas's entropy is quoted.</summary>
public enum StandardPressure
{
    /// <summary>101,325 Pa, as Stølevik published.</summary>
    OneAtmosphere,

    /// <summary>100,000 Pa, which adds 0.109 J/(mol K).</summary>
    OneBar,
}

/// <summary>Stølevik's families of molecules XYn. A heavy halogen is Cl, Br or I.</summary>
public enum GasFamily
{
    /// <summary>Three heavy halogens on an atom other than B, Al or Ga.</summary>
    XY3General,

    /// <summary>Three heavy halogens on B, Al or Ga.</summary>
    XY3Planar,

    /// <summary>Three fluorines.</summary>
    XY3Fluoride,

    /// <summary>Three hydrogens.</summary>
    XY3Hydride,

    /// <summary>Four heavy halogens.</summary>
    XY4HeavyHalide,

    /// <summary>Four fluorines, and SiHF3.</summary>
    XY4Fluoride,

    /// <summary>Four hydrogens.</summary>
    XY4Hydride,

    /// <summary>Hydrogen and heavy halogens on silicon.</summary>
    XY4HydrideHalide,

    /// <summary>Five fluorines.</summary>
    XY5Fluoride,

    /// <summary>Five heavy halogens.</summary>
    XY5HeavyHalide,
}

/// <summary>The entropy and heat capacity at 298.15 K of inorganic gases XY3, XY4 and XY5, from the normal boiling point, by Stølevik (1989).</summary>
/// <remarks>S = A exp(-θ/Tb) and Cp = B exp(-θ/Tb), for Tb up to 873 K. The family follows the paper's rule unless it is named.</remarks>
public static class Stolevik
{
    private const double MaxBoilingPoint = 873;

    /// <summary>The method for the <see cref="Estimator"/>.</summary>
    public static Method Method { get; } = new GasMethod();

    /// <summary>The ideal gas's entropy, at 1 atm unless <paramref name="pressure"/> says otherwise.</summary>
    /// <exception cref="RefusalException">The paper has no rule for the molecule, or the boiling point is out of range.</exception>
    public static MolarEntropy Entropy(
        Composition gas,
        Temperature boilingPoint,
        StandardPressure pressure = default,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        TryEntropy(gas, boilingPoint, out var result, out var refusal, pressure, family, extrapolate)
            ? result
            : throw new RefusalException(refusal);

    /// <summary>The ideal gas's entropy, or the reason why there is none.</summary>
    public static bool TryEntropy(
        Composition gas,
        Temperature boilingPoint,
        out MolarEntropy result,
        [NotNullWhen(false)] out Refusal? refusal,
        StandardPressure pressure = default,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        Rows(gas, boilingPoint.Kelvin, family, extrapolate)
            .Select(rows =>
                MolarEntropy.FromJoulesPerMoleKelvin(
                    Mean(rows, row => row.AOverR, boilingPoint.Kelvin) + Shift(pressure)
                )
            )
            .TryGet(out result, out refusal);

    /// <summary>The ideal gas's heat capacity.</summary>
    /// <exception cref="RefusalException">The paper has no rule for the molecule, or the boiling point is out of range.</exception>
    public static MolarHeatCapacity HeatCapacity(
        Composition gas,
        Temperature boilingPoint,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        TryHeatCapacity(gas, boilingPoint, out var result, out var refusal, family, extrapolate)
            ? result
            : throw new RefusalException(refusal);

    /// <summary>The ideal gas's heat capacity, or the reason why there is none.</summary>
    public static bool TryHeatCapacity(
        Composition gas,
        Temperature boilingPoint,
        out MolarHeatCapacity result,
        [NotNullWhen(false)] out Refusal? refusal,
        GasFamily? family = null,
        bool extrapolate = false
    ) =>
        Rows(gas, boilingPoint.Kelvin, family, extrapolate)
            .Select(rows =>
                MolarHeatCapacity.FromJoulesPerMoleKelvin(Mean(rows, row => row.BOverR, boilingPoint.Kelvin))
            )
            .TryGet(out result, out refusal);

    private static double Mean(StolevikRow[] rows, Func<StolevikRow, double> limit, double boiling) =>
        rows.Average(row => Physics.GasConstant * limit(row) * Math.Exp(-row.ThetaK / boiling));

    private static double Shift(StandardPressure pressure) =>
        pressure == StandardPressure.OneBar ? Physics.GasConstant * Math.Log(Physics.BarsPerAtmosphere) : 0;

    private static Result<StolevikRow[]> Rows(Composition gas, double boiling, GasFamily? named, bool extrapolate)
    {
        ArgumentNullException.ThrowIfNull(gas);
        return Physics.CheckInput(boiling, "boiling point in K")
            ?? GasShape
                .Families(gas, named)
                .Then<StolevikRow[]>(families =>
                    boiling > MaxBoilingPoint && !extrapolate
                        ? new Refusal(
                            RefusalKind.OutOfRange,
                            $"The boiling point {boiling.Text()} K is above Stølevik's limit of 873 K. {SolidModel.AskToExtrapolate}"
                        )
                        : families
                            .Select(family =>
                                StolevikRow.All.Single(row =>
                                    row.Family.Replace("-", "")
                                        .Equals(family.ToString(), StringComparison.OrdinalIgnoreCase)
                                )
                            )
                            .ToArray()
                );
    }

    private sealed class GasMethod() : Method("stolevik", Property.GasHeatCapacity, Property.GasEntropy)
    {
        internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
            conditions.BoilingPoint?.Kelvin is not { } boiling
                ? GasShape.Families(substance.Composition, conditions.GasFamily).Refusal
                    ?? Conditions.Needs("the boiling point")
                : Rows(substance.Composition, boiling, conditions.GasFamily, conditions.Extrapolate)
                    .Select(rows =>
                    {
                        var isEntropy = property == Property.GasEntropy;
                        var terms = rows.Select(row => new Contribution(
                                row.Family,
                                1.0 / rows.Length,
                                Mean([row], one => isEntropy ? one.AOverR : one.BOverR, boiling) / rows.Length
                            ))
                            .ToList();
                        if (isEntropy)
                        {
                            terms.Add(
                                new(
                                    conditions.Pressure == StandardPressure.OneBar ? "at 1 bar" : "at 1 atm",
                                    1,
                                    Shift(conditions.Pressure)
                                )
                            );
                        }

                        var associates = GasShape.Associates(substance.Composition);
                        return new Answer(terms.Sum(term => term.Value), substance.AtomSplit, terms)
                        {
                            Risk = new(
                                associates
                                    ? 1
                                    : Math.Pow(
                                        rows.Max(row => row.UncertaintyPercent)
                                            / StolevikRow.All.Max(row => row.UncertaintyPercent),
                                        2
                                    ),
                                0,
                                false
                            ),
                            Accuracy =
                                $"{(isEntropy ? terms[^1].Term + "; " : "")}published: {rows.Max(row => row.UncertaintyPercent).Text()} % for {rows.Select(row => row.Family).Listed()}",
                        }
                            .WarnIf(associates, "This liquid associates and so boils high: expect an overestimate.")
                            .WarnIf(
                                boiling > MaxBoilingPoint,
                                "This is an extrapolation beyond a boiling point of 873 K."
                            );
                    });

        internal override ErrorModel? Errors(Property property, Substance substance) =>
            ErrorModel.Calibrated(Name, property, organic: false);

        internal override string Split(Property property, Substance substance) => substance.AtomSplit;
    }
}
