using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Holds a constant temperature against the range of the named method that it is passed to.</summary>
internal sealed class TemperatureChecks(Library library, Constants constants, Reporter reporter)
{
    public void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (
            library.TableOf(call.TargetMethod) is not { } table
            || call.Temperature() is not { } temperature
            || KelvinOf(temperature) is not { } kelvin
        )
        {
            return;
        }

        if (kelvin is not (> 0 and <= double.MaxValue))
        {
            reporter.Report(
                context,
                Rules.OutOfRange,
                temperature,
                $"A temperature must be finite and above 0 K, not {kelvin.Text()} K. Check its unit"
            );
            return;
        }

        var extrapolate = call.Argument("extrapolate");
        var isBounded =
            extrapolate is null || constants.Follow(extrapolate).ConstantValue is { HasValue: true, Value: false };
        var isOutside = kelvin < table.MinKelvin - Limits.KelvinSlack || kelvin > table.MaxKelvin + Limits.KelvinSlack;
        if (isBounded && isOutside)
        {
            var range = $"{table.MinKelvin.Text()} to {table.MaxKelvin.Text()} K";
            var remedy = extrapolate is null ? "use another method" : "pass extrapolate: true";
            reporter.Report(
                context,
                Rules.OutOfRange,
                temperature,
                $"{kelvin.Text()} K is outside the range of {table.Method}, {range}. Check its unit, or {remedy}"
            );
        }
    }

    private double? KelvinOf(IOperation temperature)
    {
        if (
            constants.Follow(temperature) is not IInvocationOperation { Arguments: [var argument] } call
            || !library.Owns(call.TargetMethod)
            || constants.Number(argument.Value) is not { } value
        )
        {
            return null;
        }

        return call.TargetMethod.Name switch
        {
            "FromKelvin" => value,
            "FromCelsius" => Scales.FromCelsius(value),
            "FromFahrenheit" => Scales.FromFahrenheit(value),
            _ => null,
        };
    }
}
