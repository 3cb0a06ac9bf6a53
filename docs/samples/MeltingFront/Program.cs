using ThermoTyped;
using static ThermoTyped.Ions;

// A slab of sodium nitrate, solid at its melting point, is heated at one wall. The enthalpy method needs no front
// tracking: each cell stores H, and the material says how hot and how molten that is.
const double MeltingKelvin = 580;
const double WallKelvin = 680;
const double Seconds = 3600;
const int Cells = 200;
const double CellWidth = 0.04 / Cells; // m

// A material gives neither of these.
const double Conductivity = 0.5; // W/(m K)
const double Density = 1900; // kg/m³

var melting = Temperature.FromKelvin(MeltingKelvin);
var wall = Temperature.FromKelvin(WallKelvin);
var options = new MaterialOptions { MeltingPoint = melting, OutOfRange = OutOfRange.HoldEdge };
var salt = Material.Create(Na[1] + NO3[1], options).PerKilogram();

var solidEnthalpy = salt.Enthalpy(melting).JoulesPerKilogram;
var meltCp = salt.HeatCapacity(wall).JoulesPerKilogramKelvin;
var diffusivity = Conductivity / (Density * meltCp);

var front = SimulatedFront();
var exact = NeumannsFront();
Console.WriteLine(
    $"After {Seconds} s the front is at {1000 * front:F3} mm. Neumann's solution has it at {1000 * exact:F3} mm."
);
return Math.Abs((front / exact) - 1) < 0.005 ? 0 : 1;

double SimulatedFront()
{
    // An explicit scheme is stable only if heat crosses less than a cell in a step.
    var longestStep = 0.3 * CellWidth * CellWidth / diffusivity;
    var steps = (int)Math.Ceiling(Seconds / longestStep);
    var enthalpyPerKelvin = Seconds / steps * Conductivity / (Density * CellWidth * CellWidth);

    var enthalpies = Enumerable.Repeat(solidEnthalpy, Cells).ToArray();
    var kelvins = new double[Cells];
    var liquidFractions = new double[Cells];
    for (var step = 0; step < steps; step++)
    {
        salt.State(enthalpies, kelvins, liquidFractions);
        for (var i = 0; i < Cells; i++)
        {
            // The hot wall is half a cell from the first cell's centre, and the far wall is insulated.
            var inward = i == 0 ? 2 * (WallKelvin - kelvins[0]) : kelvins[i - 1] - kelvins[i];
            var onward = i == Cells - 1 ? 0 : kelvins[i] - kelvins[i + 1];
            enthalpies[i] += enthalpyPerKelvin * (inward - onward);
        }
    }

    salt.State(enthalpies, kelvins, liquidFractions);
    return liquidFractions.Sum() * CellWidth;
}

// The front is at 2λ√(αt), where λ is found by bisection from the Stefan number.
double NeumannsFront()
{
    var sensibleHeat = meltCp * (WallKelvin - MeltingKelvin);
    var latentHeat = salt.Enthalpy(wall).JoulesPerKilogram - solidEnthalpy - sensibleHeat;
    var low = 0.0;
    var high = 3.0;
    while (high - low > 1e-12)
    {
        var middle = (low + high) / 2;
        if (StefanNumber(middle) < sensibleHeat / latentHeat)
        {
            low = middle;
        }
        else
        {
            high = middle;
        }
    }

    return 2 * low * Math.Sqrt(diffusivity * Seconds);
}

// λ exp(λ²) erf(λ) √π, as a series that needs no erf.
static double StefanNumber(double lambda)
{
    var term = 1.0;
    var sum = 0.0;
    for (var n = 0; n < 80; n++)
    {
        term *= 2 * lambda * lambda / ((2 * n) + 1);
        sum += term;
    }

    return sum;
}
