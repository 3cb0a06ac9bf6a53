using System.Collections;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>What a step hands to the compiler. Like every model in the pipeline it compares by value, so that it can be cached.</summary>
internal sealed record Output(string HintName, string? Source, EquatableArray<Finding> Findings);

/// <summary>A diagnostic in a table's cell.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, string Message, string Path, Cell Cell)
{
    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(
            Rule,
            Location.Create(
                Path,
                new TextSpan(0, 0),
                new(new(Cell.Line, Cell.Column), new(Cell.Line, Cell.Column + Cell.Length))
            ),
            Message
        );
}

internal readonly struct EquatableArray<T>(T[] items) : IEquatable<EquatableArray<T>>, IEnumerable<T>
{
    private T[] Items => items ?? [];

    public bool Equals(EquatableArray<T> other) => Items.SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is EquatableArray<T> other && Equals(other);

    public override int GetHashCode() => Items.Length;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
