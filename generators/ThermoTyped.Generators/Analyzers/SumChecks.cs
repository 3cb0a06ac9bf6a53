using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Judges expressions where they are used as compounds, so that a partial sum is free to be unbalanced.</summary>
internal sealed class SumChecks(Library library, SumReader reader)
{
    public void Conversion(OperationAnalysisContext context)
    {
        if (
            context.Operation is IConversionOperation { OperatorMethod: { } method } conversion
            && library.NameOf(method.ReturnType) is "Salt" or "Molecule" or "Substance"
            && library.Owns(method)
            && reader.Read(conversion.Operand) is { } terms
        )
        {
            CheckIsCompound(context, conversion.Operand, terms);
        }
    }

    public void Call(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var table = library.TableOf(call.TargetMethod);
        if (table is null && !(call.TargetMethod.IsGenericMethod && library.Owns(call.TargetMethod)))
        {
            return;
        }

        // A Try form is how a program asks, so it is not judged. Salt.Unbalanced and the builders name their parameters otherwise.
        if (
            Argument(call, "salt", "molecule", "compound") is { } compound
            && !call.TargetMethod.Name.StartsWith("Try", StringComparison.Ordinal)
            && reader.Read(compound) is { } terms
        )
        {
            CheckIsCompound(context, compound, terms);
            if (
                table is not null
                && terms
                    .Select(term => term.Part)
                    .Where(part => !table.Has(part))
                    .GroupBy(part => part.Key, (_, same) => same.First())
                    .ToList()
                    is { Count: > 0 } missing
            )
            {
                var others = library
                    .AllTables.Where(other => missing.All(other.Has))
                    .GroupBy(
                        other => other.Method,
                        (method, same) => $"{method} ({same.Select(other => other.Quantity).Listed()})"
                    );
                Report(
                    context,
                    Rules.NotCovered,
                    compound,
                    $"{table.Method} has no {table.Quantity} for {missing.Select(part => part.Describe()).Listed("or")}. "
                        + $"Use a method that has {(missing.Count == 1 ? "it" : "them")}: {others.Concat(["Kopp (Cp)", "fitted, through the Estimator"]).Listed("or")}"
                );
            }
        }

        if (table is not null)
        {
            CheckTemperature(context, call, table);
        }
    }

    public void Count(OperationAnalysisContext context)
    {
        var count = context.Operation switch
        {
            IPropertyReferenceOperation { Arguments: [{ Value: var index }] } term when reader.IsTerm(term) => index,
            IBinaryOperation product => reader.Factor(product),
            _ => null,
        };
        if (count is not null && Constants.AsNumber(count) is { } value && !Limits.IsCount(value))
        {
            Report(
                context,
                Rules.BadCount,
                count,
                $"A count must be positive and at most 1,000,000, not {value.Text()}. Correct it, or leave the term out"
            );
        }
    }

    private static IOperation? Argument(IInvocationOperation call, params string[] names) =>
        call.Arguments.FirstOrDefault(argument => names.Contains(argument.Parameter?.Name))?.Value;

    private static void Report(
        OperationAnalysisContext context,
        DiagnosticDescriptor rule,
        IOperation at,
        string message
    ) => context.ReportDiagnostic(Diagnostic.Create(rule, at.Syntax.GetLocation(), message));

    private static void CheckIsCompound(OperationAnalysisContext context, IOperation expression, List<KnownTerm> terms)
    {
        var open = terms.FindAll(term => !term.IsSettled);
        var organic = terms[0].Part.Pattern is not null;
        if (
            open.Count == 0
            || (organic ? terms : open).Exists(term => term.Part.Valence != 0 && !Limits.IsCount(term.Count))
        )
        {
            return;
        }

        if (
            organic
            && Skeleton.Of(terms.Select(term => new PartCount(term.Part, term.Count)))
                is { Closes: false, Rings: not double.NaN } skeleton
        )
        {
            Report(context, Rules.OpenBonds, expression, skeleton.Refusal.Message.TrimEnd('.'));
        }

        var charged = open.FindAll(term => term.Part.Valence != 0);
        if (!organic && charged.Sum(term => term.Count * term.Part.Valence) is var charge && !Limits.IsZero(charge))
        {
            // A count in a local or a field may serve other sums too, so a fix changes only those written here.
            var free = charged.FindAll(term =>
                term.Literal?.SourceTree == expression.Syntax.SyntaxTree
                && expression.Syntax.Span.Contains(term.Literal.SourceSpan)
            );
            var counts = Balancing.Smallest(free, charge - free.Sum(term => term.Count * term.Part.Valence));
            var advice = counts is null
                ? "Add the missing ions or change the counts"
                : $"Balance it with {SplitNotation.Write(free.Select((term, i) => new PartCount(term.Part, counts[i])))}";
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Rules.NetCharge,
                    expression.Syntax.GetLocation(),
                    free.Select(term => term.Literal!),
                    counts is null
                        ? null
                        : ImmutableDictionary<string, string?>.Empty.Add(
                            "counts",
                            string.Join(" ", counts.Select(Wording.Text))
                        ),
                    $"The net charge is {charge.Signed()}, and a salt must be neutral. {advice}, or opt in with Salt.Unbalanced"
                )
            );
        }
    }

    private void CheckTemperature(OperationAnalysisContext context, IInvocationOperation call, Coverage table)
    {
        if (
            Argument(call, "temperature", "meltingPoint") is not { } temperature
            || Kelvin(temperature) is not { } kelvin
        )
        {
            return;
        }

        var extrapolate = Argument(call, "extrapolate");
        var bounded =
            extrapolate is null
            || reader.Constants.Follow(extrapolate).ConstantValue is { HasValue: true, Value: false };
        if (kelvin is not (> 0 and <= double.MaxValue))
        {
            Report(
                context,
                Rules.OutOfRange,
                temperature,
                $"A temperature must be finite and above 0 K, not {kelvin.Text()} K. Check its unit"
            );
        }
        else if (bounded && (kelvin < table.MinKelvin - 1e-8 || kelvin > table.MaxKelvin + 1e-8))
        {
            Report(
                context,
                Rules.OutOfRange,
                temperature,
                $"{kelvin.Text()} K is outside the range of {table.Method}, {table.MinKelvin.Text()} to {table.MaxKelvin.Text()} K. "
                    + (
                        extrapolate is null
                            ? "Check its unit, or use another method"
                            : "Check its unit, or pass extrapolate: true"
                    )
            );
        }
    }

    private double? Kelvin(IOperation temperature) =>
        reader.Constants.Follow(temperature)
            is IInvocationOperation { TargetMethod: var factory, Arguments: [{ Value: var argument }] }
        && library.Owns(factory)
        && reader.Constants.Number(argument) is { } value
            ? factory.Name switch
            {
                "FromKelvin" => value,
                "FromCelsius" => Scales.FromCelsius(value),
                "FromFahrenheit" => Scales.FromFahrenheit(value),
                _ => null,
            }
            : null;
}
