using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>
/// Judges expressions where they are used as compounds, so that a partial sum is free to be unbalanced.
/// </summary>
internal sealed class SumChecks(Library library, SumReader reader)
{
    public void CheckConversion(OperationAnalysisContext context)
    {
        var conversion = (IConversionOperation)context.Operation;
        var method = conversion.OperatorMethod;
        var makesCompound =
            library.Owns(method) && library.NameOf(method?.ReturnType) is "Salt" or "Molecule" or "Substance";
        if (makesCompound && reader.Read(conversion.Operand) is { } terms)
        {
            CheckIsCompound(context, conversion.Operand, terms);
        }
    }

    public void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        var table = library.TableOf(method);
        var takesSum = table is not null || (method.IsGenericMethod && library.Owns(method));

        // A Try form is how a program asks, so it is not judged.
        if (!takesSum || method.Name.StartsWith("Try", StringComparison.Ordinal))
        {
            return;
        }

        // Salt.Unbalanced and the builders take any sum, and name their parameters otherwise.
        if (call.Argument("salt", "molecule", "compound") is not { } compound || reader.Read(compound) is not { } terms)
        {
            return;
        }

        CheckIsCompound(context, compound, terms);
        if (table is not null)
        {
            CheckIsCovered(context, compound, terms, table);
        }
    }

    public void CheckCount(OperationAnalysisContext context)
    {
        var count = context.Operation switch
        {
            IPropertyReferenceOperation { Arguments: [var index] } term when reader.IsTerm(term) => index.Value,
            IBinaryOperation product => reader.Factor(product),
            _ => null,
        };
        if (count is not null && Constants.AsNumber(count) is { } value && !Limits.IsCount(value))
        {
            context.Report(
                Rules.BadCount,
                count,
                $"A count must be positive and at most 1,000,000, not {value.Text()}. Correct it, or leave the term out"
            );
        }
    }

    private static void CheckIsCompound(OperationAnalysisContext context, IOperation expression, List<KnownTerm> terms)
    {
        if (terms.All(term => term.IsSettled))
        {
            return;
        }

        if (terms[0].Part.IsGroup)
        {
            CheckBonds(context, expression, terms);
        }
        else
        {
            CheckCharge(context, expression, terms);
        }
    }

    private static void CheckBonds(OperationAnalysisContext context, IOperation expression, List<KnownTerm> groups)
    {
        var skeleton = Skeleton.Of(groups.Select(term => new PartCount(term.Part, term.Count)));
        var isKnown =
            groups.All(term => term.Part.Valence == 0 || Limits.IsCount(term.Count)) && !double.IsNaN(skeleton.Rings);
        if (isKnown && skeleton.Check() is { } refusal)
        {
            context.Report(Rules.OpenBonds, expression, refusal.Message.TrimEnd('.'));
        }
    }

    private static void CheckCharge(OperationAnalysisContext context, IOperation expression, List<KnownTerm> terms)
    {
        var ions = terms.FindAll(term => !term.IsSettled && term.Part.Valence != 0);
        var charge = ions.Sum(term => term.Charge);
        var completesUnbalanced = Limits.IsZero(terms.Sum(term => term.Charge));
        if (!ions.All(term => Limits.IsCount(term.Count)) || Limits.IsZero(charge) || completesUnbalanced)
        {
            return;
        }

        // A count in a local or a field may serve other sums too, so a fix changes only those written here.
        var syntax = expression.Syntax;
        var changeable = ions.FindAll(term =>
            term.Literal?.SourceTree == syntax.SyntaxTree && syntax.Span.Contains(term.Literal.SourceSpan)
        );
        var advice = "Add the missing ions or change the counts";
        var fix = ImmutableDictionary<string, string?>.Empty;
        if (Balancing.Smallest(changeable, charge - changeable.Sum(term => term.Charge)) is { } counts)
        {
            var balanced = changeable.Zip(counts, (term, count) => new PartCount(term.Part, count));
            advice = $"Balance it with {SplitNotation.Write(balanced)}";
            fix = fix.Add("counts", string.Join(" ", counts.Select(Wording.Text)));
        }

        var message =
            $"The net charge is {charge.Signed()}, and a salt must be neutral. {advice}, or {Advice.AllowUnbalanced}";
        var literals = changeable.Select(term => term.Literal!);
        context.ReportDiagnostic(Diagnostic.Create(Rules.NetCharge, syntax.GetLocation(), literals, fix, message));
    }

    private void CheckIsCovered(
        OperationAnalysisContext context,
        IOperation compound,
        List<KnownTerm> terms,
        Coverage table
    )
    {
        var parts = terms.GroupBy(term => term.Part.Key).Select(same => same.First().Part);
        var missing = parts.Where(part => !table.Has(part)).ToList();
        if (missing.Count == 0 || table.TakesAnyPart)
        {
            return;
        }

        var covering = library
            .AllTables.Where(other => missing.All(other.Has))
            .GroupBy(other => other.Method, other => other.Quantity);
        string[] methods =
        [
            .. covering.Select(quantities => $"{quantities.Key} ({quantities.Listed()})"),
            "Kopp (Cp)",
            "fitted, through the Estimator",
        ];
        var names = missing.Select(part => part.Describe()).Listed("or");
        var pronoun = missing.Count == 1 ? "it" : "them";
        var advice = $"Use a method that has {pronoun}: {methods.Listed("or")}";
        context.Report(Rules.NotCovered, compound, $"{table.Method} has no {table.Quantity} for {names}. {advice}");
    }
}
