using System.Runtime.InteropServices;
using static ThermoTyped.Ions;

namespace ThermoTyped.Benchmarks;

public enum Mesh
{
    FourPhases,
    FourPhasesSmooth,
    TwelvePieces,
    ExtraTerms,
}

/// <summary>A material over a solver's cells, beside C that blends its pieces' coefficients, and beside its own exported C.</summary>
public unsafe partial class Meshes
{
    public const int Cells = 16_384;

    // As in pieces.c.
    private const int RowWidth = 16;

    private readonly double* _pieces = Allocate();
    private readonly double* _kelvins = Allocate();
    private readonly double* _enthalpies = Allocate();
    private readonly double* _first = Allocate();
    private readonly double* _second = Allocate();
    private readonly double* _third = Allocate();
    private readonly double* _perKilogram = Allocate();
    private Material _material = null!;
    private ExportedCode _exported = null!;

    [ParamsAllValues]
    public Mesh Mesh { get; set; }

    private int Pieces => Mesh == Mesh.TwelvePieces ? 12 : 4;

    private int Kind =>
        Mesh switch
        {
            Mesh.TwelvePieces => 1,
            Mesh.ExtraTerms => 2,
            _ => 0,
        };

    [GlobalSetup]
    public void CheckThatBothSidesAgree()
    {
        Build();
        var random = new Random(1);
        var shares = Enumerable
            .Range(0, Cells)
            .Select(i => Mesh == Mesh.FourPhasesSmooth ? i / (double)Cells : random.NextDouble());
        shares.Select(share => 300 + (1200 * share)).ToArray().CopyTo(Span(_kelvins));
        _material.Enthalpy(Span(_kelvins), Span(_enthalpies));
        _material.PerKilogram().Enthalpy(Span(_kelvins), Span(_perKilogram));
        _exported = new(_material);
        (Action Ours, Action Theirs)[] pairs =
        [
            (Cp, CpInC),
            (H, HInC),
            (S, SInC),
            (All, AllInC),
            (State, StateInC),
            (State, StateExported),
        ];
        foreach (var (ours, theirs) in pairs)
        {
            ours();
            var expected = Span(_first).ToArray();
            theirs();
            if (!expected.Zip(Span(_first).ToArray()).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-8))
            {
                throw new InvalidOperationException($"{theirs.Method.Name} gives other values.");
            }
        }
    }

    [Benchmark]
    public void Cp() => _material.HeatCapacity(Span(_kelvins), Span(_first));

    [Benchmark]
    public void CpInC() => pieces_cp(Kind, _pieces, _kelvins, _first, _second, _third, Cells);

    [Benchmark]
    public void H() => _material.Enthalpy(Span(_kelvins), Span(_first));

    [Benchmark]
    public void HInC() => pieces_h(Kind, _pieces, _kelvins, _first, _second, _third, Cells);

    [Benchmark]
    public void S() => _material.Entropy(Span(_kelvins), Span(_first));

    [Benchmark]
    public void SInC() => pieces_s(Kind, _pieces, _kelvins, _first, _second, _third, Cells);

    [Benchmark]
    public void All() => _material.Evaluate(Span(_kelvins), Span(_first), Span(_second), Span(_third));

    [Benchmark]
    public void AllInC() => pieces_all(Kind, _pieces, _kelvins, _first, _second, _third, Cells);

    [Benchmark]
    public void State() => _material.State(Span(_enthalpies), Span(_first), Span(_second));

    [Benchmark]
    public void StateInC() => pieces_state(Kind, _pieces, _enthalpies, _first, _second, _third, Cells);

    [Benchmark]
    public void CpExported() => _exported.Cp(_kelvins, _first, _second, Cells);

    [Benchmark]
    public void HExported() => _exported.H(_kelvins, _first, _second, Cells);

    [Benchmark]
    public void StateExported() => _exported.State(_perKilogram, _first, _second, Cells);

    private static double* Allocate() => (double*)NativeMemory.AlignedAlloc(Cells * sizeof(double), 64);

    private static Span<double> Span(double* values) => new(values, Cells);

    [LibraryImport(Kernels.Baseline)]
    private static partial void pieces_cp(
        int kind,
        double* k,
        double* x,
        double* first,
        double* second,
        double* third,
        int n
    );

    [LibraryImport(Kernels.Baseline)]
    private static partial void pieces_h(
        int kind,
        double* k,
        double* x,
        double* first,
        double* second,
        double* third,
        int n
    );

    [LibraryImport(Kernels.Baseline)]
    private static partial void pieces_s(
        int kind,
        double* k,
        double* x,
        double* first,
        double* second,
        double* third,
        int n
    );

    [LibraryImport(Kernels.Baseline)]
    private static partial void pieces_all(
        int kind,
        double* k,
        double* x,
        double* first,
        double* second,
        double* third,
        int n
    );

    [LibraryImport(Kernels.Baseline)]
    private static partial void pieces_state(
        int kind,
        double* k,
        double* x,
        double* first,
        double* second,
        double* third,
        int n
    );

    /// <summary>Pieces of equal width from 298.15 to 1500 K, of which the last is the melt.</summary>
    private void Build()
    {
        Salt salt = Na[2] + SO4[1];
        var ends = Enumerable
            .Range(0, Pieces + 1)
            .Select(i => Temperature.FromKelvin(298.15 + (1201.85 * i / Pieces)))
            .ToArray();
        var extra = Mesh == Mesh.ExtraTerms ? 1 : 0;
        var curves = Enumerable
            .Range(0, Pieces)
            .Select(i => new CurveTerms
            {
                Constant = 130 + (5 * i),
                Linear = 0.03,
                InverseSquare = -1e6,
                Square = -4e-6,
                Cube = extra * 1e-9,
                InverseRoot = extra * -100,
                Inverse = extra * 500,
                InverseRootCubed = extra * -1e4,
            })
            .Select(terms => HeatCapacityCurve.Create(terms, ends[0], ends[^1], salt.MolarMass))
            .ToArray();
        var heat = MolarEnthalpy.FromJoulesPerMole(3000);
        _material = Material.Create(
            salt,
            new()
            {
                Solid = curves[0],
                Transitions =
                [
                    .. Enumerable.Range(1, Pieces - 2).Select(i => new SolidTransition(ends[i], heat, curves[i])),
                ],
                MeltingPoint = ends[^2],
                EnthalpyOfMelting = heat,
                Liquid = curves[^1],
            }
        );
        for (var i = 0; i < Pieces; i++)
        {
            RowOf(curves[i].Terms, ends[i], ends[i + 1]).CopyTo(Span(_pieces)[(RowWidth * i)..]);
        }

        pieces_prepare(Pieces, _pieces);
    }

    private double[] RowOf(CurveTerms terms, Temperature min, Temperature max)
    {
        var top = _material.Evaluate(max);
        return
        [
            terms.Constant,
            terms.Linear,
            terms.InverseSquare,
            terms.Square,
            terms.Cube,
            terms.InverseRoot,
            terms.Inverse,
            terms.InverseRootCubed,
            min.Kelvin,
            max.Kelvin,
            top.Enthalpy.JoulesPerMole,
            top.Entropy.JoulesPerMoleKelvin,
        ];
    }

    [LibraryImport(Kernels.Baseline)]
    private static partial void pieces_prepare(int pieces, double* k);
}
