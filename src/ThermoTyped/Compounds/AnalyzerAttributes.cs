using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>For the analyzers: the ions or groups that a constant stands for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Property)]
public sealed class SplitAttribute(string split) : Attribute
{
    /// <summary>An explicit split, such as <c>Na+:1 NO3-:1</c>.</summary>
    public string Split => split;
}

/// <summary>For the generator: an ion that this assembly defines, which projects that reference it know too.</summary>
/// <param name="symbol">As a table writes it.</param>
/// <param name="name">In words.</param>
/// <param name="cost">How unusual it is.</param>
/// <param name="rules">When a formula may be split into it.</param>
/// <param name="constant">The full name of its constant in C#.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class DefinesIonAttribute(string symbol, string name, int cost, SplitRules rules, string constant)
    : Attribute
{
    internal (string, string, int, SplitRules, string) Definition => (symbol, name, cost, rules, constant);
}

/// <summary>For the analyzers: what a table covers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Struct)]
public sealed class CoverageAttribute(string quantity, double minKelvin, double maxKelvin, string symbols) : Attribute
{
    /// <summary>What the table gives, in words.</summary>
    public string Quantity => quantity;

    /// <summary>The lowest temperature served.</summary>
    public double MinKelvin => minKelvin;

    /// <summary>The highest temperature served.</summary>
    public double MaxKelvin => maxKelvin;

    /// <summary>The ions or groups, with spaces between them.</summary>
    public string Symbols => symbols;
}

/// <summary>For the analyzers: the table that a method sums.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method)]
public sealed class UsesTableAttribute(Type table) : Attribute
{
    /// <summary>A struct with a <see cref="CoverageAttribute"/>.</summary>
    public Type Table => table;
}
