using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>What a table covers, from the attribute on its generated struct.</summary>
internal sealed record Coverage(string Method, string Quantity, double MinKelvin, double MaxKelvin, string[] Symbols)
{
    private readonly Lazy<HashSet<ulong>> _keys = new(() =>
        [
            .. Symbols
                .SelectMany(symbol => new[] { GroupIndex.Find(symbol), Library.FindIon(symbol) })
                .Where(part => part.Refusal is null)
                .Select(part => part.Value.Key),
        ]
    );

    public bool Has(Part part) => _keys.Value.Contains(part.Key);
}

/// <summary>Recognises the library's symbols, and reads the attributes that generated code carries, also from other assemblies.</summary>
internal sealed class Library(IAssemblySymbol assembly, Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, List<PartCount>?> _splits = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, Coverage?> _tables = new(SymbolEqualityComparer.Default);

    /// <summary>Every table that the compilation can see. Only an error message needs this.</summary>
    public IEnumerable<Coverage> AllTables =>
        from source in compilation.SourceModule.ReferencedAssemblySymbols.Append(compilation.Assembly)
        where
            Owns(source.GlobalNamespace)
            || source.Modules.Any(module => module.ReferencedAssemblies.Contains(assembly.Identity))
        from type in TypesIn(source.GlobalNamespace)
        from table in type.GetTypeMembers()
        let coverage = CoverageOf(table)
        where coverage is not null
        select coverage;

    public static Result<Part> FindIon(string symbol) => IonIndex.FindBuiltIn(symbol) ?? IonSymbol.Read(symbol);

    public bool Owns(ISymbol? symbol) => SymbolEqualityComparer.Default.Equals(symbol?.ContainingAssembly, assembly);

    /// <summary>A type's name if it is the library's, else null.</summary>
    public string? NameOf(ITypeSymbol? type) => Owns(type) ? type!.Name : null;

    public AttributeData? Attribute(ISymbol symbol, string name) =>
        symbol
            .GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass?.Name == name && Owns(attribute.AttributeClass));

    /// <summary>What a generated constant or compound stands for.</summary>
    public List<PartCount>? SplitOf(IPropertySymbol property) =>
        _splits.GetOrAdd(property, _ =>
            Attribute(property, "SplitAttribute")?.ConstructorArguments is [{ Value: string text }]
            && SplitNotation.Read(text, property.Type.Name is "Group" or "Molecule" ? GroupIndex.Find : FindIon)
                is { Refusal: null } terms
                ? terms.Value
                : null
        );

    /// <summary>The table that a named method sums.</summary>
    public Coverage? TableOf(IMethodSymbol method) =>
        !method.IsGenericMethod
            ? null
            : _tables.GetOrAdd(method.OriginalDefinition, definition =>
                Attribute(definition, "UsesTableAttribute")?.ConstructorArguments is [{ Value: INamedTypeSymbol table }]
                    ? CoverageOf(table)
                    : null
            );

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private Coverage? CoverageOf(INamedTypeSymbol table) =>
        _tables.GetOrAdd(table, _ =>
            Attribute(table, "CoverageAttribute")?.ConstructorArguments
                is [{ Value: string quantity }, { Value: double min }, { Value: double max }, { Value: string symbols }]
                ? new(table.ContainingType.Name, quantity, min, max, symbols.Split(' '))
                : null
        );
}
