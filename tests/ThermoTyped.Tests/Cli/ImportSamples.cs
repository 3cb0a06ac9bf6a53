using System.Globalization;

namespace ThermoTyped.Tests;

/// <summary>Small files in other programs' formats, written from round numbers so that each value can be worked out by hand.</summary>
internal static class ImportSamples
{
    /// <summary>Cp over R of a gas, as the coefficients of T⁻² to T⁴.</summary>
    public static readonly double[] Powers = [2e4, -150, 4, 3e-3, -2e-6, 1e-9, -2e-13];

    /// <summary>A salt with Cp = 6 R that melts at 1000 K with a heat of 3000 R, and its gas.</summary>
    public static string Nasa { get; } =
        "thermo\n    200.00   1000.00   6000.00  20000.     9/09/04\n"
        + NasaRecord("NaCL", "NA  1.00CL  1.00", phase: 0, 200, 2000, [.. Powers, -23_000, 3])
        + NasaRecord("Na+", "NA  1.00E  -1.00", phase: 0, 200, 2000, [0, 0, 2.5, 0, 0, 0, 0, 72_000, 3])
        + NasaRecord("NaCL(cr)", "NA  1.00CL  1.00", phase: 1, 200, 1000, [0, 0, 6, 0, 0, 0, 0, -51_000, -25])
        + NasaRecord(
            "NaCL(L)",
            "NA  1.00CL  1.00",
            phase: 2,
            1000,
            1500,
            [0, 0, 8, 0, 0, 0, 0, -50_000, -22 - (2 * Math.Log(1000))]
        )
        + "END PRODUCTS\nEND REACTANTS\n";

    /// <summary>Two isomers that only their names tell apart, with Cp = 5 R and 7 R.</summary>
    public static string Chemkin { get; } =
        "THERMO\n   300.000  1000.000  5000.000\n"
        + ChemkinRecord("AC3H5", 5, enthalpyOverR: 18_000)
        + ChemkinRecord("TC3H5", 7, enthalpyOverR: 28_000)
        + "END\n";

    public const string Cantera = """
        units: {energy: kJ, quantity: mol}
        phases:
        - {name: gas, thermo: ideal-gas, species: [NO]}
        - {name: rock, thermo: fixed-stoichiometry, species: [periclase]}
        species:
        - name: NO
          composition: {N: 1, O: 1}
          thermo:
            model: NASA7
            temperature-ranges: [200, 3000]
            data: [[3.5, 0, 0, 0, 0, 10000, 5]]
        - name: periclase
          composition: {Mg: 1, O: 1}
          thermo: {model: constant-cp, h0: -601.6, s0: 0.027, cp0: 45 J/mol/K, T-max: 2000}
          equation-of-state: {model: constant-volume, density: 3.5 g/cm^3}
        """;

    /// <summary>Cp is 40 + 0.02 T up to the melting point at 800 K, and then 70. The heat of melting is 20 kJ/mol.</summary>
    public static string Janaf { get; } =
        "Lithium Bromide (LiBr)\tBr1Li1(cr,l)\nT(K)\tCp\tS\t-[G-H(Tr)]/T\tH-H(Tr)\tdelta-f H\tdelta-f G\tlog Kf\n"
        + "0\t0.\t0.\t+inf\t-10.\t-340.\t-340.\t+inf\n"
        + string.Concat(new[] { 200, 298.15, 400, 600 }.Select(kelvin => JanafRow(kelvin, "-350.000\t-340.\t1.")))
        + JanafRow(800, "CRYSTAL <--> LIQUID")
        + Invariant($"800\t70.\t150.\t90.\t{JanafEnthalpy(800) + 20:F3}\tTRANSITION\n")
        + Invariant($"1000\t70.\t165.6\t100.\t{JanafEnthalpy(800) + 34:F3}\t-330.\t-300.\t1.\n");

    /// <summary>A calorimeter's export for KNO3, whose Cp steps under a transition of 5 kJ/mol and a melting of 10.</summary>
    public static string Calorimeter(double noise)
    {
        var random = new Random(1);
        var rows = Enumerable
            .Range(0, 780)
            .Select(step => 310 + (step / 2.0))
            .Select(kelvin =>
            {
                var baseline = kelvin switch
                {
                    < 403 => 60 + (0.12 * kelvin),
                    < 607 => 120,
                    _ => 141,
                };
                var cp = baseline + Peak(kelvin - 403, 5_000) + Peak(kelvin - 607, 10_000);
                return Invariant(
                    $"{kelvin - 273.15:F2},{cp * (1 + (noise * ((2 * random.NextDouble()) - 1))) / 101.103:F5}\n"
                );
            });
        return "Temp./°C,Cp/(J/(g*K))\n" + string.Concat(rows);

        static double Peak(double offset, double heat) =>
            heat * Math.Exp(-offset * offset / 8) / Math.Sqrt(8 * Math.PI);
    }

    public static string ChemkinRecord(string name, double cpOverR, double enthalpyOverR)
    {
        double[] range = [cpOverR, 0, 0, 0, 0, enthalpyOverR, 2];
        var lines = range.Concat(range).Select(value => Exponential(value, 8).PadLeft(15)).Chunk(5);
        return $"{name, -24}C   3H   5          G   200.000  3000.000  1000.000    1\n"
            + string.Concat(lines.Select((line, index) => $"{string.Concat(line), -79}{index + 2}\n"));
    }

    private static string NasaRecord(string name, string atoms, int phase, double min, double max, double[] values)
    {
        var cells = Array.ConvertAll(values, value => Exponential(value, 9).Replace('E', 'D').PadLeft(16));
        return $"{name}\n 1 test00 {atoms, -40}{phase, 2}   58.4427700          0.000\n"
            + Invariant($"{min, 11:F3}{max, 11:F3}7 -2.0 -1.0  0.0  1.0  2.0  3.0  4.0  0.0            0.000\n")
            + $"{string.Concat(cells[..5])}\n{cells[5]}{cells[6]}{"", 16}{cells[7]}{cells[8]}\n";
    }

    private static string JanafRow(double kelvin, string rest)
    {
        var entropy = 75 + (40 * Math.Log(kelvin / 298.15)) + (0.02 * (kelvin - 298.15));
        return Invariant(
            $"{kelvin}\t{40 + (0.02 * kelvin):F3}\t{entropy:F3}\t80.\t{JanafEnthalpy(kelvin):F3}\t{rest}\n"
        );
    }

    private static double JanafEnthalpy(double kelvin) =>
        ((40 * (kelvin - 298.15)) + (0.01 * ((kelvin * kelvin) - (298.15 * 298.15)))) / 1e3;

    private static string Exponential(double value, int digits) =>
        value.ToString($"0.{new string('0', digits)}E+00", CultureInfo.InvariantCulture);

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);
}
