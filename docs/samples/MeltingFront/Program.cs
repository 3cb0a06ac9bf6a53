using ThermoTyped;
using static ThermoTyped.Ions;

// A slab of sodium nitrate, solid at its melting point, is heated at one wall. The enthalpy method needs no front
// tracking: each cell stores H, and the material says how hot and how molten that is.
const double Melting = 580,
    Wall = 680,
    Seconds = 3600,
    Thickness = 0.04;
const double Conductivity = 0.5,
    Density = 1900; // W/(m K) and kg/m³, which ThermoTyped does not estimate
const int Cells = 200;

var salt = Material
    .Create(Na[1] + NO3[1], new() { MeltingPoint = Temperature.FromKelvin(Melting), OutOfRange = OutOfRange.HoldEdge })
    .PerKilogram();
var solidus = salt.Enthalpy(Temperature.FromKelvin(Melting)).JoulesPerKilogram;
var meltCp = salt.HeatCapacity(Temperature.FromKelvin(Wall)).JoulesPerKilogramKelvin;
var diffusivity = Conductivity / (Density * meltCp);

const double Dx = Thickness / Cells;
var steps = (int)Math.Ceiling(Seconds / (0.3 * Dx * Dx / diffusivity));
double[] enthalpies = [.. Enumerable.Repeat(solidus, Cells)],
    kelvins = new double[Cells],
    molten = new double[Cells];
for (var step = 0; step < steps; step++)
{
    salt.State(enthalpies, kelvins, molten);
    for (var i = 0; i < Cells; i++)
    {
        var inward = i == 0 ? 2 * (Wall - kelvins[0]) : kelvins[i - 1] - kelvins[i];
        var onward = i == Cells - 1 ? 0 : kelvins[i] - kelvins[i + 1];
        enthalpies[i] += Seconds / steps * Conductivity * (inward - onward) / (Density * Dx * Dx);
    }
}

salt.State(enthalpies, kelvins, molten);
var front = molten.Sum() * Dx;

// Neumann's solution: the front is at 2λ√(αt), where λ exp(λ²) erf(λ) √π is the Stefan number.
var sensible = meltCp * (Wall - Melting);
var stefan = sensible / (salt.Enthalpy(Temperature.FromKelvin(Wall)).JoulesPerKilogram - solidus - sensible);
var (low, high) = (0.0, 3.0);
while (high - low > 1e-12)
{
    // The left side as a series, which needs no erf.
    var (lambda, term, sum) = ((low + high) / 2, 1.0, 0.0);
    for (var n = 0; n < 80; n++)
    {
        sum += term *= 2 * lambda * lambda / ((2 * n) + 1);
    }

    (low, high) = sum < stefan ? (lambda, high) : (low, lambda);
}

var exact = 2 * low * Math.Sqrt(diffusivity * Seconds);
Console.WriteLine(
    $"After {Seconds} s the front is at {1000 * front:F3} mm. Neumann's solution has it at {1000 * exact:F3} mm."
);
return Math.Abs((front / exact) - 1) < 0.005 ? 0 : 1;
