using Microsoft.CodeAnalysis;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Every diagnostic. Each has a page under docs/diagnostics.</summary>
internal static class Rules
{
    public static readonly DiagnosticDescriptor MissingColumn = new(
        "TT001",
        "A table lacks a column",
        "{0}",
        "Tables",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor Duplicate = new(
        "TT002",
        "A table repeats a row, column or name",
        "{0}",
        "Tables",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadSymbol = new(
        "TT003",
        "A cell is no ion, group or compound",
        "{0}",
        "Tables",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor NotANumber = new(
        "TT004",
        "A cell is not a number",
        "{0}",
        "Tables",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadCell = new(
        "TT005",
        "A table is malformed",
        "{0}",
        "Tables",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor UnknownIon = new(
        "TT006",
        "A row's ion is in no catalogue",
        "{0}",
        "Tables",
        DiagnosticSeverity.Warning,
        true
    );

    public static readonly DiagnosticDescriptor NotAligned = new(
        "TT007",
        "A fitted table is not aligned with its base",
        "{0}",
        "Tables",
        DiagnosticSeverity.Info,
        true
    );

    public static readonly DiagnosticDescriptor NetCharge = new(
        "TT010",
        "A salt is not neutral",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor NotCovered = new(
        "TT011",
        "The method lacks an ion or group",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadCount = new(
        "TT012",
        "A count is not positive",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor OutOfRange = new(
        "TT013",
        "A temperature is outside the method's range",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadText = new(
        "TT014",
        "A formula or SMILES would be refused",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor PreferExpression = new(
        "TT015",
        "A formula can be an ion expression",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Info,
        true
    );
    public static readonly DiagnosticDescriptor OpenBonds = new(
        "TT016",
        "Groups do not form a molecule",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );
    public static readonly DiagnosticDescriptor BadDeclaration = new(
        "TT017",
        "The property cannot be generated",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "TT018",
        "The version of C# is too old for this",
        "{0}",
        "Language",
        DiagnosticSeverity.Error,
        true
    );

    public static readonly DiagnosticDescriptor UnbalancedEquation = new(
        "TT019",
        "An equation does not balance",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Error,
        true
    );

    public static readonly DiagnosticDescriptor Slip = new(
        "TT020",
        "A table's number or column is probably a slip",
        "{0}",
        "Tables",
        DiagnosticSeverity.Warning,
        true
    );

    public static readonly DiagnosticDescriptor NeverNeutral = new(
        "TT021",
        "A salt is not neutral for any value of its variables",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Warning,
        true
    );

    public static readonly DiagnosticDescriptor RefusedText = new(
        "TT022",
        "A name, a mixture or a quantity would be refused",
        "{0}",
        "Chemistry",
        DiagnosticSeverity.Warning,
        true
    );

    public static DiagnosticDescriptor For(TableFault fault) =>
        fault switch
        {
            TableFault.MissingColumn => MissingColumn,
            TableFault.Duplicate => Duplicate,
            TableFault.BadSymbol => BadSymbol,
            TableFault.NotANumber => NotANumber,
            TableFault.Slip => Slip,
            _ => BadCell,
        };
}
