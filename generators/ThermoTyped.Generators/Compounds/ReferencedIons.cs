using Microsoft.CodeAnalysis;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>The ions that a project's libraries define, so that it reads a formula as they do.</summary>
internal static class ReferencedIons
{
    public static EquatableArray<OwnIon> Of(Compilation compilation)
    {
        var libraries = compilation
            .SourceModule.ReferencedAssemblySymbols.Where(library =>
                UsesThermoTyped(library) && HasNoAlias(library, compilation)
            )
            .OrderBy(library => library.Name, StringComparer.Ordinal);
        return new([.. libraries.SelectMany(library => library.GetAttributes()).Select(Read).OfType<OwnIon>()]);
    }

    private static bool UsesThermoTyped(IAssemblySymbol library) =>
        library.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == "ThermoTyped"));

    // Generated code could not name what stands behind an alias.
    private static bool HasNoAlias(IAssemblySymbol library, Compilation compilation) =>
        compilation.GetMetadataReference(library)?.Properties.Aliases is { } aliases
        && (aliases.IsEmpty || aliases.Contains("global"));

    private static OwnIon? Read(AttributeData attribute)
    {
        if (attribute.AttributeClass?.ToDisplayString() != "ThermoTyped.Infrastructure.DefinesIonAttribute")
        {
            return null;
        }

        var arguments = attribute.ConstructorArguments.Select(argument => argument.Value).ToArray();
        return arguments is [string symbol, string name, int cost, int rules, string constant]
            ? new(symbol, name, cost, (SplitRules)rules, constant)
            : null;
    }
}
