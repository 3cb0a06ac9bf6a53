using System;
using System.Globalization;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text;
using ThermoTyped;
using static ThermoTyped.Groups;
using static ThermoTyped.Ions;

namespace App
{
    internal static class Program
    {
        private static readonly double[] Kelvins = Enumerable.Range(300, 250).Select(t => (double)t).ToArray();
        private static readonly double[] Results = new double[250];
        private static readonly double[] Molten = new double[250];

        private static void Main(string[] args)
        {
            Console.OutputEncoding = new UTF8Encoding(false);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            if (args.Contains("table"))
            {
                Console.Write(PropertyTable.HeatCapacityTable.Write(Mostafa.Method, 300, 500, 800));
                return;
            }

            Console.Error.WriteLine(RuntimeInformation.FrameworkDescription);
            var aluminate = Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Temperature.FromKelvin(298));
            Console.WriteLine($"expression {aluminate.JoulesPerMoleKelvin:F1}");
            Console.WriteLine(Salt.From(Ca[1] + 2 * (N.V[1] + O[3]) + H2O[4]));
            Console.WriteLine(Molecule.From(CH3[2] + CH2[4]));
            Console.WriteLine($"allocated {BytesOfHotCalls()}");
            Console.WriteLine(string.Join("\n", Lab.Survey.Lines()));
        }

        private static long BytesOfHotCalls()
        {
            var curve = Mostafa.Curve(Na[1] + Cl[1]);
            var material = Lab.Survey.Nitrate();
            HotCalls(curve, material);
            var before = GC.GetAllocatedBytesForCurrentThread();
            HotCalls(curve, material);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        private static void HotCalls(HeatCapacityCurve curve, Material material)
        {
            var kelvin = Temperature.FromKelvin(Kelvins[50]);
            Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], kelvin);
            Mostafa.Curve(Ca[1] + Al[2] + O[4]);
            Williams.LiquidHeatCapacity(Na[1] + Cl[1]);
            Missenard.HeatCapacity(CH3[2] + CH2[4], kelvin);
            Kopp.SolidHeatCapacity(Na[1] + Cl[1]);
            curve.Temperature(curve.Enthalpy(kelvin));
            curve.Entropy(Kelvins, Results);
            curve.Enthalpy(Kelvins, Results);
            curve.Temperature(Results, Results);
            material.State(material.Enthalpy(kelvin));
            material.Density(Kelvins, Results);
            material.Enthalpy(Kelvins, Results);
            material.State(Results, Results, Molten);
        }
    }
}
