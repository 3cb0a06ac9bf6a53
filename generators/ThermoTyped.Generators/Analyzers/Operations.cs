using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>What the checks share in handling Roslyn's operations.</summary>
internal static class Operations
{
    /// <summary>The argument for the parameter that has one of these names.</summary>
    public static IOperation? Argument(this IInvocationOperation call, params string[] names) =>
        call.Arguments.FirstOrDefault(argument => names.Contains(argument.Parameter?.Name))?.Value;

    public static IOperation? Temperature(this IInvocationOperation call) =>
        call.Argument("temperature", "meltingPoint");
}
