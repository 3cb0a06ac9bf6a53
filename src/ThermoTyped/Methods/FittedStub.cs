#pragma warning disable
namespace ThermoTyped { internal static class FittedTables { public static ICoefficients[] All => []; }
internal sealed class FittedMethod(string name, ICoefficients[] t) : Method(name) { internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) => Conditions.Needs($"{t}"); }
internal static class FittedModel { public static Method Method(ICoefficients t) => new FittedMethod("", [t]); } }
