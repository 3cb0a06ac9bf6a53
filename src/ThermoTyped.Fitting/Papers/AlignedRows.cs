namespace ThermoTyped.Fitting;

/// <summary>
/// Of all the coefficients that fit the measurements equally well, those closest to the paper's own. Neutral salts
/// leave every table an arbitrary offset per unit of charge, and rows of two tables may be added only if they share it.
/// </summary>
internal sealed class AlignedRows
{
    // The curves of the two tables are compared at this many temperatures, over at least this span in K.
    private const int Points = 7;
    private const double ShortestSpan = 200;

    // A row that the paper's table doubts says little of that table's offset.
    private const double DoubtfulWeight = 0.05;

    private readonly PaperDesign _design;
    private readonly ICoefficients _paper;
    private readonly int _width;

    // Each ion's row, one after another, and then the constant.
    private readonly double[] _cells;

    public AlignedRows(PaperDesign design, Regression regression)
    {
        _design = design;
        _paper = PaperTableOf(design);
        _width = design.Model == PaperModel.Mostafa ? PaperDesign.UnitPowers.Length : 1;
        _cells = AsCells(regression.Coefficients);
        IsAligned = design.Ions.Any(ion => ion.Valence != 0 && !Lookup.Row(_paper, ion.Key).IsEmpty);

        double[][] freedoms =
        [
            .. regression.NullSpace.Select(freedom => AsCells([.. freedom])),
            .. OffsetsOfIdlePowers(),
        ];
        if (IsAligned && freedoms.Length > 0)
        {
            MoveTowardPaper(freedoms);
        }
    }

    /// <summary>False if the paper has none of the ions, so that nothing ties the two tables together.</summary>
    public bool IsAligned { get; }

    /// <summary>As ThermoBase names it.</summary>
    public string PaperName => _paper.Info.Name.ToLowerInvariant();

    public double Constant => _cells[^1];

    public double[] RowOf(int ion) => _cells[(ion * _width)..((ion + 1) * _width)];

    private static ICoefficients PaperTableOf(PaperDesign design)
    {
        if (design.Model == PaperModel.Mostafa)
        {
            return default(Mostafa.SolidTable);
        }

        return design.Data.Property.State == StateOfMatter.Liquid
            ? default(Williams.MeltTable)
            : default(Williams.FusionTable);
    }

    private double[] AsCells(IReadOnlyList<double> columns)
    {
        var cells = new double[(_design.Ions.Length * _width) + 1];
        for (var ion = 0; ion < _design.Ions.Length; ion++)
        {
            for (var power = 0; power < _design.Powers; power++)
            {
                cells[(ion * _width) + power] = columns[_design.Column(ion, power)];
            }
        }

        cells[^1] = _design.HasConstant ? columns[^1] : 0;
        return cells;
    }

    /// <summary>The paper's offset bends between the temperatures measured, even if those were too few to fit a bend.</summary>
    private IEnumerable<double[]> OffsetsOfIdlePowers()
    {
        if (_design.Powers == 1 || !_design.HasOnlyNeutralSalts)
        {
            yield break;
        }

        for (var power = _design.Powers; power < _width; power++)
        {
            var offset = new double[_cells.Length];
            foreach (var (ion, part) in _design.Ions.Index())
            {
                offset[(ion * _width) + power] = part.Valence;
            }

            yield return offset;
        }
    }

    /// <summary>A least-squares fit of its own, for how far to go along each freedom.</summary>
    private void MoveTowardPaper(double[][] freedoms)
    {
        var effects = new List<double[]>();
        var gaps = new List<double>();
        var weights = new List<double>();
        var kelvins = Temperatures();
        foreach (var (ion, part) in _design.Ions.Index())
        {
            var theirs = Lookup.Row(_paper, part.Key).ToArray();
            var compounds = _design.CompoundsWith(part);
            var trust = Lookup.Warning(_paper, part.Key) is null ? 1 : DoubtfulWeight;
            foreach (var kelvin in theirs.Length > 0 ? kelvins : [])
            {
                effects.Add(Array.ConvertAll(freedoms, freedom => ValueOf(freedom, ion, kelvin)));
                gaps.Add(ValueOf(theirs, ion: 0, kelvin) - ValueOf(_cells, ion, kelvin));
                weights.Add(trust * compounds);
            }
        }

        if (_design.HasConstant)
        {
            effects.Add(Array.ConvertAll(freedoms, freedom => freedom[^1]));
            gaps.Add(_paper.Constant - Constant);
            weights.Add(weights.Sum());
        }

        foreach (var (freedom, distance) in freedoms.Zip(new Regression(effects, gaps, weights).Coefficients))
        {
            for (var i = 0; i < _cells.Length; i++)
            {
                _cells[i] += distance * freedom[i];
            }
        }
    }

    private double[] Temperatures()
    {
        var coldest = _design.Data.Rows.Min(row => row.Kelvin);
        var span = Math.Max(ShortestSpan, _design.Data.Rows.Max(row => row.Kelvin) - coldest);
        return _design.Powers == 1
            ? [coldest]
            : [.. Enumerable.Range(0, Points).Select(i => coldest + (span * i / (Points - 1)))];
    }

    private double ValueOf(double[] cells, int ion, double kelvin) =>
        Enumerable
            .Range(0, _width)
            .Sum(power => cells[(ion * _width) + power] * PaperDesign.UnitPowers[power].HeatCapacity(kelvin));
}
