namespace ThermoTyped.Kernels;

/// <summary>One row of a table for each lane.</summary>
internal interface IRows<T>
    where T : struct, ILanes<T>
{
    T this[int column] { get; }
}

/// <summary>Rows of numbers, each of which serves a range of values. Finding a row takes as long among many as among few.</summary>
internal readonly struct RowTable
{
    /// <summary>The numbers in a row. The last is the highest value that the row serves.</summary>
    public const int Width = 14;

    public const int UpperEnd = Width - 1;

    // The range is cut into so many equal steps that few of them hold the end of a row.
    private const int Steps = 1024;

    private readonly double _stepsPerUnit;

    // For each step, where the first row starts that reaches into it.
    private readonly int[] _starts = new int[Steps + 1];

    /// <param name="min">The lowest value of the first row.</param>
    /// <param name="rows">In rising order.</param>
    public RowTable(double min, List<(double[] Numbers, double Max)> rows)
    {
        Min = min;
        Max = Math.Min(rows[^1].Max, double.MaxValue);
        _stepsPerUnit = Max > Min ? Steps / (Max - Min) : 0;
        Cells = new double[rows.Count * Width];
        var step = 0;
        for (var row = 0; row < rows.Count; row++)
        {
            rows[row].Numbers.CopyTo(Cells, row * Width);
            Cells[(row * Width) + UpperEnd] = rows[row].Max;
            for (; step <= StepOf(Math.Min(rows[row].Max, Max)); step++)
            {
                _starts[step] = row * Width;
            }
        }
    }

    public double Min { get; }

    public double Max { get; }

    public double[] Cells { get; }

    /// <summary>Where among the cells the row of a value starts. The value must be within the range.</summary>
    [MethodImpl(AggressiveInlining)]
    public int StartOf(double value)
    {
        var start = _starts[StepOf(value)];
        while (value > Cells[start + UpperEnd])
        {
            start += Width;
        }

        return start;
    }

    [MethodImpl(AggressiveInlining)]
    private int StepOf(double value) => double.TruncateNative((value - Min) * _stepsPerUnit);
}

/// <summary>The row of a plain number.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct OneRow(double[] cells, int start) : IRows<Scalar>
{
    public Scalar this[int column]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(cells[start + column]);
    }
}
