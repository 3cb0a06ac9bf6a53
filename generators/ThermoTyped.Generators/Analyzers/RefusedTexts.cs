using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Warns of a constant name, mixture or quantity that is sure to be refused.</summary>
internal sealed class RefusedTexts(Library library, Reporter reporter)
{
    private static readonly Lazy<CsvTable> Quantities = new(() => BuiltInTables.Open("quantities"));

    public void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var method = call.TargetMethod;
        if (
            method.Name is not ("Parse" or "FromName")
            || !library.Owns(method)
            || call.Argument("text", "name") is not { ConstantValue.Value: string text } argument
        )
        {
            return;
        }

        var refusal = (method.ContainingType.Name, method.Name) switch
        {
            ("Substance", "FromName") => Limits.CheckText(text, "name") ?? OfName(text),
            ("Substance", _) => IsGiven("catalogue")
                ? null
                : Limits.CheckText(text, "formula") ?? OfSubstance(text, IsGiven("basis")),
            var (type, _) => IsGiven("provider") ? null : OfQuantity(type, text),
        };
        if (refusal is not null)
        {
            reporter.Report(
                context,
                call,
                Diagnostic.Create(Rules.RefusedText, argument.Syntax.GetLocation(), refusal.Message.TrimEnd('.'))
            );
        }

        bool IsGiven(string parameter) =>
            call.Arguments.Any(given =>
                given.Parameter?.Name == parameter && given.ArgumentKind == ArgumentKind.Explicit
            );
    }

    private static Refusal? OfName(string name) =>
        NameReader.Read(name) is { } found
            ? found.Refusal
            : CompoundText.RefuseUnknownName(name, NearMiss.Of(name), "no name");

    private static Refusal? OfSubstance(string text, bool hasBasis)
    {
        if (OfPure(text) is not { } refusal)
        {
            return null;
        }

        if (NameReader.Read(text) is not null || MixtureText.Read(text, fewestComponents: 2) is not { } written)
        {
            return refusal;
        }

        if (!written.TryGet(out var mixture, out var malformed))
        {
            return malformed;
        }

        var ofComponents = mixture.Shares.Select(share =>
            OfPure(share.Component)?.InContext($"In the component {share.Component.Quoted()}: ")
        );
        return ofComponents.FirstOrDefault(fault => fault is not null)
            ?? (hasBasis || mixture.StatedBasis is not null ? null : MixtureText.NoBasis);
    }

    private static Refusal? OfPure(string text) =>
        SplitNotation.Matches(text)
            ? CompoundText.ReadSalt(text, IonIndex.BuiltIn).Refusal
            : CompoundText.Read(text, IonIndex.BuiltIn, findsRival: false).Refusal;

    private static Refusal? OfQuantity(string type, string text)
    {
        var table = Quantities.Value;
        if (table.Rows.Find(row => table.Get(row, "type").Text == type) is not { } row)
        {
            return null;
        }

        var dimension = Dimension.Called(table.Get(row, "dimension").Text);
        return QuantityText.Read(text, dimension, table.Get(row, "unit").Text, provider: null).Refusal;
    }
}
