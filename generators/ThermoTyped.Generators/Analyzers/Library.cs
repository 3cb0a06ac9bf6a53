using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>
/// Recognises the library's symbols, and reads the attributes that generated code carries, also from other assemblies.
/// </summary>
internal sealed class Library(IAssemblySymbol assembly, Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, List<PartCount>?> _splits = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Coverage?> _tables = new(SymbolEqualityComparer.Default);

    /// <summary>Every table that the compilation can see. Only an error message needs this.</summary>
    public IEnumerable<Coverage> AllTables
    {
        get
        {
            var assemblies = compilation
                .SourceModule.ReferencedAssemblySymbols.Append(compilation.Assembly)
                .Where(MayHaveTables);
            var classes = assemblies.SelectMany(source => TypesIn(source.GlobalNamespace));
            return classes.SelectMany(type => type.GetTypeMembers()).Select(CoverageOf).OfType<Coverage>();
        }
    }

    public static Result<Part> FindIon(string symbol) => IonIndex.FindBuiltIn(symbol) ?? IonSymbol.Read(symbol);

    public bool Owns(ISymbol? symbol) => SymbolEqualityComparer.Default.Equals(symbol?.ContainingAssembly, assembly);

    /// <summary>A type's name if it is the library's, else null.</summary>
    public string? NameOf(ITypeSymbol? type) => Owns(type) ? type!.Name : null;

    public AttributeData? Attribute(ISymbol symbol, string name) =>
        symbol
            .GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass?.Name == name && Owns(attribute.AttributeClass));

    /// <summary>What a generated constant or compound stands for.</summary>
    public List<PartCount>? SplitOf(IPropertySymbol property) => _splits.GetOrAdd(property, _ => ReadSplit(property));

    /// <summary>The table that a named method sums.</summary>
    public Coverage? TableOf(IMethodSymbol method) =>
        method.IsGenericMethod ? _tables.GetOrAdd(method.OriginalDefinition, ReadTableUsed) : null;

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private bool MayHaveTables(IAssemblySymbol source) =>
        Owns(source.GlobalNamespace)
        || source.Modules.Any(module => module.ReferencedAssemblies.Contains(assembly.Identity));

    private Coverage? CoverageOf(INamedTypeSymbol table) => _tables.GetOrAdd(table, ReadCoverage);

    private List<PartCount>? ReadSplit(IPropertySymbol property)
    {
        if (Attribute(property, "SplitAttribute")?.ConstructorArguments is not [{ Value: string text }])
        {
            return null;
        }

        var isOrganic = property.Type.Name is "Group" or "Molecule";
        var split = SplitNotation.Read(text, isOrganic ? GroupIndex.Find : FindIon);
        return split.TryGet(out var terms, out _) ? terms : null;
    }

    private Coverage? ReadTableUsed(ISymbol method) =>
        Attribute(method, "UsesTableAttribute")?.ConstructorArguments is [{ Value: INamedTypeSymbol table }]
            ? CoverageOf(table)
            : null;

    private Coverage? ReadCoverage(ISymbol table)
    {
        var arguments = Attribute(table, "CoverageAttribute")
            ?.ConstructorArguments.Select(argument => argument.Value)
            .ToArray();
        return arguments is [string quantity, double min, double max, string symbols]
            ? new(table.ContainingType.Name, quantity, min, max, symbols.Split(' '))
            : null;
    }
}
