using System.Collections;
using MathNet.Numerics.LinearAlgebra;
using ThermoTyped.Kernels;

namespace ThermoTyped.Fitting;

/// <summary>
/// A paper's model as a linear regression. Each ion has one column for each power of T that is fitted, and a model's
/// constant has the last.
/// </summary>
internal sealed class PaperDesign
{
    private const string PowerNames = "abcd";

    public static readonly Polynomial[] UnitPowers =
    [
        Polynomial.FromScaled(1, 0, 0, 0),
        Polynomial.FromScaled(0, 1, 0, 0),
        Polynomial.FromScaled(0, 0, 1, 0),
        Polynomial.FromScaled(0, 0, 0, 1),
    ];

    public PaperDesign(PaperModel model, FitData data)
    {
        Model = model;
        Data = data;
        var ions = data.Rows.SelectMany(IonsOf).Select(term => term.Part).DistinctBy(ion => ion.Key);
        Ions = [.. ions.OrderBy(ion => ion.Symbol, StringComparer.Ordinal)];
        var temperatures = data.Rows.DistinctBy(row => Math.Round(row.Kelvin)).Count();
        Powers = model == PaperModel.Mostafa ? Math.Min(UnitPowers.Length, temperatures) : 1;
        Terms = [.. Ions.SelectMany(TermsOf)];
        if (HasConstant)
        {
            Terms.Add(MeltingShape.Constant);
        }
    }

    public PaperModel Model { get; }

    public FitData Data { get; }

    public Part[] Ions { get; }

    public int Powers { get; }

    /// <summary>The name of each column.</summary>
    public List<string> Terms { get; }

    public bool HasConstant => Model is not (PaperModel.Mostafa or PaperModel.Williams1);

    public bool HasOnlyNeutralSalts => Data.Rows.All(row => row.Substance.Salt!.Value.NetCharge == 0);

    public int Column(int ion, int power) => (ion * Powers) + power;

    public int CompoundsWith(Part ion) => RowsWith(ion).DistinctBy(row => row.Compound).Count();

    public Regression Solve() =>
        new(new DesignRows(this), [.. Data.Rows.Select(Target)], [.. Data.Rows.Select(row => row.Weight)]);

    /// <summary>A measurement beside the estimate that misses its target by this residual.</summary>
    public Comparison Compare(Measurement row, double residual) =>
        new(Data.Property, row)
        {
            Estimate = Model == PaperModel.Williams3 ? row.Value * Math.Exp(-residual) : row.Value - residual,
            Risk = Model == PaperModel.Mostafa ? default(Risk).ForSolidAt(row.Kelvin) : default,
        };

    /// <summary>
    /// The ions whose coefficients the data leave open. Adding the same amount per unit of charge to every ion changes
    /// no neutral salt, so that one freedom is harmless. It is spent on holding the best supported ion still, and
    /// whatever can then still move is undetermined.
    /// </summary>
    public List<string> UndeterminedIons(Regression regression)
    {
        var freedoms = regression.NullSpace;
        if (HasOnlyNeutralSalts)
        {
            var anchor = Enumerable
                .Range(0, Ions.Length)
                .MaxBy(ion => Ions[ion].Valence == 0 ? 0 : RowsWith(Ions[ion]).Count());
            freedoms = freedoms.ConvertAll(freedom => HoldingStill(anchor, freedom));
        }

        var undeterminedColumns = Regression.ColumnsMovedBy(freedoms);
        return [.. undeterminedColumns.Select(SymbolOf).Distinct()];
    }

    private static PartCount[] IonsOf(Measurement row) => row.Substance.Salt!.Value.Parts;

    private IEnumerable<Measurement> RowsWith(Part ion) =>
        Data.Rows.Where(row => IonsOf(row).Any(term => term.Part.Key == ion.Key));

    private IEnumerable<string> TermsOf(Part ion) =>
        Powers == 1 ? [ion.Symbol] : PowerNames[..Powers].Select(power => $"{ion.Symbol} {power}");

    private string SymbolOf(int column) =>
        column / Powers < Ions.Length ? Ions[column / Powers].Symbol : MeltingShape.Constant;

    private Vector<double> HoldingStill(int anchor, Vector<double> freedom)
    {
        if (Ions[anchor].Valence == 0)
        {
            return freedom;
        }

        var rest = freedom.Clone();
        for (var power = 0; power < Powers; power++)
        {
            var perCharge = freedom[Column(anchor, power)] / Ions[anchor].Valence;
            for (var ion = 0; ion < Ions.Length; ion++)
            {
                rest[Column(ion, power)] -= perCharge * Ions[ion].Valence;
            }
        }

        return rest;
    }

    private double[] DesignRow(Measurement row)
    {
        var design = new double[Terms.Count];
        if (HasConstant)
        {
            design[^1] = 1;
        }

        foreach (var (part, count) in IonsOf(row))
        {
            var ion = Array.FindIndex(Ions, other => other.Key == part.Key);
            for (var power = 0; power < Powers; power++)
            {
                design[Column(ion, power)] = count * UnitPowers[power].HeatCapacity(row.Kelvin);
            }
        }

        return design;
    }

    private double Target(Measurement row) =>
        Model switch
        {
            PaperModel.Williams3 => Math.Log(row.Value / Physics.GasConstant),
            PaperModel.Williams4 => row.Value - (Physics.GasConstant * Math.Log(row.Ratio!.Value)),
            _ => row.Value,
        };

    /// <summary>Each row is worked out when it is read, since all together may take gigabytes.</summary>
    private sealed class DesignRows(PaperDesign design) : IReadOnlyList<double[]>
    {
        public int Count => design.Data.Rows.Length;

        public double[] this[int index] => design.DesignRow(design.Data.Rows[index]);

        public IEnumerator<double[]> GetEnumerator() => design.Data.Rows.Select(design.DesignRow).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
