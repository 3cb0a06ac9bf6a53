using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>
/// Judges expressions where they are used as compounds, so that a partial sum is free to be unbalanced.
/// </summary>
internal sealed class SumChecks(Library library, SumReader reader, Choices choices, Reporter reporter)
{
    public void CheckConversion(OperationAnalysisContext context)
    {
        var conversion = (IConversionOperation)context.Operation;
        if (MakesCompound(conversion.OperatorMethod))
        {
            Judge(context, conversion.Operand, FaultOfCompound);
        }
    }

    /// <summary>For <c>foreach (Salt salt in sums)</c>, which converts each sum out of sight.</summary>
    public void CheckLoop(OperationAnalysisContext context)
    {
        if (
            context.Operation is not IForEachLoopOperation { Syntax: ForEachStatementSyntax syntax } loop
            || loop.LoopControlVariable is not IVariableDeclaratorOperation { Symbol.Type: var type }
            || library.NameOf(type) is null
            || !MakesCompound(loop.SemanticModel!.GetForEachStatementInfo(syntax).ElementConversion.MethodSymbol)
        )
        {
            return;
        }

        var elements = choices.ElementsOf(loop.Collection) ?? [];
        foreach (var element in Choices.MayStopEarly(loop) ? elements.Take(1) : elements)
        {
            Judge(context, element, FaultOfCompound);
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
        if (call.Argument("salt", "molecule", "compound") is not { } compound)
        {
            return;
        }

        Judge(context, compound, FaultOfCompound);
        if (table is not null)
        {
            Judge(context, compound, (place, terms) => FaultOfCoverage(place, terms, table));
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
            reporter.Report(
                context,
                Rules.BadCount,
                count,
                $"A count must be positive and at most 1,000,000, not {value.Text()}. Correct it, or leave the term out"
            );
        }
    }

    private bool MakesCompound(IMethodSymbol? conversion) =>
        library.Owns(conversion) && library.NameOf(conversion?.ReturnType) is "Salt" or "Molecule" or "Substance";

    /// <summary>
    /// Reports each faulty candidate that is sure to be used. Of the others the program may use only the sound ones, so
    /// they count only if none is sound.
    /// </summary>
    private void Judge(
        OperationAnalysisContext context,
        IOperation expression,
        Func<IOperation, List<KnownTerm>, Diagnostic?> findFault
    )
    {
        var (candidates, takesEach) = reader.ReadAll(expression);
        var faults = Array.ConvertAll(candidates, candidate =>
            candidate.Terms is null ? null : findFault(candidate.Place, candidate.Terms)
        );
        if (!takesEach && faults.Contains(null))
        {
            return;
        }

        for (var i = 0; i < faults.Length; i++)
        {
            if (faults[i] is { } fault)
            {
                reporter.Report(context, candidates[i].Place, fault);
            }
        }
    }

    private static Diagnostic? FaultOfCompound(IOperation expression, List<KnownTerm> terms)
    {
        if (terms.All(term => term.IsSettled))
        {
            return null;
        }

        return terms[0].Part.IsGroup ? FaultOfBonds(expression, terms) : FaultOfCharge(expression, terms);
    }

    private static Diagnostic? FaultOfBonds(IOperation expression, List<KnownTerm> groups)
    {
        var skeleton = Skeleton.Of(groups.Select(term => new PartCount(term.Part, term.Count)));
        var isKnown =
            groups.All(term => term.Part.Valence == 0 || Limits.IsCount(term.Count)) && !double.IsNaN(skeleton.Rings);
        return isKnown && skeleton.Check() is { } refusal
            ? Diagnostic.Create(Rules.OpenBonds, expression.Syntax.GetLocation(), refusal.Message.TrimEnd('.'))
            : null;
    }

    private static Diagnostic? FaultOfCharge(IOperation expression, List<KnownTerm> terms)
    {
        var ions = terms.FindAll(term => !term.IsSettled && term.Part.Valence != 0);
        var charge = ions.Sum(term => term.Charge);
        var completesUnbalanced = Limits.IsZero(terms.Sum(term => term.Charge));
        if (double.IsNaN(charge))
        {
            return FaultWithVariables(expression, terms);
        }

        if (!ions.All(term => Limits.IsCount(term.Count)) || Limits.IsZero(charge) || completesUnbalanced)
        {
            return null;
        }

        // A count in a local or a field may serve other sums too, so a fix changes only those written here.
        var syntax = expression.Syntax;
        var changeable = ions.FindAll(term =>
            term.Literal?.SourceTree == syntax.SyntaxTree && syntax.Span.Contains(term.Literal.SourceSpan)
        );
        var advice = "Add the missing ions or change the counts";
        var fix = ImmutableDictionary<string, string?>.Empty;
        var isDoped = ions.Exists(term => term.Count % 1 != 0);
        if (isDoped && DopedBalancing.ByVacancies(ions, charge) is var (anion, anions))
        {
            var byValence = DopedBalancing.ByMixedValence(ions, charge) is { } states
                ? $"the mixed valence {SplitNotation.Write(states)}, or with "
                : "";
            var vacancies = anions < anion.Count ? "the vacancies of " : "";
            advice = $"Balance it with {byValence}{vacancies}{SplitNotation.Write([new(anion.Part, anions)])}";
            changeable = changeable.FindAll(term => term == anion);
            fix = changeable.Count == 1 ? fix.Add("counts", anions.AsCount()) : fix;
        }
        else if (!isDoped && Balancing.Smallest(changeable, charge - changeable.Sum(term => term.Charge)) is { } counts)
        {
            var balanced = changeable.Zip(counts, (term, count) => new PartCount(term.Part, count));
            advice = $"Balance it with {SplitNotation.Write(balanced)}";
            fix = fix.Add("counts", string.Join(" ", counts.Select(Wording.Text)));
        }

        var message =
            $"The net charge is {charge.Signed()}, and a salt must be neutral. {advice}, or {Remedy.AllowUnbalanced}";
        var literals = changeable.Select(term => term.Literal!);
        return Diagnostic.Create(Rules.NetCharge, syntax.GetLocation(), literals, fix, message);
    }

    /// <summary>The variables may cancel and leave a charge, or every ion may have the same sign.</summary>
    private static Diagnostic? FaultWithVariables(IOperation expression, List<KnownTerm> terms)
    {
        var ions = terms.FindAll(term => term.Part.Valence != 0);
        if (ions.Exists(term => term.IsSettled || term.Form is null))
        {
            return null;
        }

        var charge = ions.Select(term => term.Form!.Times(term.Part.Valence)).Aggregate((sum, next) => sum.Plus(next));
        var isOfOneSign =
            ions.TrueForAll(term => term.Part.Valence > 0) || ions.TrueForAll(term => term.Part.Valence < 0);
        if (!isOfOneSign && (!charge.IsConstant || Limits.IsZero(charge.Constant)))
        {
            return null;
        }

        var problem = charge.IsConstant
            ? $"The net charge is {charge.Constant.Signed()}"
            : "All these ions have charges of one sign";
        var message =
            $"{problem}, whatever the variables are, and a salt must be neutral. Add the missing ions or change the counts";
        return Diagnostic.Create(Rules.NeverNeutral, expression.Syntax.GetLocation(), message);
    }

    private Diagnostic? FaultOfCoverage(IOperation compound, List<KnownTerm> terms, Coverage table)
    {
        var parts = terms
            .Where(term => term.Count != 0)
            .GroupBy(term => term.Part.Key)
            .Select(same => same.First().Part);
        var missing = parts.Where(part => !table.Has(part)).ToList();
        if (missing.Count == 0 || table.TakesAnyPart)
        {
            return null;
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
        var message = $"{table.Method} has no {table.Quantity} for {names}. {advice}";
        return Diagnostic.Create(Rules.NotCovered, compound.Syntax.GetLocation(), message);
    }
}
