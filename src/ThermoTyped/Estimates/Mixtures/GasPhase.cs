namespace ThermoTyped;

/// <summary>
/// The gas of a mixture at 1 atm: those components that never condense, and as much of each vapour as its pressure
/// allows. What condenses is taken to be pure. Temperatures are in K.
/// </summary>
internal sealed class GasPhase
{
    /// <summary>The share of a component below which its vapour is left out.</summary>
    public const double Trace = 1e-4;

    private readonly double _carrier;
    private readonly List<Vapour> _vapours = [];

    /// <param name="parts">All the mixture's components.</param>
    /// <param name="coldest">The lowest temperature that will be asked about.</param>
    public GasPhase(List<MixturePart> parts, double coldest)
    {
        var carriers = parts.FindAll(part =>
            part is { IsGas: true, Data.States.IsGasAtRoom: true } && !(coldest <= part.Data.BoilingPoint)
        );
        _carrier = carriers.Sum(part => part.Moles);
        if (_carrier > 0)
        {
            // A state that the user wrote for a solid or a liquid says that it has not evaporated.
            var free = parts.Except(carriers).Where(part => part.Stated is StateOfMatter.None or StateOfMatter.Gas);
            _vapours.AddRange(free.Where(part => part.Role != PartRole.Melt).Select(Vapour.Of).OfType<Vapour>());
        }
    }

    /// <summary>Whether there is a gas that does not condense. With none, each component boils at its boiling point.</summary>
    public bool HasCarrier => _carrier > 0;

    public Vapour? VapourOf(MixturePart part) => _vapours.Find(vapour => vapour.Part == part);

    /// <summary>The share of a component that is in the gas, from 0 to 1.</summary>
    public double ShareOf(Vapour vapour, double kelvin) =>
        Math.Min(1, MolesOfGas(kelvin) * vapour.Pressure(kelvin) / vapour.Part.Moles);

    /// <summary>Where a share of a component has evaporated. For all of it, that is its dew point.</summary>
    public double WhereShareIs(Vapour vapour, double share) =>
        Bisection.First(kelvin => ShareOf(vapour, kelvin) >= share, vapour.BoilingPoint / 20, vapour.BoilingPoint);

    /// <summary>Each vapour that condenses shrinks the gas, which may saturate it with another.</summary>
    private double MolesOfGas(double kelvin)
    {
        var whole = _vapours.ConvertAll(vapour => (vapour.Part.Moles, Pressure: vapour.Pressure(kelvin)));
        var saturatedPressure = 0.0;
        while (true)
        {
            var moles = (_carrier + whole.Sum(vapour => vapour.Moles)) / (1 - saturatedPressure);
            var index = whole.FindIndex(vapour => vapour.Pressure * moles < vapour.Moles);
            if (index < 0)
            {
                return moles;
            }

            saturatedPressure += whole[index].Pressure;
            whole.RemoveAt(index);
        }
    }
}
