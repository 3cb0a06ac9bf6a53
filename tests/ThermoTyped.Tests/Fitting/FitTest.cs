using ThermoTyped.Fitting;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public abstract class FitTest
{
    /// <summary>Every pairing of six cations and four anions. The first is LiF.</summary>
    protected static Salt[] Grid { get; } =
    [
        .. from cation in new Ion[] { Li, Na, K, Mg, Ca, Ba }
        from anion in new Ion[] { F, Cl, Br, SO4 }
        select Salt.From(cation[-anion.Charge] + anion[cation.Charge]),
    ];

    /// <summary>A made-up measurement that is exactly additive.</summary>
    protected static Measurement ByKopp(Salt salt) => new(salt, Kopp.SolidHeatCapacity(salt).JoulesPerMoleKelvin);
}
