using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>
/// For generated code: a compiled table. A row's slot is private to it, so no id is shared between assemblies.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICoefficients
{
    /// <summary>The seeds of the perfect hash from key to slot.</summary>
    ReadOnlySpan<int> Seeds { get; }

    /// <summary>The key in each slot.</summary>
    ReadOnlySpan<ulong> Keys { get; }

    /// <summary>The row in each slot, one after another.</summary>
    ReadOnlySpan<double> Values { get; }

    /// <summary>What is added once per formula unit.</summary>
    double Constant { get; }

    /// <summary>The lowest temperature served.</summary>
    double MinKelvin { get; }

    /// <summary>The highest temperature served.</summary>
    double MaxKelvin { get; }

    /// <summary>What only explanations need.</summary>
    TableInfo Info { get; }
}

/// <summary>
/// For generated code: a table's name, the property it was fitted to, its error model, and its remarkable rows.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TableInfo(string name, string? property, double[]? errors, RowInfo[] rows)
{
    internal string Name => name;

    internal string? Property => property;

    /// <summary>The mean error in percent, and then the four numbers of the interval.</summary>
    internal double[]? Errors => errors;

    internal RowInfo[] Rows => rows;

    internal RowInfo? Find(ulong key) => Array.Find(rows, row => row.Key == key);
}

/// <summary>For generated code: a row that carries a warning or is a sum of other rows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RowInfo(ulong key, string warning, (string Symbol, ulong Key, double Count)[] sumOf)
{
    internal ulong Key => key;

    internal string Warning => warning;

    internal (string Symbol, ulong Key, double Count)[] SumOf => sumOf;
}
